import { fromEuler, toEuler, type Rotation } from '../../engine/geometry/rotation'
import { toDegrees, toRadians } from '../../engine/units'
import type { Vec3 } from '../../engine/vector'

/** T = Rz·Ry·Rx, from degrees about x, y and z. */
export const fromEulerDeg = ([x, y, z]: Vec3): Rotation => fromEuler([toRadians(x), toRadians(y), toRadians(z)])

export function toEulerDeg(rotation: Rotation): Vec3 {
  const [x, y, z] = toEuler(rotation)
  return [toDegrees(x), toDegrees(y), toDegrees(z)]
}

export const AXES: Record<'x' | 'y' | 'z', Vec3> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] }
