import { useId, type ReactElement } from 'react'
import type { Inks } from '../../../formats/figure/colours'
import { colourOf, HALO_WIDTH, type Mark, type RampMark } from './marks'

function Ramp({ at: [x, y], width, height, stops }: RampMark): ReactElement {
  const id = useId()
  return (
    <>
      <linearGradient id={id} x1={0} x2={0} y1={1} y2={0}>
        {stops.map((colour, n) => (
          <stop key={n} offset={n / (stops.length - 1)} stopColor={colour} />
        ))}
      </linearGradient>
      <rect x={x} y={y} width={width} height={height} rx={2} fill={`url(#${id})`} />
    </>
  )
}

function draw(mark: Mark, key: number, inks: Inks): ReactElement {
  if (mark.kind === 'ramp') return <Ramp key={key} {...mark} />
  const colour = colourOf(mark.ink, inks)
  if (mark.kind === 'path') {
    const dashes = mark.dash?.join(' ')
    return (
      <path key={key} d={mark.path} fill="none" stroke={colour} strokeWidth={mark.width} strokeDasharray={dashes} />
    )
  }
  return (
    <text
      key={key}
      transform={`translate(${mark.at[0].toFixed(1)} ${mark.at[1].toFixed(1)})${mark.upright ? ' rotate(-90)' : ''}`}
      fill={colour}
      stroke={inks.paper}
      strokeWidth={HALO_WIDTH}
      fontSize={mark.size}
      fontWeight={mark.bold ? 600 : undefined}
      textAnchor={mark.anchor}
    >
      {mark.text}
    </text>
  )
}

/** With no `label`, the layer is hidden from screen readers. */
export function MarkLayer({ marks, inks, label }: { marks: Mark[]; inks: Inks; label?: string }): ReactElement {
  return (
    <svg className="stage-marks" role="img" aria-label={label} aria-hidden={!label}>
      {marks.map((mark, n) => draw(mark, n, inks))}
    </svg>
  )
}
