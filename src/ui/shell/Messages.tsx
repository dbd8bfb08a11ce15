import { CircleAlert, CircleCheck, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { dismiss, useMessages } from '../../store/messages'
import { IconButton } from '../kit/Button'

export function Messages(): ReactNode {
  const messages = useMessages((store) => store.messages)
  return (
    <section className="messages" aria-label="Messages" aria-live="polite">
      {messages.map(({ id, level, text }) => (
        <div key={id} className="floating message" data-level={level} role={level === 'error' ? 'alert' : undefined}>
          {level === 'error' ? <CircleAlert size={16} aria-hidden /> : <CircleCheck size={16} aria-hidden />}
          <p>{text}</p>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </section>
  )
}
