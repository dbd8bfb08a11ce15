import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react'
import { useDesign } from '../../store/design'
import type { Column } from './columns'

/** Where the cursor goes after an edit. `fill` also gives the value to every selected row. */
export type Leaving = 'down' | 'up' | 'right' | 'left' | 'stay' | 'fill'

interface CellEditorProps {
  column: Column
  row: number
  /** The key that began the edit, which takes the place of the cell's text. */
  typed?: string
  /** Stores the text, or returns why it cannot. */
  onEnter(text: string, fill: boolean): string | undefined
  onProblem(problem: string | null): void
  /** With no direction, the focus has already gone elsewhere. */
  onClose(leaving?: Leaving): void
}

function leavingBy({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, arrows: boolean): Leaving | undefined {
  if (key === 'Enter') return ctrlKey || metaKey ? 'fill' : shiftKey ? 'up' : 'down'
  if (key === 'Tab') return shiftKey ? 'left' : 'right'
  if (arrows && key === 'ArrowUp') return 'up'
  if (arrows && key === 'ArrowDown') return 'down'
}

export function CellEditor({ column, row, typed, onEnter, onProblem, onClose }: CellEditorProps): ReactNode {
  const [before] = useState(column.exact(row))
  const [text, setText] = useState(column.kind === 'design' ? before : (typed ?? before))
  const [refused, setRefused] = useState(false)
  const designs = useDesign(({ elements }) => elements)
  const control = useRef<HTMLInputElement & HTMLSelectElement>(null)
  const closed = useRef(false)
  useEffect(() => {
    control.current?.focus({ preventScroll: true })
    if (typed === undefined) control.current?.select?.()
  }, [typed])

  function close(leaving?: Leaving): void {
    closed.current = true
    onClose(leaving)
  }

  function commit(leaving?: Leaving): void {
    const untouched = text === before && typed === undefined && leaving !== 'fill'
    const problem = untouched ? undefined : onEnter(text, leaving === 'fill')
    setRefused(problem !== undefined)
    onProblem(problem ?? null)
    if (problem === undefined || !leaving) close(leaving)
  }

  const shared = {
    ref: control,
    value: text,
    'aria-label': `${column.heading} of element ${row + 1}`,
    onBlur: () => closed.current || commit(),
    onKeyDown(event: KeyboardEvent): void {
      const leaving = leavingBy(event, column.kind !== 'design')
      if (!leaving && event.key !== 'Escape') return
      event.preventDefault()
      if (leaving) return commit(leaving)
      onProblem(null)
      close('stay')
    },
  }
  if (column.kind !== 'design') {
    return (
      <input {...shared} aria-invalid={refused} autoComplete="off" onChange={({ target }) => setText(target.value)} />
    )
  }
  function choose(name: string): void {
    setText(name)
    onEnter(name, false)
  }
  return (
    <select {...shared} onChange={({ target }) => choose(target.value)}>
      {designs.map((design) => (
        <option key={design.id}>{design.name}</option>
      ))}
    </select>
  )
}
