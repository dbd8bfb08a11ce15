import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react'
import type { Chart } from '../../../design/charts'
import { clamp } from '../../../engine/units'
import { type Theme, traceColour } from '../../../formats/figure/colours'
import type { Box, Frame, Point } from '../../../formats/figure/frames'
import { type Reading, readAt } from './reading'

/** Where a chart was clicked, in its own units, and the nearest point of a trace if one is in reach. */
export interface Pick {
  x: number
  y: number
  nearest?: Reading['nearest']
}

interface CursorProps {
  chart: Chart
  frame: Frame
  area: Box
  theme: Theme
  onPick?(pick: Pick): void
  onAltPick?(pick: Pick): void
  /** Null asks for the whole range again. */
  onZoom?(range: [number, number] | null): void
}

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 5
const EDGE_PIXELS = 6
/** Key presses from one end of an axis to the other. */
const KEY_STEPS = 180
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }
const ZOOM_KEYS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2 }

/** The place an arrow key leads to, ten times as far with Shift, or null for another key. */
export function steppedBy(event: KeyboardEvent, [atX, atY]: Point, { x, y }: Frame, steps?: Point): Point | null {
  if (!Object.hasOwn(ARROWS, event.key)) return null
  const [right, up] = ARROWS[event.key].map((sense) => sense * (event.shiftKey ? 10 : 1))
  const [stepX, stepY] = steps ?? [(x.max - x.min) / KEY_STEPS, (y.max - y.min) / KEY_STEPS]
  return [clamp(atX + right * stepX, x.min, x.max), clamp(atY + up * stepY, y.min, y.max)]
}

/** Reads the chart under the pointer or the arrow keys, and turns clicks into picks and drags into zooms. */
export function Cursor({ chart, frame, area, theme, onPick, onAltPick, onZoom }: CursorProps): ReactNode {
  const [pointer, setPointer] = useState<Point | null>(null)
  const [pressed, setPressed] = useState<Point | null>(null)
  const { box, x, y } = frame
  const reading = pointer && readAt(chart, frame, pointer)
  const selecting = onZoom && pressed && pointer && Math.abs(pointer[0] - pressed[0]) >= DRAG_PIXELS
  const [atX, atY] = pointer ? frame.toData(...pointer) : [(x.min + x.max) / 2, (y.min + y.max) / 2]

  function placeOf(event: PointerEvent): Point | null {
    const bounds = event.currentTarget.getBoundingClientRect()
    const place: Point = [event.clientX - bounds.left, event.clientY - bounds.top]
    const held: Point = [
      clamp(place[0], box.left, box.left + box.width),
      clamp(place[1], box.top, box.top + box.height),
    ]
    return pressed || Math.hypot(place[0] - held[0], place[1] - held[1]) <= EDGE_PIXELS ? held : null
  }

  const pick = (alt: boolean): void => (alt ? onAltPick : onPick)?.({ x: atX, y: atY, nearest: reading?.nearest })

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return
    event.currentTarget.setPointerCapture(event.pointerId)
    setPressed(placeOf(event))
    setPointer(placeOf(event))
  }

  function onPointerUp(event: PointerEvent): void {
    if (!pressed) return
    const from = frame.toData(...pressed)[0]
    if (selecting) onZoom([Math.min(from, atX), Math.max(from, atX)])
    else pick(event.altKey)
    setPressed(null)
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || (event.altKey && event.key !== 'Enter')) return
    const stepped = steppedBy(event, [atX, atY], frame)
    if (stepped) setPointer(frame.toPixel(...stepped))
    else if (event.key === 'Enter') pick(event.altKey)
    else if (event.key === '0' && onZoom) onZoom(null)
    else if (Object.hasOwn(ZOOM_KEYS, event.key) && onZoom) {
      const factor = ZOOM_KEYS[event.key]
      onZoom([atX + factor * (x.min - atX), atX + factor * (x.max - atX)])
    } else return
    event.preventDefault()
    event.stopPropagation()
  }

  const colourOf = (place?: number): string =>
    place === undefined ? 'currentColor' : traceColour(chart.traces?.[place].colour, place, theme)
  const spoken = reading && [reading.heading, ...reading.rows.map((row) => `${row.label}: ${row.value}`)].join('; ')
  return (
    <div
      className="chart-cursor"
      role="slider"
      tabIndex={0}
      aria-label={`Cursor on ${chart.title}`}
      aria-valuemin={x.min}
      aria-valuemax={x.max}
      aria-valuenow={atX}
      aria-valuetext={spoken ?? 'Use the arrow keys to read values'}
      data-picks={onPick ? true : undefined}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => setPointer(placeOf(event))}
      onPointerUp={onPointerUp}
      onPointerCancel={() => setPressed(null)}
      onPointerLeave={(event) => event.pointerType === 'mouse' && setPointer(null)}
      onBlur={() => setPointer(null)}
      onDoubleClick={() => onPick || onZoom?.(null)}
      onKeyDown={onKeyDown}
    >
      {pointer && reading && (
        <>
          <svg className="chart-layer">
            {selecting && (
              <path
                className="chart-selection"
                d={`M${pressed[0]} ${box.top}H${pointer[0]}v${box.height}H${pressed[0]}z`}
              />
            )}
            {reading.line && <path className="chart-hairline" d={`M${reading.line[0]}L${reading.line[1]}`} />}
            {reading.rows.map(
              ({ pixel, place }, row) =>
                pixel && <circle key={row} cx={pixel[0]} cy={pixel[1]} r={3.5} fill={colourOf(place)} />,
            )}
          </svg>
          <div
            className="chart-reading"
            style={
              pointer[0] > area.width / 2 ? { left: box.left + 6 } : { right: area.width - box.left - box.width + 6 }
            }
          >
            <b>{reading.heading}</b>
            {reading.rows.map(({ label, value, place }, row) => (
              <p key={row}>
                {place !== undefined && <i style={{ background: colourOf(place) }} />}
                <span>{label}</span>
                {value}
              </p>
            ))}
          </div>
        </>
      )}
    </div>
  )
}
