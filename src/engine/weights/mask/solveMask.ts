import type { ElementArray } from '../../array'
import type { Conditions } from '../../conditions'
import { InputError } from '../../errors'
import { createField } from '../../field/field'
import { minimise } from '../../maths/minimise'
import type { Progress } from '../../metrics/types'
import { clamp } from '../../units'
import { dot, unitVector, type Direction } from '../../vector'
import { channelSpace, freePart, type Channels } from '../channels'
import { scaled, squaredNorm, toComplex, type ComplexVector, type Weights } from '../complexWeights'
import { readMask, worstOf, type Mask, type Reading } from './mask'
import { complexVariables, maskCost, peakPowerOver, phaseVariables } from './maskCost'
import { startsFor, unsettled } from './starts'
import { workingSet } from './workingSet'

export interface MaskOptions {
  phaseOnly?: boolean
  channels?: Channels
  /** The part of the array's phases that steers it, which a shaped beam starts without. */
  steering?: Float64Array
  /** Regions to keep very low as well, so that nulls placed there afterwards leave the mask met. */
  quiet?: Direction[][]
  onProgress?: Progress
}

const ROUNDS = 16
/** Each round takes as many steps as fit this many terms, within limits, so the result never depends on a clock. */
const TERMS_PER_ROUND = 4e7
const STEPS_PER_ROUND = { least: 25, most: 250 }
/** The solver aims this far inside the bounds, so as to end within them. */
const MARGIN_DB = 0.15
/** Giving way by less than Newton's step keeps the slack below the least that can be met. */
const GIVE_SHARE = 0.7
const SETTLED_DB = 0.03
/** The weights may have this many times the power of the least efficient start, for the same peak. */
const POWER_ALLOWANCE = 8
const QUIET_DB = -65

/** Whether the sample nearest a direction is one that the mask wants the beam in. */
function inBeam({ samples, aim }: Mask, direction: Direction): boolean {
  const vector = unitVector(direction)
  const closeness = samples.map((sample) => dot(unitVector(sample), vector))
  const { lowerDb, upperDb } = samples[closeness.indexOf(closeness.reduce((a, b) => Math.max(a, b)))]
  return lowerDb > -Infinity || (aim !== undefined && upperDb === 0)
}

/**
 * Weights whose pattern keeps within a mask, or that break it by as little as could be found. Weights that already
 * meet it come back as they are.
 *
 * Each round minimises the violations at a working set of samples, reads the whole mask, and adds the samples that
 * it finds outside. Where the violations won't vanish, all bounds give way together by Morrison's method, which tends
 * to the least worst violation. With upper bounds alone and free amplitudes the problem is convex.
 */
export function solveMask(array: ElementArray, conditions: Conditions, mask: Mask, options: MaskOptions = {}): Weights {
  const read = (weights: Weights): Reading[] => readMask(mask, createField({ ...array, ...weights }, conditions))
  const first = read(array)
  let best = { weights: { amplitude: array.amplitude, phase: array.phase }, excessDb: worstOf(first).excessDb }
  const quiet = (options.quiet ?? [])
    .filter((region) => region.length > 0 && !inBeam(mask, region[region.length >> 1]))
    .flat()
  if (quiet.length > 0) best.excessDb = Infinity
  if (best.excessDb <= 0) return best.weights

  const space = channelSpace(array, options.channels)
  if (space.free < 2) throw new InputError('A mask needs at least two weights that it can set.')
  const working = workingSet(array, conditions, mask, space, first)
  const { constraints } = working
  working.add(quiet.map(({ theta, phi }) => ({ theta, phi, upperDb: QUIET_DB, lowerDb: -Infinity })))

  const variables = options.phaseOnly ? phaseVariables(space) : complexVariables(space)
  const freePower = squaredNorm(freePart(space.present))
  const alike = (values: ComplexVector): ComplexVector =>
    scaled(values, Math.sqrt(freePower / squaredNorm(freePart(values))))
  let mostPower = 0
  const guesses = startsFor(array, conditions, mask, options.steering)
  const starts = (options.phaseOnly ? unsettled(guesses) : guesses).flatMap((weights) => {
    const x = variables.from(alike(space.reduce(toComplex(weights))))
    const peakPower = peakPowerOver(constraints, variables.values(x))
    if (!(peakPower > 0)) return []
    x[x.length - 1] = -Math.log(peakPower) / 2
    mostPower = Math.max(mostPower, (POWER_ALLOWANCE * squaredNorm(variables.values(x))) / peakPower)
    return [x]
  })
  if (starts.length === 0) return best.weights

  let slackDb = -MARGIN_DB
  let stage = 0
  const descend = (from: Float64Array): { x: Float64Array; cost: number; giveDb: number } => {
    const steps = clamp(Math.round(TERMS_PER_ROUND / working.terms()), STEPS_PER_ROUND.least, STEPS_PER_ROUND.most)
    const { cost, shortfallDb } = maskCost(constraints, variables, slackDb, mostPower, mask.aim)
    let step = 0
    // Most solves end in their first rounds, so those count for more.
    const onStep = (): void => options.onProgress?.(Math.sqrt((stage + ++step / steps) / (starts.length + ROUNDS)))
    const found = minimise(cost, from, steps, onStep)
    stage++
    cost(found.x, new Float64Array(from.length))
    return { ...found, giveDb: found.falling ? 0 : GIVE_SHARE * shortfallDb() }
  }

  let state = starts.map(descend).reduce((a, b) => (b.cost < a.cost ? b : a))
  for (let round = 0; ; round++) {
    const weights = space.expand(variables.values(state.x))
    const readings = read(weights)
    const { excessDb } = worstOf(readings)
    if (excessDb < best.excessDb) best = { weights, excessDb }
    if (best.excessDb <= Math.max(0, slackDb + SETTLED_DB) || round === ROUNDS) return best.weights
    working.addWorst(readings.filter((reading) => reading.excessDb > slackDb || reading.levelDb === 0))
    slackDb += state.giveDb
    state = descend(state.x)
  }
}
