import { X } from 'lucide-react'
import { createContext, useEffect, useId, useState, type ReactNode } from 'react'
import { create } from 'zustand'
import { IconButton } from './Button'
import { Guard } from './Guard'

interface DialogProps {
  title: string
  width?: number
  /** Buttons along the bottom. */
  footer?: ReactNode
  onClose(): void
  children: ReactNode
}

/** Where menus and popovers go. A modal dialog covers the page, so those opened from it must be inside it. */
export const FloatingLayer = createContext<HTMLElement | null>(null)

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, width = 520, footer, onClose, children }: DialogProps): ReactNode {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null)
  const id = useId()
  useEffect(() => {
    if (!dialog) return
    const opener = document.activeElement
    dialog.showModal()
    return () => {
      if (opener instanceof HTMLElement) opener.focus()
    }
  }, [dialog])
  return (
    <dialog ref={setDialog} className="dialog" style={{ width }} aria-labelledby={id} onClose={onClose}>
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      <div className="dialog-body">
        <FloatingLayer value={dialog}>
          <Guard name={title}>{children}</Guard>
        </FloatingLayer>
      </div>
      {footer && <div className="dialog-foot">{footer}</div>}
    </dialog>
  )
}

const useDialogs = create<{ queue: { id: number; node: ReactNode }[] }>(() => ({ queue: [] }))

let lastId = 0

/** Shows a dialog from outside React, after any that are already waiting. Resolves when it closes. */
export function showDialog(render: (close: () => void) => ReactNode): Promise<void> {
  return new Promise((resolve) => {
    const id = ++lastId
    const node = render(() => {
      useDialogs.setState(({ queue }) => ({ queue: queue.filter((entry) => entry.id !== id) }))
      resolve()
    })
    useDialogs.setState(({ queue }) => ({ queue: [...queue, { id, node }] }))
  })
}

export function DialogHost(): ReactNode {
  const first = useDialogs(({ queue }) => queue.at(0))
  return (
    first && (
      <Guard key={first.id} name="This dialog">
        {first.node}
      </Guard>
    )
  )
}
