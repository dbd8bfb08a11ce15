import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { writeAxes } from './directions'
import { elementTerm } from './elementField'
import type { Directions, FieldSamples } from './types'

/** F = Σ wₙ · (element n's term), one term at a time in f64. This is the definition that every fast path must match. */
export function plainSum(array: ElementArray, conditions: Conditions, { theta, phi }: Directions): FieldSamples {
  const term = elementTerm(array, conditions)
  const weightRe = array.amplitude.map((amplitude, n) => amplitude * Math.cos(array.phase[n]))
  const weightIm = array.amplitude.map((amplitude, n) => amplitude * Math.sin(array.phase[n]))
  const axes = new Float64Array(9)
  const one = new Float64Array(6)
  const field = new Float64Array(4 * theta.length)
  for (let m = 0; m < theta.length; m++) {
    writeAxes(theta[m], phi[m], axes)
    for (let n = 0; n < array.count; n++) {
      term(n, axes, conditions.range, conditions.range, one)
      for (let i = 0; i < 4; i += 2) {
        field[4 * m + i] += weightRe[n] * one[i] - weightIm[n] * one[i + 1]
        field[4 * m + i + 1] += weightRe[n] * one[i + 1] + weightIm[n] * one[i]
      }
    }
  }
  return field
}
