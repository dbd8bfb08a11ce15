import type { ElementArray } from '../array'

/** The two columns of an array that make its excitation. */
export type Weights = Pick<ElementArray, 'amplitude' | 'phase'>

/** Complex numbers as Re, Im in turn. */
export type ComplexVector = Float64Array

export function toComplex({ amplitude, phase }: Weights): ComplexVector {
  const vector = new Float64Array(2 * amplitude.length)
  for (let n = 0; n < amplitude.length; n++) {
    vector[2 * n] = amplitude[n] * Math.cos(phase[n])
    vector[2 * n + 1] = amplitude[n] * Math.sin(phase[n])
  }
  return vector
}

export function toWeights(vector: ComplexVector): Weights {
  const amplitude = new Float64Array(vector.length / 2)
  const phase = new Float64Array(amplitude.length)
  for (let n = 0; n < amplitude.length; n++) {
    amplitude[n] = Math.hypot(vector[2 * n], vector[2 * n + 1])
    phase[n] = Math.atan2(vector[2 * n + 1], vector[2 * n])
  }
  return { amplitude, phase }
}
