import { add, cross, dot, norm, normalise, scale, subtract, type Vec3 } from '../vector'

/** How points are spread about their centre. */
export interface Spread {
  centre: Vec3
  /** Right-handed unit vectors, the longest direction first. */
  axes: [Vec3, Vec3, Vec3]
  /** The standard deviation of position along each. */
  deviations: Vec3
}

const JACOBI_SWEEPS = 8
const AXIS_PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
]
/** Moments that differ by this share are equal. It leaves a square's axes alone, which rounding would turn anywhere. */
const SAME_MOMENT = 1e-9

function momentsOf(points: Float64Array, weight?: Float64Array): { centre: Vec3; covariance: Vec3[] } {
  const count = points.length / 3
  const total = weight?.reduce((sum, value) => sum + value, 0) ?? count
  const mean = new Float64Array(3)
  for (let n = 0; n < count; n++) {
    for (let i = 0; i < 3; i++) mean[i] += ((weight ? weight[n] : 1) * points[3 * n + i]) / total
  }
  let [xx, xy, xz, yy, yz, zz] = [0, 0, 0, 0, 0, 0]
  for (let n = 0; n < count; n++) {
    const w = weight ? weight[n] : 1
    const x = points[3 * n] - mean[0]
    const y = points[3 * n + 1] - mean[1]
    const z = points[3 * n + 2] - mean[2]
    xx += w * x * x
    xy += w * x * y
    xz += w * x * z
    yy += w * y * y
    yz += w * y * z
    zz += w * z * z
  }
  const rows: Vec3[] = [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ]
  return { centre: [mean[0], mean[1], mean[2]], covariance: rows.map((row) => scale(row, 1 / total)) }
}

/** The principal axes of x, y, z triples, each counted by its weight, by Jacobi's rotations of their covariance. */
export function spreadOf(points: Float64Array, weight?: Float64Array): Spread {
  const { centre, covariance } = momentsOf(points, weight)
  const moment = (a: Vec3, b: Vec3): number => covariance.reduce((sum, row, i) => sum + a[i] * dot(row, b), 0)
  const axes: Spread['axes'] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]
  for (let sweep = 0; sweep < JACOBI_SWEEPS; sweep++) {
    for (const [i, j] of AXIS_PAIRS) {
      const [a, b] = [axes[i], axes[j]]
      const [alongA, alongB] = [moment(a, a), moment(b, b)]
      const angle = Math.atan2(2 * moment(a, b), alongA - alongB + SAME_MOMENT * (alongA + alongB)) / 2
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
