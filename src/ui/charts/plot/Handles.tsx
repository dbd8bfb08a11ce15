import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef } from 'react'
import { clamp } from '../../../engine/units'
import { type Theme, traceColour } from '../../../formats/figure/colours'
import type { Frame, Point } from '../../../formats/figure/frames'
import { formatTick } from '../../../formats/figure/scales'
import { beginGesture, type Gesture } from '../../../store/design'
import { steppedBy } from './Cursor'

/** A point that the user can drag, or move with the arrow keys, in the chart's own units. */
export interface Handle {
  /** Stays the same while the point moves. */
  id: string | number
  /** Its accessible name. */
  label: string
  x: number
  y: number
  colour?: string | number
  /** Moves land on multiples of these in x and y, and an arrow key makes one. */
  steps?: Point
  /** Edits made here during one drag undo as one step, and Escape takes them back. */
  onMove(x: number, y: number): void
  /** On Delete or a double click. */
  onRemove?(): void
}

function Knob({ handle, frame, theme }: { handle: Handle; frame: Frame; theme: Theme }): ReactNode {
  const { label, colour, steps, onMove, onRemove } = handle
  const { x, y } = frame
  const gesture = useRef<Gesture>(undefined)
  const [left, top] = frame.toPixel(handle.x, clamp(handle.y, y.min, y.max))

  function finish(how: 'end' | 'cancel'): void {
    gesture.current?.[how]()
    gesture.current = undefined
  }
  useEffect(() => () => gesture.current?.end(), [])

  function moveTo(point: Point): void {
    const [atX, atY] = point.map((value, i) =>
      steps ? Number((steps[i] * Math.round(value / steps[i])).toPrecision(12)) : value,
    )
    onMove(clamp(atX, x.min, x.max), clamp(atY, y.min, y.max))
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0) return
    event.currentTarget.setPointerCapture(event.pointerId)
    event.currentTarget.focus()
    gesture.current = beginGesture()
  }

  function onPointerMove({ clientX, clientY, currentTarget }: PointerEvent<HTMLElement>): void {
    const bounds = currentTarget.parentElement?.getBoundingClientRect()
    if (gesture.current && bounds) moveTo(frame.toData(clientX - bounds.left, clientY - bounds.top))
  }

  function onKeyDown(event: KeyboardEvent): void {
    const stepped = steppedBy(event, [handle.x, handle.y], frame, steps)
    if (stepped) moveTo(stepped)
    else if (event.key === 'Escape' && gesture.current) finish('cancel')
    else if (event.key === 'Delete' || event.key === 'Backspace') onRemove?.()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  const name = `${label}: ${[handle.x, handle.y].map((value) => formatTick(Number(value.toPrecision(5)))).join(', ')}`
  return (
    <button
      type="button"
      className="chart-handle"
      aria-label={name}
      title={name}
      style={{ left, top, color: traceColour(colour, 1, theme) }}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={() => finish('end')}
      onPointerCancel={() => finish('cancel')}
      onDoubleClick={onRemove}
      onKeyDown={onKeyDown}
    />
  )
}

export function Handles({ handles, frame, theme }: { handles: Handle[]; frame: Frame; theme: Theme }): ReactNode {
  return handles
    .filter(({ x }) => x >= frame.x.min && x <= frame.x.max)
    .map((handle) => <Knob key={handle.id} handle={handle} frame={frame} theme={theme} />)
}
