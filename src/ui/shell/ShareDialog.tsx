import { Check, Copy } from 'lucide-react'
import { useRef, useState, type ReactNode } from 'react'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Note } from '../kit/Feedback'

/** Mail and chat programs often cut links longer than this. */
const SAFE_LENGTH = 8000

export function ShareDialog({ link, onClose }: { link: string; onClose(): void }): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const [copying, setCopying] = useState<'done' | 'refused' | null>(null)

  async function copy(): Promise<void> {
    input.current?.select()
    try {
      await navigator.clipboard.writeText(link)
      setCopying('done')
    } catch {
      setCopying('refused')
    }
  }

  return (
    <Dialog title="Share this design" onClose={onClose}>
      <div className="stack">
        <p className="soft">The link holds the whole design as it is now. Nothing is uploaded.</p>
        <div className="field-control">
          <div className="input-box">
            <input ref={input} aria-label="Link" readOnly value={link} onFocus={(event) => event.target.select()} />
          </div>
          <Button look="primary" icon={copying === 'done' ? Check : Copy} onClick={copy}>
            {copying === 'done' ? 'Copied' : 'Copy link'}
          </Button>
        </div>
        {copying === 'refused' && <Note>The browser would not copy it. It is selected, so copy it yourself.</Note>}
        {/^(localhost|127\.|\[::1\])/.test(location.host) && (
          <Note>This address is on your own computer, so whoever opens the link must be running Beamwright too.</Note>
        )}
        {link.length > SAFE_LENGTH && (
          <Note level="warning">Some mail and chat programs cut a link as long as this. A saved file is safer.</Note>
        )}
      </div>
    </Dialog>
  )
}
