import type { Cost } from '../../maths/minimise'
import { dbToAmplitude } from '../../units'
import type { ChannelSpace } from '../channels'
import { addScaled, squaredNorm, toComplex, toWeights, type ComplexVector } from '../complexWeights'
import { powerFrom } from '../response'
import type { MaskSample } from './mask'

/** A sample that the solver works on, with its responses by channel. */
export interface Constraint {
  sample: MaskSample
  responses: ComplexVector[]
}

/** What the optimiser varies: the free channels' settings, then the logarithm of a gain that the levels don't see. */
export interface Variables {
  /** The nearest variables to some channel values, at unit gain. */
  from(values: ComplexVector): Float64Array
  /** The channel values, without the gain. */
  values(x: Float64Array): ComplexVector
  /** Writes the gradient in the settings, from that in the `values`. */
  chain(values: ComplexVector, pull: ComplexVector, gradient: Float64Array): void
}

export function phaseVariables({ free, present }: ChannelSpace): Variables {
  const { amplitude } = toWeights(present)
  return {
    from: (values) => toWeights(values).phase.fill(0, free),
    values: (x) => toComplex({ amplitude, phase: x.slice().fill(0, free) }),
    chain: (values, pull, gradient) => {
      for (let s = 0; s < free; s++) gradient[s] = pull[2 * s + 1] * values[2 * s] - pull[2 * s] * values[2 * s + 1]
    },
  }
}

/** Steps are in proportion to a channel's amplitude, so a mask on one cut keeps the taper across it. */
export function complexVariables({ free, present }: ChannelSpace): Variables {
  const typical = Math.sqrt(squaredNorm(present) / free)
  const size = new Float64Array(2 * free).map((_, i) => Math.sqrt(typical * present[i - (i % 2)]))
  return {
    from: (values) => new Float64Array(size.length + 1).map((_, i) => (size[i] ? values[i] / size[i] : 0)),
    values: (x) => present.map((held, i) => (i < size.length ? size[i] * x[i] : held)),
    chain: (_, pull, gradient) => size.forEach((factor, i) => (gradient[i] = factor * pull[i])),
  }
}

export function peakPowerOver(constraints: Constraint[], values: ComplexVector): number {
  return constraints.reduce((most, { responses }) => Math.max(most, powerFrom(responses, values)), 0)
}

/** How hard the peak is held at 0 dB, and the weights' power under its limit, against one sample's weight of 1. */
const PEAK_WEIGHT = 100
const POWER_WEIGHT = 1

export interface MaskCost {
  cost: Cost
  /** After a call of `cost`: Newton's estimate of how much further the bounds must give, in dB, for it to vanish. */
  shortfallDb(): number
}

/**
 * Σ (|F| − bound)² / bound over the samples that are outside their bounds, after those have given way by `slackDb`.
 * Dividing by the bound is halfway to working in dB, and keeps the problem well conditioned.
 * Weights with more than `mostPower` for a peak of 1 are superdirective, and cost too.
 */
export function maskCost(
  constraints: Constraint[],
  variables: Variables,
  slackDb: number,
  mostPower: number,
  aim?: MaskSample,
): MaskCost {
  const upper = constraints.map(({ sample }) =>
    sample.upperDb < 0 ? Math.min(1, dbToAmplitude(sample.upperDb + slackDb)) : 1,
  )
  const lower = constraints.map(({ sample }) => Math.min(1, dbToAmplitude(sample.lowerDb - slackDb)))
  const aimAt = constraints.findIndex(({ sample }) => sample === aim)
  const fields = new Float64Array(4 * constraints.length)
  const levels = new Float64Array(constraints.length)
  let shortfallDb = 0

  const cost: Cost = (x, gradient) => {
    const values = variables.values(x)
    const gain = Math.exp(x[x.length - 1])
    let peakAt = 0
    constraints.forEach(({ responses }, m) => {
      let power = 0
      responses.forEach((v, r) => {
        let [re, im] = [0, 0]
        for (let i = 0; i < v.length; i += 2) {
          re += v[i] * values[i] + v[i + 1] * values[i + 1]
          im += v[i] * values[i + 1] - v[i + 1] * values[i]
        }
        fields[4 * m + 2 * r] = re
        fields[4 * m + 2 * r + 1] = im
        power += re * re + im * im
      })
      levels[m] = gain * Math.sqrt(power)
      if (levels[m] > levels[peakAt]) peakAt = m
    })

    const pull = new Float64Array(values.length)
    let [total, gainPull, give] = [0, 0, 0]
    const penalise = (m: number, bound: number, weight: number): void => {
      const error = levels[m] - bound
      total += weight * error * error
      gainPull += 2 * weight * error * levels[m]
      const factor = levels[m] > 0 ? (2 * weight * error * gain * gain) / levels[m] : 0
      constraints[m].responses.forEach((v, r) =>
        addScaled(pull, v, factor * fields[4 * m + 2 * r], factor * fields[4 * m + 2 * r + 1]),
      )
    }
    levels.forEach((level, m) => {
      const bound = level > upper[m] ? upper[m] : lower[m]
      if (level <= upper[m] && level >= lower[m]) return
      penalise(m, bound, 1 / bound)
      if (bound < 1) give += Math.abs(level - bound)
    })
    const anchor = aimAt < 0 ? peakAt : aimAt
    if (levels[anchor] < 1) penalise(anchor, 1, PEAK_WEIGHT)
    const power = (gain * gain * squaredNorm(values)) / mostPower
    if (power > 1) {
      total += POWER_WEIGHT * (power - 1) ** 2
      gainPull += 4 * POWER_WEIGHT * (power - 1) * power
      addScaled(pull, values, (4 * POWER_WEIGHT * (power - 1) * gain * gain) / mostPower, 0)
    }
    variables.chain(values, pull, gradient)
    gradient[x.length - 1] = gainPull
    shortfallDb = give > 0 ? 20 * Math.log10(1 + total / give) : 0
    return total
  }
  return { cost, shortfallDb: () => shortfallDb }
}
