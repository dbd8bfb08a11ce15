import type { ElementArray } from '../array'

/** The two columns of an array that make its excitation. */
export type Weights = Pick<ElementArray, 'amplitude' | 'phase'>

/** Complex numbers as Re, Im in turn. */
export type ComplexVector = Float64Array

export type Complex = [re: number, im: number]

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

/** aᴴb. */
export function inner(a: ComplexVector, b: ComplexVector): Complex {
  let [re, im] = [0, 0]
  for (let i = 0; i < a.length; i += 2) {
    re += a[i] * b[i] + a[i + 1] * b[i + 1]
    im += a[i] * b[i + 1] - a[i + 1] * b[i]
  }
  return [re, im]
}

/** Adds (re + j·im) times `vector` to `target`. */
export function addScaled(target: ComplexVector, vector: ComplexVector, re: number, im: number): void {
  for (let i = 0; i < target.length; i += 2) {
    target[i] += re * vector[i] - im * vector[i + 1]
    target[i + 1] += re * vector[i + 1] + im * vector[i]
  }
}

export const squaredNorm = (vector: ComplexVector): number => inner(vector, vector)[0]

export const scaled = (vector: ComplexVector, factor: number): ComplexVector => vector.map((value) => value * factor)

/** Takes out of `vector` its part along each of an orthonormal basis. The second pass takes out the rounding. */
export function orthogonalise(vector: ComplexVector, basis: ComplexVector[]): void {
  for (const unit of [...basis, ...basis]) {
    const [re, im] = inner(unit, vector)
    addScaled(vector, unit, -re, -im)
  }
}

/** The weights times e^{j·phase}. */
export function advanced(weights: Weights, phase: Float64Array): Weights {
  return { amplitude: weights.amplitude, phase: weights.phase.map((value, n) => value + phase[n]) }
}

export function multiplied(a: Weights, b: Weights): Weights {
  return { amplitude: a.amplitude.map((value, n) => value * b.amplitude[n]), phase: advanced(a, b.phase).phase }
}

/** a over b. Where b is zero, a's amplitude stays. */
export function divided(a: Weights, b: Weights): Weights {
  return {
    amplitude: a.amplitude.map((value, n) => value / (b.amplitude[n] || 1)),
    phase: a.phase.map((value, n) => value - b.phase[n]),
  }
}
