import { besselJ0 } from '../maths/bessel'
import { dbToAmplitude } from '../units'
import { checkSidelobeLevel, cosineSum, kaiser, type Window } from './window'

/** The peak of sin x / x over its first sidelobe. */
const UNIFORM_RATIO = 4.603339

/** A uniform line's sidelobes lie this far down, and a modified Taylor taper cannot raise them. */
export const UNIFORM_SIDELOBE_DB = 20 * Math.log10(UNIFORM_RATIO)

const BISECTIONS = 60
/** Above the πB of any sidelobe level that is allowed. */
const LARGEST_PI_B = 40

/** The πB that solves R = 20 log₁₀(4.603339 sinh(πB)/(πB)), or 0 where a uniform line already does better. */
function solvePiB(sidelobeDb: number): number {
  if (sidelobeDb <= UNIFORM_SIDELOBE_DB) return 0
  const target = dbToAmplitude(sidelobeDb) / UNIFORM_RATIO
  let [low, high] = [0, LARGEST_PI_B]
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2
    if (Math.sinh(middle) / middle < target) low = middle
    else high = middle
  }
  return low
}

/** Taylor's one-parameter line source, I₀(πB√(1 − u²)), with 1 at its centre. Beyond |u| = 1 it continues as J₀. */
export function modifiedTaylor(sidelobeDb: number): Window {
  checkSidelobeLevel(sidelobeDb)
  return kaiser(solvePiB(sidelobeDb))
}

/** Π (1 − z²/zₙ²). */
export function productOverZeros(z: number, zeros: number[]): number {
  return zeros.reduce((product, zero) => product * (1 - (z / zero) ** 2), 1)
}

/** The first n̄ − 1 zeros σ√(A² + (n − ½)²) of a Taylor pattern, with σ such that zero n̄ is `joinsAt`. */
function taylorZeros(sidelobeDb: number, nbar: number, joinsAt: number): number[] {
  checkSidelobeLevel(sidelobeDb)
  const a = Math.acosh(dbToAmplitude(sidelobeDb)) / Math.PI
  const sigma = joinsAt / Math.hypot(a, nbar - 0.5)
  return Array.from({ length: nbar - 1 }, (_, n) => sigma * Math.hypot(a, n + 0.5))
}

/**
 * Taylor's line source with n̄ − 1 nearly equal sidelobes: 1 + 2 Σ Fₘ cos(mπu), where
 * Fₘ = (−1)ᵐ⁺¹ Π (1 − m²/zₙ²) / (2 Π′ (1 − m²/n²)) and Π′ leaves out n = m.
 */
export function taylorNbar(sidelobeDb: number, nbar: number): Window {
  const zeros = taylorZeros(sidelobeDb, nbar, nbar)
  const orders = zeros.map((_, n) => n + 1)
  const terms = orders.map(
    (m) => ((-1) ** (m + 1) * productOverZeros(m, zeros)) / productOverZeros(m, orders.toSpliced(m - 1, 1)),
  )
  return cosineSum([1, ...terms])
}

/** The mth zero of J₁ over π, by McMahon's expansion, which is good to 2e-4 from the first. */
function zeroOfJ1(m: number): number {
  const beta = (m + 0.25) * Math.PI
  return (beta - 3 / (8 * beta) + 3 / (128 * beta ** 3)) / Math.PI
}

/**
 * Taylor's distribution for a disc, with u as the radius: 1 + Σ Fₘ J₀(πμₘu)/J₀²(πμₘ), where J₁(πμₘ) = 0,
 * Fₘ = −J₀(πμₘ) Π (1 − μₘ²/zₙ²) / Π′ (1 − μₘ²/μₙ²) and Π′ leaves out n = m.
 */
export function circularTaylor(sidelobeDb: number, nbar: number): Window {
  const zeros = taylorZeros(sidelobeDb, nbar, zeroOfJ1(nbar))
  const orders = zeros.map((_, m) => zeroOfJ1(m + 1))
  const terms = orders.map(
    (mu, m) => -productOverZeros(mu, zeros) / productOverZeros(mu, orders.toSpliced(m, 1)) / besselJ0(Math.PI * mu),
  )
  return (u) => terms.reduce((sum, term, m) => sum + term * besselJ0(Math.PI * orders[m] * u), 1)
}
