import type { ReactNode } from 'react'
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from 'recharts'
import type { Trace } from '../../../design/charts'
import { INKS } from '../../../formats/figure/colours'
import { drawMarks, drawNotes } from '../../../formats/figure/drawing/annotations'
import { drawAxisTitles, withBleed } from '../../../formats/figure/drawing/cartesian'
import { clipped } from '../../../formats/figure/drawing/shapes'
import { drawBands, drawTraces, strokeOf } from '../../../formats/figure/drawing/traces'
import { cartesianFrame } from '../../../formats/figure/frames'
import { formatTick, type Scale } from '../../../formats/figure/scales'
import { visibleIndices } from '../../../formats/figure/thin'
import type { LinePlotProps } from './Plot'
import { Shapes } from './Shapes'

/** Each line costs Recharts a pass over all the others, so a crowd beyond this is drawn as plain paths. */
const MOST_LINES = 16
const AXIS_SIZE = 20

function rowsOf(trace: Trace, { min, max }: Scale, runs: number): { x: number; y: number | null }[] {
  return visibleIndices(trace, [min, max], runs).map((i) =>
    Number.isFinite(trace.x[i] + trace.y[i]) ? { x: trace.x[i], y: trace.y[i] } : { x: min, y: null },
  )
}

export function CartesianPlot({ chart, area, look }: LinePlotProps): ReactNode {
  const frame = cartesianFrame(chart, area, look.em)
  const { box, x, y } = frame
  const inks = INKS[look.theme]
  const traces = chart.traces.map((trace, place) => ({ ...trace, colour: trace.colour ?? place }))
  const lines = traces
    .filter((trace) => !trace.marker && trace.dash !== 'none' && trace.x.length > 1)
    .slice(0, MOST_LINES)
  const others = traces.filter((trace) => !lines.includes(trace))
  const margin = {
    top: box.top,
    left: box.left - AXIS_SIZE,
    right: area.width - box.left - box.width,
    bottom: area.height - box.top - box.height - AXIS_SIZE,
  }
  const axis = {
    type: 'number',
    allowDataOverflow: true,
    interval: 0,
    axisLine: false,
    tickLine: false,
    tickSize: 0.3 * look.em,
    tick: { fill: inks.faintText, fontSize: look.em },
    tickFormatter: formatTick,
  } as const
  return (
    <>
      <LineChart width={area.width} height={area.height} margin={margin} accessibilityLayer={false}>
        <CartesianGrid stroke={inks.grid} syncWithTicks />
        <XAxis {...axis} dataKey="x" domain={[x.min, x.max]} ticks={x.ticks} height={AXIS_SIZE} />
        <YAxis {...axis} domain={[y.min, y.max]} ticks={y.ticks} width={AXIS_SIZE} />
        <Shapes shapes={[clipped(box, drawBands(chart.bands ?? [], frame, look))]} />
        {lines.map((trace, place) => {
          const { colour, width, dashes } = strokeOf(trace, place, look)
          return (
            <Line
              key={place}
              data={rowsOf(trace, x, Math.ceil(box.width))}
              dataKey="y"
              stroke={colour}
              strokeWidth={width}
              strokeDasharray={dashes}
              strokeLinecap="round"
              strokeLinejoin="round"
              dot={false}
              activeDot={false}
              isAnimationActive={false}
            />
          )
        })}
      </LineChart>
      <svg className="chart-layer">
        <Shapes
          shapes={[
            ...drawAxisTitles(chart, frame, look),
            clipped(withBleed(box), drawTraces(others, frame, look)),
            ...drawMarks(chart, frame, look),
            ...drawNotes(chart, frame, area, look),
          ]}
        />
      </svg>
    </>
  )
}
