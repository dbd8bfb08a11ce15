import type { ElementArray } from '../../engine/array'
import { wavenumber } from '../../engine/conditions'
import { dbToAmplitude } from '../../engine/units'
import { directionOfDegrees } from '../../engine/vector'
import { severalBeams } from '../../engine/weights/beams'
import { advanced, multiplied, scaled, type Weights } from '../../engine/weights/complexWeights'
import type { Focus } from '../../engine/weights/steering'
import type { Design } from '../document'
import { designConditions } from '../settings'
import type { Feed } from './feed'
import { steeringPhases, type Steering } from './steering'

/** A beam besides the steered one. Only delay needs its columns, so they are made on demand and not kept. */
export interface OtherBeam {
  /** Its term in the sum that gives the weights. */
  weights(): Weights
  /** What the shifters would be set to for this beam alone. */
  steering(): Steering
}

/** Adds the design's other beams to an array that is steered to `focus`. */
export function withOtherBeams(
  { beam, settings }: Design,
  array: ElementArray,
  feed: Feed,
  focus: Focus,
): { array: ElementArray; otherBeams: OtherBeam[] } {
  const conditions = designConditions(settings)
  const k = wavenumber(conditions)
  // Only what can be weighted can form another beam.
  const weighted: Feed = { ...feed, steerAt: feed.weightAt === 'subarray' ? 'subarray' : 'element' }
  const first = steeringPhases(array.position, weighted, k, focus).total
  const turnTo = (aim: Focus): Float64Array =>
    steeringPhases(array.position, weighted, k, aim).total.map((value, n) => value - first[n])
  const aims = [beam.steering, ...beam.otherBeams].map((one) => ({ ...directionOfDegrees(one), range: focus.range }))
  const levels = [1, ...beam.otherBeams.map(({ levelDb }) => dbToAmplitude(levelDb))]
  const beams = aims.map((aim, b) => ({ direction: aim, phase: turnTo(aim), level: levels[b] }))
  const { factor, shares } = severalBeams(array, { ...conditions, range: focus.range }, beams)
  const terms = aims.map((aim, b): OtherBeam => ({
    weights: () => advanced({ amplitude: scaled(array.amplitude, shares[b]), phase: array.phase }, turnTo(aim)),
    steering: () => steeringPhases(array.position, feed, k, aim),
  }))
  return { array: { ...array, ...multiplied(array, factor) }, otherBeams: terms.slice(1) }
}
