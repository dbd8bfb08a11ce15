import { InputError } from '../errors'
import { productOverZeros } from './taylor'
import type { Window } from './window'

/** The sidelobe levels over which Bayliss's fits hold. */
export const BAYLISS_RANGE_DB = { min: 15, max: 45 }

/** Bayliss's polynomials in the (negative) sidelobe level, lowest power first: A, then the first four zeros. */
const FITS = [
  [0.3038753, -0.05042922, -0.00027989, -0.00000343, -0.00000002],
  [0.9858302, -0.0333885, 0.00014064, 0.0000019, 0.00000001],
  [2.00337487, -0.01141548, 0.0004159, 0.00000373, 0.00000001],
  [3.00636321, -0.00683394, 0.00029281, 0.00000161, 0],
  [4.00518423, -0.00501795, 0.00021735, 0.00000088, 0],
]

/**
 * Bayliss's line source for a difference pattern, which is odd in u: Σ Bₘ sin((m + ½)πu) for m below n̄, where
 * Bₘ = (−1)ᵐ (m + ½)² Π (1 − (m + ½)²/zₙ²) / Π′ (1 − (m + ½)²/(n + ½)²) and Π′ leaves out n = m.
 */
export function bayliss(sidelobeDb: number, nbar: number): Window {
  const { min, max } = BAYLISS_RANGE_DB
  if (!(sidelobeDb >= min && sidelobeDb <= max)) {
    throw new InputError(`Bayliss weights take a sidelobe level from ${min} to ${max} dB, not ${sidelobeDb}.`)
  }
  const [a, ...moved] = FITS.map((fit) => fit.reduce((sum, c, power) => sum + c * (-sidelobeDb) ** power, 0))
  const ideal = (n: number): number => moved[n - 1] ?? Math.hypot(a, n)
  const zeros = Array.from({ length: nbar - 1 }, (_, n) => ((nbar + 0.5) * ideal(n + 1)) / ideal(nbar))
  const orders = Array.from({ length: nbar }, (_, m) => m + 0.5)
  const terms = orders.map(
    (z, m) => ((-1) ** m * z * z * productOverZeros(z, zeros)) / productOverZeros(z, orders.toSpliced(m, 1)),
  )
  return (u) => terms.reduce((sum, b, m) => sum + b * Math.sin(orders[m] * Math.PI * u), 0)
}
