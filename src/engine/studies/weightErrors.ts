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

/** One uniform number has bits enough for two of this many steps. */
const STEPS = 2 ** 26
/** Runs share buffers of about this many numbers, as allocating one costs more than filling it. */
const BUFFER_SIZE = 32_768

/** Marsaglia's polar method, which gives both of an element's errors for one logarithm. */
function fill(
  { nepers, radians }: WeightErrors,
  uniform: () => number,
  sigmaNepers: number,
  sigmaRadians: number,
): void {
  for (let n = 0; n < nepers.length;) {
    const draw = STEPS * uniform()
    const u = (2 * Math.floor(draw) + 1) / STEPS - 1
    const v = 2 * (draw - Math.floor(draw)) - 1
    const square = u * u + v * v
    if (square >= 1) continue
    const stretch = Math.sqrt((-2 * Math.log(square)) / square)
    nepers[n] = sigmaNepers * u * stretch
    radians[n++] = sigmaRadians * v * stretch
  }
}

/** The errors of each run in turn. A seed gives the same runs for ever, and more runs only add to them. */
export function* drawErrors(count: number, { phaseDeg, amplitudeDb, runs, seed }: Tolerances): Generator<WeightErrors> {
  const { uniform } = seededRandom(seed)
  let free = new Float64Array(0)
  for (let run = 0; run < runs; run++) {
    if (free.length < 2 * count) free = new Float64Array(Math.max(2 * count, BUFFER_SIZE))
    const errors = { nepers: free.subarray(0, count), radians: free.subarray(count, 2 * count) }
    free = free.subarray(2 * count)
    fill(errors, uniform, (amplitudeDb * NEPERS_PER_DB) / SIGMAS, toRadians(phaseDeg) / SIGMAS)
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
