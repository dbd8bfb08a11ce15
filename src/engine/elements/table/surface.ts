import { indexOfAngle, placeOf, powerAt, SAME_ANGLE_DEG, strongestSample, wrapDegrees, type Grid } from './grid'
import { splineSlopes } from './spline'

/** Writes a grid's numbers towards θ and φ in degrees, with 0 ≤ φ ≤ 360. */
export type Surface = (thetaDeg: number, phiDeg: number, out: Float64Array) => void

/** A spline forgets its end by a factor of 3.7 a sample, so this many past a seam or a pole make it periodic. */
const OVERLAP = 12
/** The field is carried over a pole if its two sides agree to this share of the peak power. */
const POLE_MISMATCH = 0.01
const CELL_FINDER_BINS = 4096

/** A node holds the value, ∂/∂θ, ∂/∂φ and ∂²/∂θ∂φ of each of its numbers. */
const [VALUE, BY_THETA, BY_PHI, BY_BOTH, TERMS] = [0, 1, 2, 3, 4]

/** Samples along a circle. Those from `own` on, `count` of them, are the line itself; the rest overlap it. */
interface Line {
  angles: number[]
  samples: number[]
  signs: number[]
  own: number
  count: number
}

function ring({ phiDeg }: Grid, row: number): Line {
  const count = phiDeg.length
  const line: Line = { angles: [], samples: [], signs: [], own: OVERLAP, count }
  for (let at = -OVERLAP; at < count + OVERLAP; at++) {
    const turns = Math.floor(at / count)
    line.angles.push(phiDeg[at - turns * count] + 360 * turns)
    line.samples.push(row * count + at - turns * count)
    line.signs.push(1)
  }
  return line
}

/** A meridian, carried over each pole by F(−θ, φ) = −F(θ, φ + 180°). A magnitude keeps its sign. */
function meridian({ thetaDeg, phiDeg, width, values }: Grid, column: number, peakPower: number): Line {
  const [rows, columns] = [thetaDeg.length, phiDeg.length]
  const opposite = indexOfAngle(phiDeg, wrapDegrees(phiDeg[column] + 180))
  const flip = width === 1 ? 1 : -1
  const crosses = (row: number, poleDeg: number): boolean => {
    if (opposite < 0 || thetaDeg[row] !== poleDeg) return false
    let mismatch = 0
    for (let part = 0; part < width; part++) {
      const [near, far] = [column, opposite].map((side) => values[(row * columns + side) * width + part])
      mismatch += (near - flip * far) ** 2
    }
    return mismatch <= POLE_MISMATCH * peakPower
  }
  const overlap = Math.min(OVERLAP, rows - 1)
  const line: Line = { angles: [], samples: [], signs: [], own: crosses(0, 0) ? overlap : 0, count: rows }
  const add = (angle: number, row: number, side: number, sign: number): void => {
    line.angles.push(angle)
    line.samples.push(row * columns + side)
    line.signs.push(sign)
  }
  for (let row = line.own; row > 0; row--) add(-thetaDeg[row], row, opposite, flip)
  for (let row = 0; row < rows; row++) add(thetaDeg[row], row, column, 1)
  if (crosses(rows - 1, 180)) {
    for (let row = rows - 2; row >= rows - 1 - overlap; row--) add(360 - thetaDeg[row], row, opposite, flip)
  }
  return line
}

function nodesOf(grid: Grid): Float32Array {
  const { width, values } = grid
  const nodes = new Float32Array(TERMS * values.length)
  values.forEach((value, at) => (nodes[TERMS * at] = value))
  const differentiate = ({ angles, samples, signs, own, count }: Line, from: number, to: number): void => {
    const x = Float64Array.from(angles)
    const [y, slopes, empty] = [x.slice(), x.slice(), new Uint8Array(x.length)]
    for (let at = 0; at < x.length; at++) empty[at] = powerAt(values, width, samples[at]) === 0 ? 1 : 0
    for (let part = 0; part < width; part++) {
      for (let at = 0; at < x.length; at++) y[at] = signs[at] * nodes[TERMS * (samples[at] * width + part) + from]
      splineSlopes(x, y, empty, slopes)
      for (let at = own; at < own + count; at++) nodes[TERMS * (samples[at] * width + part) + to] = slopes[at]
    }
  }
  for (let row = 0; row < grid.thetaDeg.length; row++) differentiate(ring(grid, row), VALUE, BY_PHI)
  const peakPower = strongestSample(values, width).power
  for (let column = 0; column < grid.phiDeg.length; column++) {
    const line = meridian(grid, column, peakPower)
    differentiate(line, VALUE, BY_THETA)
    differentiate(line, BY_PHI, BY_BOTH)
  }
  return nodes
}

