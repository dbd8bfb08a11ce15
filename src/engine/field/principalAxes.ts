import { cross, type Vec3, vectorAt } from '../vector'

/** Jacobi's method converges quadratically, so this many sweeps reach rounding. */
const SWEEPS = 6

export interface PrincipalAxes {
  mean: Vec3
  /** Right-handed, from the direction in which the points spread most to that in which they spread least. */
  axes: Vec3[]
}

/** The eigenvectors of the scatter of a flat list of x, y, z triples. */
export function principalAxes(points: Float64Array): PrincipalAxes {
  const count = points.length / 3
  const mean = new Float64Array(3)
  for (let at = 0; at < points.length; at += 3) for (let i = 0; i < 3; i++) mean[i] += points[at + i] / count
  let [xx, xy, xz, yy, yz, zz] = [0, 0, 0, 0, 0, 0]
  for (let at = 0; at < points.length; at += 3) {
    const x = points[at] - mean[0]
    const y = points[at + 1] - mean[1]
    const z = points[at + 2] - mean[2]
    xx += x * x
    xy += x * y
    xz += x * z
    yy += y * y
    yz += y * z
    zz += z * z
  }
  const scatter = Float64Array.of(xx, xy, xz, xy, yy, yz, xz, yz, zz)
  const vectors = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1)
  for (let step = 0; step < 3 * SWEEPS; step++) {
    const [p, q] = [step % 3, (step + 1) % 3]
    if (scatter[3 * p + q] === 0) continue
    const angle = Math.atan((2 * scatter[3 * p + q]) / (scatter[4 * p] - scatter[4 * q])) / 2
    for (let i = 0; i < 3; i++) turn(scatter, 3 * p + i, 3 * q + i, angle)
    for (let i = 0; i < 3; i++) turn(scatter, 3 * i + p, 3 * i + q, angle)
    for (let i = 0; i < 3; i++) turn(vectors, 3 * p + i, 3 * q + i, angle)
  }
  const [most, next] = [0, 1, 2].sort((a, b) => scatter[4 * b] - scatter[4 * a]).map((axis) => vectorAt(vectors, axis))
  return { mean: vectorAt(mean, 0), axes: [most, next, cross(most, next)] }
}

function turn(values: Float64Array, a: number, b: number, angle: number): void {
  const first = values[a]
  values[a] = Math.cos(angle) * first + Math.sin(angle) * values[b]
  values[b] = Math.cos(angle) * values[b] - Math.sin(angle) * first
}
