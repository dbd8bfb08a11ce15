import type { ElementArray } from '../../engine/array'
import { createField } from '../../engine/field/field'
import { powerToDb, toRadians } from '../../engine/units'
import { directionOfDegrees } from '../../engine/vector'
import { HELD, type Channels } from '../../engine/weights/channels'
import { toWeights, type Weights } from '../../engine/weights/complexWeights'
import { maximiseDirectivity } from '../../engine/weights/directivity'
import { solveMask } from '../../engine/weights/mask/solveMask'
import { highestPower, nullDirections, powerInNull, type Null } from '../../engine/weights/nullRegion'
import { peakDirection, placeNulls } from '../../engine/weights/nulls'
import { matchedResponse } from '../../engine/weights/response'
import { largestMagnitude } from '../../engine/weights/window'
import type { Design } from '../document'
import { designConditions } from '../settings'
import type { Report } from '../stages'
import { attempt } from './attempt'
import { beamDirection, maskOf } from './masks'
import type { Plan } from './plan'
import type { Beam } from './schema'

export const hasMask = ({ shape }: Beam): boolean => shape === 'mask' || shape === 'ceiling'

export function nullsOf({ nulls, nullMethod }: Beam): Null[] {
  return nulls.map((one) => ({
    ...directionOfDegrees(one),
    width: toRadians(one.widthDeg),
    strength: nullMethod === 'mvdr' ? 10 ** (one.strengthDb / 10) : undefined,
  }))
}

/** What a solver may set: each element or each subarray, but not an element that is off or set by hand. */
function channelsOf({ array, feed, overridden }: Plan): Channels {
  const groups = feed.weightAt === 'subarray' ? feed.grouping?.of : undefined
  const of = new Int32Array(array.count)
  for (const n of overridden) of[n] = HELD
  const numbers = new Int32Array(array.count).fill(HELD)
  let count = 0
  for (let n = 0; n < array.count; n++) {
    const key = groups?.[n] ?? n
    const isHeld = of[n] === HELD || array.amplitude[n] === 0
    if (!isHeld && numbers[key] === HELD) numbers[key] = count++
    of[n] = isHeld ? HELD : numbers[key]
  }
  return { count, of }
}

/** The array with solved weights, as large as those before unless that would change a weight set by hand. */
function withSolved({ array, overridden }: Plan, { amplitude, phase }: Weights): ElementArray {
  const factor = overridden.length > 0 ? 1 : largestMagnitude(array.amplitude) / largestMagnitude(amplitude)
  return { ...array, amplitude: amplitude.map((value) => value * factor), phase }
}

export interface Shaped {
  array: ElementArray
  problem?: string
}

/** Solves for the mask, the ceiling or maximum directivity. */
export function solveShape(design: Design, plan: Plan, report: Report): Shaped {
  const { beam } = design
  const { array } = plan
  const conditions = designConditions(design.settings)
  const solve = (): ElementArray => {
    const channels = channelsOf(plan)
    if (beam.shape === 'directivity') {
      const sensitivity = 10 ** (beam.directivity.sensitivityDb / 10)
      const onProgress = (share: number): void => report('Solving for directivity', share)
      const options = { beam: beamDirection(design, plan), sensitivity, channels, onProgress }
      return withSolved(plan, maximiseDirectivity(array, conditions, options))
    }
    const onProgress = (share: number): void => report('Solving for the mask', share)
    onProgress(0)
    const mask = maskOf(design, plan).value
    if (!mask) return array
    const quiet = nullsOf(beam).map(
      (aim) =>
        attempt(
          () => nullDirections(array, conditions, aim),
          () => [],
        ).value,
    )
    const options = {
      phaseOnly: beam.solveFor === 'phases',
      steering: plan.steering?.total,
      channels,
      quiet,
      onProgress,
    }
    return withSolved(plan, solveMask(array, conditions, mask, options))
  }
  const { value, problem } = attempt(solve, () => array)
  return { array: value, problem }
}

/** What became of one null: its depth with ideal weights, or why it was left out. */
export type NullOutcome = { idealDb: number } | { problem: string }

export interface Nulled {
  array: ElementArray
  outcomes: NullOutcome[]
  /** The gain that the nulls cost the beam. */
  lossDb: number
}

/** MVDR starts from weights that follow each element's own gain and phase towards the beam, under the taper. */
function matchedToBeam(design: Design, plan: Plan): ElementArray {
  const { array, feed, overridden } = plan
  if (feed.grouping) return array
  const matched = toWeights(matchedResponse(array, designConditions(design.settings), beamDirection(design, plan)))
  const most = largestMagnitude(matched.amplitude)
  if (!(most > 0)) return array
  const amplitude = matched.amplitude.map((value, n) => (value / most) * array.amplitude[n])
  for (const n of overridden) [amplitude[n], matched.phase[n]] = [array.amplitude[n], array.phase[n]]
  return { ...array, amplitude, phase: matched.phase }
}

/** Places the nulls on some weights. If they are impossible together, each is left out that fails with those before it. */
export function solveNulls(design: Design, plan: Plan, before: ElementArray): Nulled {
  const { beam } = design
  const conditions = designConditions(design.settings)
  const nulls = nullsOf(beam)
  const run = (): Nulled => {
    const start = beam.nullMethod === 'mvdr' && beam.shape === 'pencil' ? matchedToBeam(design, plan) : before
    const peak = peakDirection(start, conditions, plan.focus ?? undefined)
    const options = { channels: channelsOf(plan), phaseOnly: hasMask(beam) && beam.solveFor === 'phases', peak }
    const place = (chosen: Null[]): ElementArray => withSolved(plan, placeNulls(start, conditions, chosen, options))
    const problems = new Map<Null, string>()
    const oneByOne = (): ElementArray =>
      nulls.reduce((placed, aim, at) => {
        const chosen = nulls.slice(0, at + 1).filter((other) => !problems.has(other))
        const { value, problem } = attempt(
          () => place(chosen),
          () => placed,
        )
        if (problem) problems.set(aim, problem)
        return value
      }, before)
    const array = attempt(() => place(nulls), oneByOne).value

    const field = createField(array, conditions)
    const peakPower = highestPower(field, [peak])
    const power = ({ amplitude }: Weights): number => amplitude.reduce((sum, value) => sum + value * value, 0)
    const gainBefore = highestPower(createField(start, conditions), [peak]) / power(start)
    const outcomes = nulls.map((aim): NullOutcome => {
      const problem = problems.get(aim)
      return problem ? { problem } : { idealDb: powerToDb(powerInNull(field, array, conditions, aim) / peakPower) }
    })
    return { array, outcomes, lossDb: array === before ? 0 : powerToDb((gainBefore * power(array)) / peakPower) }
  }
  const { value, problem = '' } = attempt<Nulled | null>(run, () => null)
  return value ?? { array: before, outcomes: nulls.map(() => ({ problem })), lossDb: 0 }
}
