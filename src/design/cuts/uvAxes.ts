import { cross, type Vec3 } from '../../engine/vector'
import type { Cuts } from './schema'

export type Facing = NonNullable<Cuts['uv']['facing']>

/** The axes of u and v. Their cross product is the axis that the map faces. */
export const AXES: Record<Facing, { u: Vec3; v: Vec3; names: [string, string] }> = {
  '+z': { u: [1, 0, 0], v: [0, 1, 0], names: ['sin θ cos φ', 'sin θ sin φ'] },
  '-z': { u: [-1, 0, 0], v: [0, 1, 0], names: ['−sin θ cos φ', 'sin θ sin φ'] },
  '+x': { u: [0, 1, 0], v: [0, 0, 1], names: ['sin θ sin φ', 'cos θ'] },
  '-x': { u: [0, -1, 0], v: [0, 0, 1], names: ['−sin θ sin φ', 'cos θ'] },
  '+y': { u: [-1, 0, 0], v: [0, 0, 1], names: ['−sin θ cos φ', 'cos θ'] },
  '-y': { u: [1, 0, 0], v: [0, 0, 1], names: ['sin θ cos φ', 'cos θ'] },
}

export const normalOf = (facing: Facing): Vec3 => cross(AXES[facing].u, AXES[facing].v)

/** The unit vector at a point of the map, or null outside the visible region. */
export function towardsUv(facing: Facing, u: number, v: number): Vec3 | null {
  const height = 1 - u * u - v * v
  if (height < 0) return null
  const [{ u: a, v: b }, normal, w] = [AXES[facing], normalOf(facing), Math.sqrt(height)]
  return [u * a[0] + v * b[0] + w * normal[0], u * a[1] + v * b[1] + w * normal[1], u * a[2] + v * b[2] + w * normal[2]]
}
