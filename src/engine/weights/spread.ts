import { add, cross, dot, norm, normalise, scale, subtract, type Vec3 } from '../vector'

/** Each element's distance along a unit axis. */
export function coordinatesAlong(position: Float64Array, [x, y, z]: Vec3): Float64Array {
  const coordinates = new Float64Array(position.length / 3)
  for (let n = 0; n < coordinates.length; n++) {
    coordinates[n] = x * position[3 * n] + y * position[3 * n + 1] + z * position[3 * n + 2]
  }
  return coordinates
}

/** The distance between the outermost elements along a unit axis. */
export function extentAlong(position: Float64Array, axis: Vec3): number {
  let [least, most] = [Infinity, -Infinity]
  for (const at of coordinatesAlong(position, axis)) {
    least = Math.min(least, at)
    most = Math.max(most, at)
  }
  return most - least
}

const PITCH_PROBES = 64

/**
 * The median distance to the nearest element that is more than `rounding` away, so that a pair at one place counts
 * once. A large array is probed at elements chosen by a hash of their position, which their order cannot change.
 */
export function distinctPitch(position: Float64Array, rounding: number): number {
  const distances: number[] = []
  const share = (3 * PITCH_PROBES) / position.length
  for (let i = 0; i < position.length && distances.length < 4 * PITCH_PROBES; i += 3) {
    const [x, y, z] = [position[i], position[i + 1], position[i + 2]]
    const hash = (x * Math.PI + y * Math.E + z * Math.SQRT2) / rounding
    if (hash - Math.floor(hash) > share) continue
    let nearest = Infinity
    for (let j = 0; j < position.length; j += 3) {
      const square = (position[j] - x) ** 2 + (position[j + 1] - y) ** 2 + (position[j + 2] - z) ** 2
      if (square < nearest && square > rounding * rounding) nearest = square
    }
    distances.push(Math.sqrt(nearest))
  }
  return distances.sort((a, b) => a - b)[distances.length >> 1] ?? Infinity
}

/** How elements are spread about their centre. */
export interface Spread {
  centre: Vec3
  /** Orthogonal unit vectors, the longest direction first. */
  axes: [Vec3, Vec3, Vec3]
  /** The standard deviation of position along each, in metres. */
  deviations: Vec3
}

const JACOBI_SWEEPS = 8
const AXIS_PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
]

/** The principal axes of the positions, each counted by its weight, by Jacobi's rotations of their covariance. */
export function spreadOf(position: Float64Array, weight?: Float64Array): Spread {
  const count = position.length / 3
  const total = weight?.reduce((sum, value) => sum + value, 0) ?? count
  const centre: Vec3 = [0, 0, 0]
  for (let i = 0; i < position.length; i++) centre[i % 3] += ((weight?.[Math.floor(i / 3)] ?? 1) * position[i]) / total
  const covariance = centre.map((): Vec3 => [0, 0, 0])
  for (let n = 0; n < count; n++) {
    for (let i = 0; i < 3; i++) {
      const offset = ((weight?.[n] ?? 1) * (position[3 * n + i] - centre[i])) / total
      for (let j = 0; j < 3; j++) covariance[i][j] += offset * (position[3 * n + j] - centre[j])
    }
  }
  const moment = (a: Vec3, b: Vec3): number => covariance.reduce((sum, row, i) => sum + a[i] * dot(row, b), 0)
  const axes: Spread['axes'] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]
  for (let sweep = 0; sweep < JACOBI_SWEEPS; sweep++) {
    for (const [i, j] of AXIS_PAIRS) {
      const [a, b] = [axes[i], axes[j]]
      // The small term leaves the axes of a square array alone, where rounding would turn them anywhere.
      const slack = 1e-9 * (moment(a, a) + moment(b, b))
      const angle = Math.atan2(2 * moment(a, b), moment(a, a) - moment(b, b) + slack) / 2
      axes[i] = add(scale(a, Math.cos(angle)), scale(b, Math.sin(angle)))
      axes[j] = subtract(scale(b, Math.cos(angle)), scale(a, Math.sin(angle)))
    }
  }
  return { centre, axes, deviations: axes.map((axis) => Math.sqrt(Math.max(0, moment(axis, axis)))) as Vec3 }
}

/** Two unit vectors at right angles to a unit `direction` and each other, the first along the array's longest side. */
export function axesAcross(direction: Vec3, { axes }: Spread): [Vec3, Vec3] {
  const [longest, next] = axes.map((axis) => subtract(axis, scale(direction, dot(axis, direction))))
  const first = normalise(norm(longest) > 0.1 ? longest : next)
  return [first, cross(direction, first)]
}
