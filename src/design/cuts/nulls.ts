import { toDegrees } from '../../engine/units'
import { directionOfDegrees, dot, norm, subtract, unitVector } from '../../engine/vector'
import type { Solved } from '../stages'
import { circleOf, directionAt, type Plane } from './planes'

/** A null that is placed by a click is rounded to 0.1°, and may lie this far from the cut. */
const NEAR_DEG = 0.1

/** The angles along a cut, within ±360°, at which the design has a null. */
export function nullAngles({ design, resolved }: Solved, plane: Plane): number[] {
  const [a, b] = circleOf(plane)
  return design.beam.nulls.flatMap((aim, index) => {
    if ('problem' in (resolved.beam.nulls[index] ?? {})) return []
    const towards = unitVector(directionOfDegrees(aim))
    const angleDeg = toDegrees(Math.atan2(dot(towards, b), dot(towards, a)))
    const missDeg = toDegrees(norm(subtract(towards, unitVector(directionAt(plane, angleDeg)))))
    return missDeg <= NEAR_DEG ? [angleDeg, angleDeg - 360 * Math.sign(angleDeg || -1)] : []
  })
}
