import type { ElementArray } from '../array'
import { seededRandom } from '../random'
import { toRadians } from '../units'

/** Gaussian errors on each element's weight. The sizes are three standard deviations. */
export interface Tolerances {
  phaseDeg: number
  amplitudeDb: number
  runs: number
  seed: number
}

/** The errors of one run: each weight is multiplied by exp(nepers + j·radians). */
export interface WeightErrors {
  nepers: Float64Array
  radians: Float64Array
}

export const NEPERS_PER_DB = Math.LN10 / 20
export const SIGMAS = 3

/** The errors of each run in turn. A seed gives the same runs for ever, and more runs only add to them. */
export function* drawErrors(count: number, { phaseDeg, amplitudeDb, runs, seed }: Tolerances): Generator<WeightErrors> {
  const { uniform } = seededRandom(seed)
  const [sigmaNepers, sigmaRadians] = [(amplitudeDb * NEPERS_PER_DB) / SIGMAS, toRadians(phaseDeg) / SIGMAS]
  for (let run = 0; run < runs; run++) {
    const errors = { nepers: new Float64Array(count), radians: new Float64Array(count) }
    // Marsaglia's polar method gives both of an element's errors for one logarithm.
    for (let n = 0; n < count;) {
      const u = 2 * uniform() - 1
      const v = 2 * uniform() - 1
      const square = u * u + v * v
      if (square >= 1 || square === 0) continue
      const stretch = Math.sqrt((-2 * Math.log(square)) / square)
      errors.nepers[n] = sigmaNepers * u * stretch
      errors.radians[n++] = sigmaRadians * v * stretch
    }
    yield errors
  }
}

export function withErrors(array: ElementArray, { nepers, radians }: WeightErrors): ElementArray {
  return {
    ...array,
    amplitude: array.amplitude.map((amplitude, n) => amplitude * Math.exp(nepers[n])),
    phase: array.phase.map((phase, n) => phase + radians[n]),
  }
}
