import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { LIMITS, MAX_POINTS } from '../../design/beam/schema'
import { movePoint, splitWidest } from '../../design/beam/shapes'
import type { ProfilePoint } from '../../engine/weights/fourier'
import { edit } from '../../store/design'
import { Button, IconButton } from '../kit/Button'
import { AngleField, NumberField } from '../kit/NumberField'
import type { Line } from './LineEditor'

interface PointTableProps {
  line: Line
  points: ProfilePoint[]
  /** Goes before the buttons. */
  children: ReactNode
}

/** A line's points as numbers, a column each. */
export function PointTable({ line, points, children }: PointTableProps): ReactNode {
  const change = (recipe: (points: ProfilePoint[]) => void): void => edit((draft) => recipe(line.pointsOf(draft.beam)))
  const limit = line.forbids ? LIMITS.pointAngleDeg : { min: -90, max: 90 }
  return (
    <>
      <div className="button-row">
        {children}
        <Button icon={Plus} disabled={points.length >= MAX_POINTS} onClick={() => change(splitWidest)}>
          Add point
        </Button>
        <Button disabled={points.length === 0} onClick={() => change((all) => all.splice(0))}>
          Clear
        </Button>
        <span className="soft">Drag a point, or click to add one</span>
      </div>
      <div className="point-table">
        <div className="point-headings soft" aria-hidden>
          <span>Angle</span>
          <span>Level</span>
        </div>
        {points.map(({ angleDeg, levelDb }, index) => (
          <div key={`${line.label} ${index}`} role="group" aria-label={`Point ${index + 1}`}>
            <AngleField
              label="Angle"
              layout="bare"
              value={angleDeg}
              {...limit}
              onChange={(value) => change((all) => movePoint(all, index, { angleDeg: value }))}
            />
            <NumberField
              label="Level"
              layout="bare"
              unit="dB"
              step={1}
              value={levelDb}
              {...LIMITS.pointLevelDb}
              onChange={(value) => change((all) => movePoint(all, index, { levelDb: value }))}
            />
            <IconButton
              icon={X}
              label={`Remove point ${index + 1}`}
              onClick={() => change((all) => all.splice(index, 1))}
            />
          </div>
        ))}
      </div>
    </>
  )
}
