import type { ReactElement, ReactNode } from 'react'
import { PolarAngleAxis, PolarGrid, PolarRadiusAxis, Radar, RadarChart } from 'recharts'
import { clamp } from '../../../engine/units'
import { INKS } from '../../../formats/figure/colours'
import { drawMarks, drawNotes } from '../../../formats/figure/drawing/annotations'
import { drawPolarLabels } from '../../../formats/figure/drawing/polar'
import { drawBands, drawPixels } from '../../../formats/figure/drawing/traces'
import { type Point, polarFrame } from '../../../formats/figure/frames'
import { thinnedIndices } from '../../../formats/figure/thin'
import type { LinePlotProps } from './Plot'
import { Shapes } from './Shapes'

/** Runs of points kept along a trace, for each pixel of the radius. */
const RUNS_PER_PIXEL = 3

/**
 * Recharts spreads a radar's points evenly and closes its outline. A numeric axis fixed at one full turn puts each
 * angle where it belongs, whatever the range and steps, and a shape of our own leaves each trace open.
 */
export function PolarPlot({ chart, area, look }: LinePlotProps): ReactNode {
  const frame = polarFrame(chart, area, look.em)
  const { centre, radius, x, y } = frame
  const inks = INKS[look.theme]
  const parts = chart.traces.map((trace) =>
    thinnedIndices(trace.x, trace.y, Math.ceil(RUNS_PER_PIXEL * radius)).map((i) =>
      Number.isFinite(trace.x[i] + trace.y[i])
        ? { angle: ((trace.x[i] % 360) + 360) % 360, level: clamp(trace.y[i], y.min, y.max) }
        : { angle: 0, level: null },
    ),
  )

  function drawTraces({ points = [] }: { points?: readonly { x: number; y: number }[] }): ReactElement<SVGElement> {
    const pixels = points.map((point): Point | null => (Number.isFinite(point.x) ? [point.x, point.y] : null))
    const shapes = chart.traces.map((trace, place) =>
      drawPixels(pixels.splice(0, parts[place].length), trace, place, look),
    )
    return <Shapes shapes={shapes} />
  }

  return (
    <>
      <div style={chart.upperHalf ? { height: centre[1] + 1, overflow: 'hidden' } : undefined}>
        <RadarChart
          width={area.width}
          height={area.height}
          margin={{ top: 0, right: 0, bottom: 0, left: 0 }}
          cx={centre[0]}
          cy={centre[1]}
          outerRadius={radius}
          startAngle={90}
          endAngle={-270}
          data={parts.flat()}
          accessibilityLayer={false}
        >
          <PolarGrid
            gridType="circle"
            stroke={inks.grid}
            polarAngles={x.ticks.map((angle) => 90 - angle)}
            polarRadius={y.ticks.map((level) => centre[1] - frame.toPixel(0, level)[1])}
          />
          <PolarAngleAxis type="number" dataKey="angle" domain={[0, 360]} ticks={[]} tick={false} axisLine={false} />
          <PolarRadiusAxis type="number" domain={[y.min, y.max]} allowDataOverflow tick={false} axisLine={false} />
          <circle cx={centre[0]} cy={centre[1]} r={radius} fill="none" stroke={inks.axis} />
          <Shapes shapes={drawBands(chart.bands ?? [], frame, look)} />
          <Radar dataKey="level" shape={drawTraces} dot={false} activeDot={false} isAnimationActive={false} />
        </RadarChart>
      </div>
      <svg className="chart-layer">
        <Shapes
          shapes={[
            ...drawMarks(chart, frame, look),
            ...drawPolarLabels(chart, frame, area, look),
            ...drawNotes(chart, frame, area, look),
          ]}
        />
      </svg>
    </>
  )
}
