import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { InputError } from '../errors'
import type { Direction } from '../vector'
import { addScaled, multiplied, squaredNorm, toComplex, toWeights, type Weights } from './complexWeights'
import { describeDirection } from './nullRegion'
import { powerFrom, responses } from './response'
import { largestMagnitude, scaleToPeak } from './window'

/** One of several beams from one set of weights. */
export interface BeamShare {
  direction: Direction
  /** What the array's phases must gain to point there. */
  phase: Float64Array
  /** The field wanted there. Only the ratios count. */
  level: number
}

const BALANCING_ROUNDS = 12
/** A beam's share may change by this factor to allow for the other beams' sidelobes. */
const MOST_BALANCING = 2
/** A beam with less than this share of the power that isotropic elements would give cannot be formed. */
const TOO_WEAK = 1e-4

/**
 * The factor Σ aᵦ e^{jψᵦ} on the array's weights that forms all the beams at once. The shares aᵦ make up for scan loss
 * and for what each beam spills on the others, so that the pattern has the levels asked for. The factor peaks at 1.
 */
export function severalBeams(
  array: ElementArray,
  conditions: Conditions,
  beams: BeamShare[],
): { factor: Weights; shares: number[] } {
  const ones = new Float64Array(array.count).fill(1)
  const factors = beams.map(({ phase }) => toComplex({ amplitude: ones, phase }))
  const vectors = beams.map(({ direction }) => responses(array, conditions, direction))
  const fieldAt = (b: number, factor: Weights): number =>
    Math.sqrt(powerFrom(vectors[b], toComplex(multiplied(array, factor))))
  const natural = beams.map(({ direction, phase, level }, b) => {
    const field = fieldAt(b, { amplitude: ones, phase })
    if (field ** 2 > TOO_WEAK * array.count * squaredNorm(toComplex(array))) return level / field
    throw new InputError(
      `The array radiates next to nothing towards ${describeDirection(direction)}, so it can have no beam there.`,
    )
  })
  const combine = (shares: number[]): Weights => {
    const sum = new Float64Array(2 * array.count)
    factors.forEach((factor, b) => addScaled(sum, factor, shares[b], 0))
    return toWeights(sum)
  }
  let shares = natural
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    const factor = combine(shares)
    shares = shares.map((share, b) => {
      const balanced = share * Math.sqrt(beams[b].level / fieldAt(b, factor))
      return Math.min(natural[b] * MOST_BALANCING, Math.max(natural[b] / MOST_BALANCING, balanced))
    })
  }
  const { amplitude, phase } = combine(shares)
  const peak = largestMagnitude(amplitude)
  return { factor: { amplitude: scaleToPeak(amplitude), phase }, shares: shares.map((share) => share / peak) }
}
