import { normalise, type Vec3 } from '../vector'

/** Nine numbers, column by column: where the x, y and z axes go. The layout of `ElementArray.rotation`. */
export type Rotation = readonly number[]

/** What rounding leaves of the sine of a multiple of 180°. */
const ROUNDING = 1e-15

/** Below this cosine of the y angle, turns about x and z can't be told apart. */
const GIMBAL_LOCK = 1e-12

/** Exact at right angles, so that a panel turned by 90° is still exactly flat. */
export function cosSin(angle: number): [number, number] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return [Math.abs(cos) < ROUNDING ? 0 : cos, Math.abs(sin) < ROUNDING ? 0 : sin]
}

// Angles are right-handed radians. `0 - s` keeps −0 out of the matrices, which would show in exported tables.

export function rotationX(angle: number): Rotation {
  const [c, s] = cosSin(angle)
  return [1, 0, 0, 0, c, s, 0, 0 - s, c]
}

export function rotationY(angle: number): Rotation {
  const [c, s] = cosSin(angle)
  return [c, 0, 0 - s, 0, 1, 0, s, 0, c]
}

export function rotationZ(angle: number): Rotation {
  const [c, s] = cosSin(angle)
  return [c, s, 0, 0 - s, c, 0, 0, 0, 1]
}

/** Rodrigues' formula, about an axis of any length but zero: R = cos α I + sin α [a]ₓ + (1 − cos α) a aᵀ. */
export function rotationAbout(axis: Vec3, angle: number): Rotation {
  const [x, y, z] = normalise(axis)
  const [c, s] = cosSin(angle)
  const t = 1 - c
  const diagonal = (a: number): number => a * a + c * (1 - a * a)
  return [
    [diagonal(x), t * x * y + s * z, t * x * z - s * y],
    [t * x * y - s * z, diagonal(y), t * y * z + s * x],
    [t * x * z + s * y, t * y * z - s * x, diagonal(z)],
  ].flat()
}

/** Writes A·B to `out`, for matrices that start at the given offsets. `out` must not overlap either. */
export function multiplyInto(
  out: Float64Array | number[],
  outAt: number,
  a: ArrayLike<number>,
  aAt: number,
  b: ArrayLike<number>,
  bAt: number,
): void {
  for (let column = 0; column < 9; column += 3) {
    const x = b[bAt + column]
    const y = b[bAt + column + 1]
    const z = b[bAt + column + 2]
    for (let row = 0; row < 3; row++) {
      out[outAt + column + row] = 0 + a[aAt + row] * x + a[aAt + 3 + row] * y + a[aAt + 6 + row] * z
    }
  }
}

/** The matrix product, as written: the last rotation acts first. */
export function multiply(first: Rotation, ...rest: Rotation[]): Rotation {
  return rest.reduce((product, next) => {
    const result: number[] = []
    multiplyInto(result, 0, product, 0, next, 0)
    return result
  }, first)
}

export const inverse = (r: Rotation): Rotation => [r[0], r[3], r[6], r[1], r[4], r[7], r[2], r[5], r[8]]

export function rotateVector(r: Rotation, [x, y, z]: Vec3): Vec3 {
  return [r[0] * x + r[3] * y + r[6] * z, r[1] * x + r[4] * y + r[7] * z, r[2] * x + r[5] * y + r[8] * z]
}

/** Entry `index` of a flat list of rotations, such as `ElementArray.rotation`. */
export function rotationAt(rotations: ArrayLike<number>, index: number): Rotation {
  const result: number[] = []
  for (let i = 0; i < 9; i++) result.push(rotations[9 * index + i])
  return result
}

/** T = Rz·Ry·Rx, for angles about x, y and z. */
export function fromEuler([rx, ry, rz]: Vec3): Rotation {
  const [cx, sx] = cosSin(rx)
  const [cy, sy] = cosSin(ry)
  const [cz, sz] = cosSin(rz)
  return [
    0 + cz * cy,
    0 + sz * cy,
    0 - sy,
    0 + cz * sy * sx - sz * cx,
    0 + sz * sy * sx + cz * cx,
    0 + cy * sx,
    0 + cz * sy * cx + sz * sx,
    0 + sz * sy * cx - cz * sx,
    0 + cy * cx,
  ]
}

/**
 * The angles about x, y and z with T = Rz·Ry·Rx and |y| ≤ 90°. At y = ±90° the turn about x is taken as zero.
 * The z angle comes from T·Rxᵀ, so the three give T back to rounding even close to that lock.
 */
export function toEuler(t: Rotation): Vec3 {
  const cy = Math.hypot(t[5], t[8])
  const rx = cy < GIMBAL_LOCK ? 0 : Math.atan2(0 + t[5], t[8])
  const [cx, sx] = cosSin(rx)
  return [rx, Math.atan2(0 - t[2], cy), Math.atan2(0 + sx * t[6] - cx * t[3], cx * t[4] - sx * t[7])]
}
