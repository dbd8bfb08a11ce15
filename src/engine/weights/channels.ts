import { toComplex, toWeights, type ComplexVector, type Weights } from './complexWeights'

/** Which weights a solver can set. The elements of one channel change together, as those of a subarray do. */
export interface Channels {
  count: number
  /** Each element's channel, or `HELD` if its weight must stay as it is. */
  of: Int32Array
}

export const HELD = -1

/**
 * The weights as one number a channel, on orthonormal axes, so that fields and powers are worked out as they are
 * for elements. The held elements come last, as one more channel, which a solver must leave alone.
 */
export interface ChannelSpace {
  /** How many channels can be set. */
  free: number
  /** The weights that the space was made from, which are real here. */
  present: ComplexVector
  reduce(vector: ComplexVector): ComplexVector
  expand(values: ComplexVector): Weights
}

/** Without `channels`, every element is its own. */
export function channelSpace(weights: Weights, channels?: Channels): ChannelSpace {
  const { amplitude, phase } = weights
  const free = channels?.count ?? amplitude.length
  const place = new Int32Array(amplitude.length).map((_, n) => {
    const channel = channels?.of[n] ?? n
    return channel === HELD ? free : channel
  })
  const power = new Float64Array(free + 1)
  const members = new Uint32Array(free + 1)
  place.forEach((channel, n) => {
    power[channel] += amplitude[n] ** 2
    members[channel]++
  })
  const share = amplitude.map((value, n) =>
    power[place[n]] > 0 ? value / Math.sqrt(power[place[n]]) : 1 / Math.sqrt(members[place[n]]),
  )
  const shape = toComplex({ amplitude: share, phase })
  return {
    free,
    present: new Float64Array(2 * power.length).map((_, i) => (i % 2 ? 0 : Math.sqrt(power[i / 2]))),
    reduce: (vector) => {
      const values = new Float64Array(2 * power.length)
      for (let n = 0, i = 0; n < place.length; n++, i += 2) {
        values[2 * place[n]] += shape[i] * vector[i] + shape[i + 1] * vector[i + 1]
        values[2 * place[n] + 1] += shape[i] * vector[i + 1] - shape[i + 1] * vector[i]
      }
      return values
    },
    expand: (values) => {
      const polar = toWeights(values)
      return {
        amplitude: share.map((value, n) => value * polar.amplitude[place[n]]),
        phase: phase.map((value, n) => value + polar.phase[place[n]]),
      }
    },
  }
}

/** A copy of a vector of channel values, without the held elements' part. */
export const freePart = (values: ComplexVector): ComplexVector => values.slice().fill(0, -2)