/** Finds the interval that holds an angle in constant time, on even and uneven steps alike. */
function cellFinder(edges: Float64Array): (angle: number) => number {
  const last = edges.length - 2
  const binsPerDegree = CELL_FINDER_BINS / (edges[last + 1] - edges[0])
  const firstCell = Int32Array.from({ length: CELL_FINDER_BINS + 1 }, (_, bin) =>
    Math.min(last, placeOf(edges, edges[0] + bin / binsPerDegree)),
  )
  return (angle) => {
    let cell = firstCell[Math.min(CELL_FINDER_BINS, Math.max(0, (angle - edges[0]) * binsPerDegree)) | 0]
    while (cell < last && angle > edges[cell + 1]) cell++
    return cell
  }
}

/**
 * Interpolates a grid, which is zero outside its range of θ. `cubic` is the bicubic spline in Hermite form: smooth
 * across the seam and the poles, with an error of about (mh)⁴/384 for a harmonic m at a step of h radians.
 */
export function surfaceOf(grid: Grid, order: 'cubic' | 'linear'): Surface {
  const { thetaDeg, phiDeg, width, values } = grid
  const columns = phiDeg.length
  const phiEdges = Float64Array.from([...phiDeg, phiDeg[0] + 360])
  const [rowOf, columnOf] = [cellFinder(thetaDeg), cellFinder(phiEdges)]
  const [lowest, highest] = [thetaDeg[0] - SAME_ANGLE_DEG, thetaDeg[thetaDeg.length - 1] + SAME_ANGLE_DEG]
  const nodes = order === 'cubic' ? nodesOf(grid) : undefined
  return (theta, anyPhi, out) => {
    if (!(theta >= lowest && theta <= highest)) return void out.fill(0, 0, width)
    const phi = anyPhi < phiEdges[0] ? anyPhi + 360 : anyPhi
    const row = rowOf(theta)
    const column = columnOf(phi)
    const thetaStep = thetaDeg[row + 1] - thetaDeg[row]
    const phiStep = phiEdges[column + 1] - phiEdges[column]
    const s = (theta - thetaDeg[row]) / thetaStep
    const t = (phi - phiEdges[column]) / phiStep
    // The corners: a and b on this row, c and d on the next.
    let a = (row * columns + column) * width
    let b = (row * columns + (column + 1 === columns ? 0 : column + 1)) * width
    const down = columns * width
    if (!nodes) {
      for (let part = 0; part < width; part++, a++, b++) {
        const upper = (1 - t) * values[a] + t * values[b]
        out[part] = (1 - s) * upper + s * ((1 - t) * values[a + down] + t * values[b + down])
      }
      return
    }
    const s1 = s * s * (3 - 2 * s)
    const s2 = thetaStep * s * (1 - s) * (1 - s)
    const s3 = thetaStep * s * s * (s - 1)
    const t1 = t * t * (3 - 2 * t)
    const t0 = 1 - t1
    const t2 = phiStep * t * (1 - t) * (1 - t)
    const t3 = phiStep * t * t * (t - 1)
    a *= TERMS
    b *= TERMS
    for (let part = 0; part < width; part++, a += TERMS, b += TERMS) {
      const c = a + TERMS * down
      const d = b + TERMS * down
      out[part] =
        (1 - s1) * (t0 * nodes[a] + t1 * nodes[b] + t2 * nodes[a + 2] + t3 * nodes[b + 2]) +
        s1 * (t0 * nodes[c] + t1 * nodes[d] + t2 * nodes[c + 2] + t3 * nodes[d + 2]) +
        s2 * (t0 * nodes[a + 1] + t1 * nodes[b + 1] + t2 * nodes[a + 3] + t3 * nodes[b + 3]) +
        s3 * (t0 * nodes[c + 1] + t1 * nodes[d + 1] + t2 * nodes[c + 3] + t3 * nodes[d + 3])
    }
  }
}
