import { toRadians } from '../../units'
import { median, stepsOf, type Grid } from './grid'

/** The fastest harmonic of an aperture is within this factor of its root-mean-square one. */
const MARGIN = 2

/** Where the samples of one angle lie in a grid's values. */
interface Axis {
  anglesDeg: Float64Array
  stride: number
  lines: number
  lineStride: number
}

/** A harmonic m has |F″|/|F′| = m. The differences are between samples `reach` apart. */
function harmonicAt({ values, width }: Grid, { anglesDeg, stride, lines, lineStride }: Axis, reach: number): number {
  let [first, second] = [0, 0]
  for (let at = reach; at + reach < anglesDeg.length; at++) {
    const stepBefore = toRadians(anglesDeg[at] - anglesDeg[at - reach])
    const stepAfter = toRadians(anglesDeg[at + reach] - anglesDeg[at])
    const span = (stepBefore + stepAfter) / 2
    for (let line = 0; line < lines; line++) {
      for (let part = 0; part < width; part++) {
        const here = line * lineStride + at * stride + part
        const before = (values[here] - values[here - reach * stride]) / stepBefore
        const after = (values[here + reach * stride] - values[here]) / stepAfter
        first += span * ((before + after) / 2) ** 2
        second += (after - before) ** 2 / span
      }
    }
  }
  return second > 0 ? MARGIN * Math.sqrt(second / first) : 0
}

/** Noise and rounding swamp the differences between close samples, so they are widened while they still resolve the pattern. */
function harmonicAlong(grid: Grid, axis: Axis): number {
  if (axis.anglesDeg.length < 3) return 0
  const nyquist = 180 / median(stepsOf(axis.anglesDeg))
  let lowest = nyquist
  for (let reach = 1; reach === 1 || 8 * reach < axis.anglesDeg.length; reach *= 2) {
    const harmonic = harmonicAt(grid, axis, reach)
    if (harmonic > nyquist / reach) break
    lowest = Math.min(lowest, harmonic)
  }
  return lowest
}

/** About the highest harmonic in a pattern, which is kR for sources within a radius R. */
export function highestHarmonic(grid: Grid): number {
  const { thetaDeg, phiDeg, width } = grid
  const rowStride = phiDeg.length * width
  return Math.max(
    harmonicAlong(grid, { anglesDeg: thetaDeg, stride: rowStride, lines: phiDeg.length, lineStride: width }),
    harmonicAlong(grid, { anglesDeg: phiDeg, stride: width, lines: thetaDeg.length, lineStride: rowStride }),
  )
}
