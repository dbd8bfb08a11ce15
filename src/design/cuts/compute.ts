import { directionsOf } from '../../engine/field/directions'
import type { Accuracy, Directions, FieldSamples } from '../../engine/field/types'
import { toDegrees } from '../../engine/units'
import type { Solved } from '../stages'
import { nullAngles } from './nulls'
import { aimOf, directionAt, type Plane, planeLabel, planeOf } from './planes'
import { anglesOf, type Sampling } from './sampling'
import type { Cut, Sweep } from './schema'

/** Points along one cut, where its steps are ours to choose. */
const BUDGETS = { final: 18_000, draft: 720 }

export interface SampledCut extends Sampling {
  label: string
  sweep: Sweep
  plane: Plane
  /** The angles at which it passes through one of the design's nulls. */
  nullsDeg: number[]
  /** The direction of each angle. θ may be negative. */
  thetaDeg: Float64Array
  phiDeg: Float64Array
  /** Scaled so that |F|² is the directivity. */
  field: FieldSamples
}

/** The field, scaled so that |F|² is the directivity. */
export function directiveField(
  { field, analysis }: Pick<Solved, 'field' | 'analysis'>,
  directions: Directions,
  accuracy: Accuracy,
): FieldSamples {
  const scale = 1 / Math.sqrt(analysis.meanPower)
  return field.at(directions, accuracy).map((part) => scale * part)
}

export function sampleCut(solved: Solved, cut: Cut, budget = BUDGETS[solved.quality]): SampledCut {
  const plane = planeOf(cut, aimOf(solved))
  const nullsDeg = nullAngles(solved, plane)
  const sampling = anglesOf(cut, plane, solved.resolved, { budget, wantedDeg: nullsDeg })
  const directions = directionsOf(Array.from(sampling.anglesDeg, (angle) => directionAt(plane, angle)))
  return {
    ...sampling,
    label: planeLabel(plane),
    sweep: plane.sweep,
    plane,
    nullsDeg,
    thetaDeg: directions.theta.map(toDegrees),
    phiDeg: directions.phi.map(toDegrees),
    field: directiveField(solved, directions, solved.quality === 'final' ? 'exact' : 'surface'),
  }
}
