import { useCallback, useState, type ReactNode } from 'react'
import { LIMITS, type Beam } from '../../design/beam/schema'
import { insertPoint, movePoint } from '../../design/beam/shapes'
import { levelScale } from '../../design/beam/levelScale'
import type { Band, LineChart, Trace } from '../../design/charts'
import { clamp } from '../../engine/units'
import type { ProfilePoint } from '../../engine/weights/fourier'
import { edit, useDesign, useGesture } from '../../store/design'
import type { Handle } from '../charts/plot/Handles'
import { optionsOf } from '../inspector/beam/binding'
import { Segmented } from '../kit/Field'
import { ViewFrame } from '../kit/ViewFrame'
import { PointTable } from './PointTable'
import { PresetButtons } from './PresetButtons'
import { ShapeChart } from './ShapeChart'

export interface Line {
  label: string
  colour: number
  /** The side of the line that the pattern must keep out of. */
  forbids?: 'above' | 'below'
  pointsOf(beam: Beam): ProfilePoint[]
}

const LINES = {
  profile: { label: 'Profile', colour: 1, pointsOf: (beam) => beam.profile.points },
  upper: { label: 'Upper bound', colour: 1, forbids: 'above', pointsOf: (beam) => beam.mask.upper },
  lower: { label: 'Lower bound', colour: 2, forbids: 'below', pointsOf: (beam) => beam.mask.lower },
} satisfies Record<string, Line>

const SHAPE_LINES: Record<'mask' | 'profile', Line[]> = { mask: [LINES.upper, LINES.lower], profile: [LINES.profile] }
const BOUNDS = optionsOf({ upper: 'Upper', lower: 'Lower' })

/** Dragged points land on multiples of this many degrees and dB. */
const STEP = 0.5

const pointAt = (x: number, y: number): ProfilePoint => ({
  angleDeg: STEP * Math.round(x / STEP) + 0,
  levelDb: clamp(STEP * Math.round(y / STEP), LIMITS.pointLevelDb.min, 0) + 0,
})

function drawnOver(chart: LineChart, lines: Line[], beam: Beam, lowestDb: number): LineChart {
  const y = levelScale(lowestDb)
  const traces: Trace[] = []
  const bands: Band[] = []
  for (const { label, colour, forbids, pointsOf } of lines) {
    const x = Float64Array.from(pointsOf(beam), ({ angleDeg }) => angleDeg)
    const levels = Float64Array.from(pointsOf(beam), ({ levelDb }) => levelDb)
    if (x.length < 2) continue
    traces.push({ label, colour, x, y: levels, dash: forbids ? 'solid' : 'dashed', width: 1.25 })
    const edge = levels.map(() => (forbids === 'above' ? y.max : y.min))
    const [low, high] = forbids === 'above' ? [levels, edge] : [edge, levels]
    if (forbids) bands.push({ label: forbids === 'above' ? 'Too high' : 'Too low', colour, x, low, high })
  }
  return { ...chart, y, bands, traces: [...chart.traces, ...traces] }
}

function handlesOf({ label, colour, pointsOf }: Line, beam: Beam): Handle[] {
  return pointsOf(beam).map(({ angleDeg, levelDb }, index) => ({
    id: `${label} ${index}`,
    label: `${label}, point ${index + 1}`,
    x: angleDeg,
    y: levelDb,
    colour,
    steps: [STEP, STEP],
    onMove: (x, y) => edit((draft) => movePoint(pointsOf(draft.beam), index, pointAt(x, y))),
    onRemove: () => edit((draft) => pointsOf(draft.beam).splice(index, 1)),
  }))
}

/** The lowest point, held during a drag so that the scale doesn't run away from the pointer. */
function useLowestLevel(points: ProfilePoint[]): number {
  const { dragging } = useGesture()
  const lowestDb = Math.min(0, ...points.map(({ levelDb }) => levelDb))
  const [held, setHeld] = useState(lowestDb)
  if (!dragging && held !== lowestDb) setHeld(lowestDb)
  return held
}

/** A profile, or a mask's two bounds, to drag and to type over the pattern that comes of them. */
export function LineEditor({ shape }: { shape: 'mask' | 'profile' }): ReactNode {
  const beam = useDesign((design) => design.beam)
  const [bound, setBound] = useState<'upper' | 'lower'>('upper')
  const lines = SHAPE_LINES[shape]
  const chosen: Line = LINES[shape === 'mask' ? bound : 'profile']
  const lowestDb = useLowestLevel(lines.flatMap(({ pointsOf }) => pointsOf(beam)))
  const overlay = useCallback((chart: LineChart) => drawnOver(chart, lines, beam, lowestDb), [lines, beam, lowestDb])
  return (
    <ViewFrame controls={<PresetButtons shape={shape} />}>
      <ShapeChart
        overlay={overlay}
        handles={lines.flatMap((line) => handlesOf(line, beam))}
        onPick={({ x, y }) => edit((draft) => insertPoint(chosen.pointsOf(draft.beam), pointAt(x, y)))}
      >
        <PointTable line={chosen} points={chosen.pointsOf(beam)}>
          {shape === 'mask' && (
            <Segmented
              label="Bound to edit"
              layout="bare"
              options={BOUNDS}
              value={bound}
              onChange={(value) => setBound(value)}
            />
          )}
        </PointTable>
      </ShapeChart>
    </ViewFrame>
  )
}
