import { InputError } from '../errors'

/** An amplitude across an aperture, which runs from u = −1 to u = 1. */
export type Window = (u: number) => number

/** Sidelobes lower than this would drown in the rounding of the weights. */
export const MAX_SIDELOBE_DB = 200

export function checkSidelobeLevel(sidelobeDb: number): void {
  if (sidelobeDb >= 0 && sidelobeDb <= MAX_SIDELOBE_DB) return
  throw new InputError(`The sidelobe level must be from 0 to ${MAX_SIDELOBE_DB} dB below the peak, not ${sidelobeDb}.`)
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0
  for (let n = 0; n < values.length; n++) largest = Math.max(largest, Math.abs(values[n]))
  return largest
}

/** The values over their largest magnitude. Zeros stay zeros. */
export function scaleToPeak(values: Float64Array): Float64Array {
  const peak = largestMagnitude(values) || 1
  return values.map((value) => value / peak)
}

/** The window at the centres of `count` equal cells, with a maximum of 1. */
export function sampleWindow(window: Window, count: number): Float64Array {
  return scaleToPeak(new Float64Array(count).map((_, n) => window((2 * n + 1 - count) / count)))
}

/** Σ aₘ cos(mπu). */
export function cosineSum(coefficients: number[]): Window {
  return (u) => coefficients.reduce((sum, a, m) => sum + a * Math.cos(m * Math.PI * u), 0)
}

export const hann = cosineSum([0.5, 0.5])
export const hamming = cosineSum([0.54, 0.46])
export const blackman = cosineSum([0.42, 0.5, 0.08])

/** I₀(z) = Σ (z²/4)ᵐ / (m!)². It takes z², and so continues as J₀(|z|) where that is negative. */
function besselI0OfSquare(square: number): number {
  let sum = 1
  for (let m = 1, term = 1; Math.abs(term) > Number.EPSILON * Math.abs(sum); m++) {
    term *= square / (4 * m * m)
    sum += term
  }
  return sum
}

/** I₀(β√(1 − u²)) / I₀(β). */
export function kaiser(beta: number): Window {
  const centre = besselI0OfSquare(beta * beta)
  return (u) => besselI0OfSquare(beta * beta * (1 - u * u)) / centre
}

/** (Σ|w|)² / (N Σ|w|²). */
export function taperEfficiency(amplitude: ArrayLike<number>): number {
  let [sum, squares] = [0, 0]
  for (let n = 0; n < amplitude.length; n++) {
    sum += Math.abs(amplitude[n])
    squares += amplitude[n] * amplitude[n]
  }
  return (sum / squares) * (sum / amplitude.length)
}
