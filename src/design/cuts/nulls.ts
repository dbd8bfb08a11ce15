import { toDegrees } from '../../engine/units'
import { directionOfDegrees, dot, norm, subtract, unitVector, type Vec3 } from '../../engine/vector'
import type { Solved } from '../stages'
import { circleOf, directionAt, type Plane } from './planes'

/** A null that is placed by a click is rounded to 0.1°, and may lie this far from the cut. */
const NEAR_DEG = 0.1

/** The unit vectors towards the nulls that were made. */
export function nullSights({ design, resolved }: Solved): Vec3[] {
  return design.beam.nulls
    .filter((_, index) => !('problem' in (resolved.beam.nulls[index] ?? {})))
    .map((aim) => unitVector(directionOfDegrees(aim)))
}

/** The angles along a cut, within ±360°, at which the design has a null. */
export function nullAngles(solved: Solved, plane: Plane): number[] {
  const [a, b] = circleOf(plane)
  return nullSights(solved).flatMap((towards) => {
    const angleDeg = toDegrees(Math.atan2(dot(towards, b), dot(towards, a)))
    const missDeg = toDegrees(norm(subtract(towards, unitVector(directionAt(plane, angleDeg)))))
    return missDeg <= NEAR_DEG ? [angleDeg, angleDeg - 360 * Math.sign(angleDeg || -1)] : []
  })
}
