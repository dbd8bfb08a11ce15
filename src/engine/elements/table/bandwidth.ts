import { toRadians } from '../../units'
import { median, stepsAround, stepsOf, type Grid } from './grid'

/** The fastest harmonic of an aperture is within this factor of its root-mean-square one. */
const MARGIN = 2

/**
 * About the highest harmonic in a pattern, which is kR for sources within a radius R. A harmonic m has
 * |F″|/|F′| = m, so that ratio is taken along θ and along φ. It cannot pass what the steps can hold.
 */
export function highestHarmonic({ thetaDeg, phiDeg, width, values }: Grid): number {
  const along = (steps: Float64Array, lines: number, lineStride: number, stride: number): number => {
    const radians = steps.map(toRadians)
    let [first, second] = [0, 0]
    for (let line = 0; line < lines; line++) {
      for (let at = 1; at < steps.length; at++) {
        for (let part = 0; part < width; part++) {
          const here = line * lineStride + at * stride + part
          const before = (values[here] - values[here - stride]) / radians[at - 1]
          const after = (values[here + stride] - values[here]) / radians[at]
          const span = (radians[at - 1] + radians[at]) / 2
          first += span * ((before + after) / 2) ** 2
          second += (after - before) ** 2 / span
        }
      }
    }
    return second > 0 ? Math.min(180 / median(steps), MARGIN * Math.sqrt(second / first)) : 0
  }
  const rowStride = phiDeg.length * width
  return Math.max(
    along(stepsOf(thetaDeg), phiDeg.length, width, rowStride),
    along(stepsAround(phiDeg).slice(0, -1), thetaDeg.length, rowStride, width),
  )
}
