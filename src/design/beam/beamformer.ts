import { wrapPhase } from '../../engine/units'
import {
  addScaled,
  advanced,
  divided,
  inner,
  multiplied,
  squaredNorm,
  toComplex,
  toWeights,
  type Weights,
} from '../../engine/weights/complexWeights'
import { quantiseAmplitudes, quantisePhases } from '../../engine/weights/quantisation'
import { atMembers, toMembers, type Grouping } from '../../engine/weights/subarrays'
import type { Design } from '../document'
import { indicesOfIds } from '../geometry/ids'
import { analysisConditions } from '../settings'
import { switchedOff } from './failures'
import type { Feed } from './feed'
import type { Plan } from './plan'
import type { Hardware } from './schema'
import type { Steering } from './steering'

function steppedPhases(phase: Float64Array, { phaseBits }: Hardware): Float64Array {
  return phaseBits === null ? phase : quantisePhases(phase, phaseBits)
}

function steppedAmplitudes(
  amplitude: Float64Array,
  { attenuatorBits: bits, attenuatorStepDb: stepDb }: Hardware,
): Float64Array {
  return bits === null ? amplitude : quantiseAmplitudes(amplitude, { bits, stepDb })
}

/** The part of the ideal weights that falls to each subarray's own attenuator and shifter. */
function subarrayShare(ideal: Weights, base: Weights, plan: Plan, { count, of }: Grouping): Weights {
  const { weightAt } = plan.feed
  const amplitude = new Float64Array(count).fill(weightAt === 'element' ? 1 : 0)
  const steered = plan.steering?.subarray ?? new Float64Array(count)
  const phase = steered.slice()
  if (weightAt === 'element') return { amplitude, phase }
  const byHand = new Set(plan.overridden)
  of.forEach((group, n) => {
    const ratio = ideal.amplitude[n] / base.amplitude[n]
    if (byHand.has(n) || !(ratio > amplitude[group] && ratio < Infinity)) return
    amplitude[group] = ratio
    if (weightAt === 'subarray')
      phase[group] = steered[group] + ideal.phase[n] - base.phase[n] - (plan.steering?.total[n] ?? 0)
  })
  // A subarray whose elements are all set by hand passes them through.
  for (const n of plan.overridden) amplitude[of[n]] ||= 1
  return { amplitude, phase }
}

/** What each level of the beamformer is set to at the design frequency. The two multiply to give the weights. */
export interface Stages {
  element: Weights
  subarray: Weights | null
}

/** The settings after their steps: first each subarray's, then each element's, which makes up what it can. */
export function stagesOf(ideal: Weights, base: Weights, plan: Plan, hardware: Hardware): Stages {
  const { grouping, weightAt, steerAt } = plan.feed
  const stepped = ({ amplitude, phase }: Weights): Weights => ({
    amplitude: steppedAmplitudes(amplitude, hardware),
    phase: steppedPhases(phase, hardware),
  })
  if (!grouping) return { element: stepped(ideal), subarray: null }

  const leftBy = (share: Weights): Weights => divided(ideal, atMembers(share, grouping))
  const wanted = subarrayShare(ideal, base, plan, grouping)
  const subarray = stepped(wanted)
  const [own, fixed] = [stepped(leftBy(subarray)), leftBy(wanted)]
  const element = {
    amplitude: (weightAt === 'subarray' ? fixed : own).amplitude,
    phase: (weightAt === 'subarray' && steerAt === 'subarray' ? fixed : own).phase,
  }
  return { element, subarray }
}

function quantised(ideal: Weights, base: Weights, plan: Plan, hardware: Hardware): Weights {
  if (hardware.phaseBits === null && hardware.attenuatorBits === null) return ideal
  const { element, subarray } = stagesOf(ideal, base, plan, hardware)
  const { grouping } = plan.feed
  return grouping && subarray ? multiplied(element, atMembers(subarray, grouping)) : element
}

/** The part of each element's phase at the design frequency that comes from delay, and so grows with frequency. */
function delayedPhases(steering: Steering | null, feed: Feed, hardware: Hardware): Float64Array | null {
  if (!steering) return null
  const shared =
    feed.grouping && steering.subarray && toMembers(steppedPhases(steering.subarray, hardware), feed.grouping)
  const sharedDelay = hardware.subarrays.shifter === 'delay' ? shared : null
  if (hardware.shifter === 'phase' || feed.steerAt === 'subarray') return sharedDelay
  const own = steppedPhases(
    steering.total.map((value, n) => value - (shared?.[n] ?? 0)),
    hardware,
  )
  return own.map((value, n) => value + (sharedDelay?.[n] ?? 0))
}

/**
 * Each of several beams has delays of its own. At f = (1 + δ)f₀, a beam whose term in the weights is wᵦ and whose delays
 * exceed the first beam's by the phases ψᵦ adds wᵦ(e^{jδψᵦ} − 1). All else in the weights goes with the first beam.
 */
function withOwnDelays(stepped: Weights, ideal: Weights, plan: Plan, hardware: Hardware, detuning: number): Weights {
  const { feed, otherBeams, overridden } = plan
  // Beams that are formed from subarrays share the elements' shifters.
  const forming: Hardware = feed.weightAt === 'subarray' ? { ...hardware, shifter: 'phase' } : hardware
  const first = otherBeams.length > 0 && delayedPhases(plan.steering, feed, forming)
  if (!first) return stepped
  // Nulls project the planned weights w₀ and rescale them, and the terms with them, by |w|²/w₀ᴴw.
  const solved = toComplex(ideal)
  const scale = squaredNorm(solved) / (inner(toComplex(plan.array), solved)[0] || 1)
  const sum = toComplex(stepped)
  for (const beam of otherBeams) {
    const term = beam.weights()
    const own = delayedPhases(beam.steering(), feed, forming) ?? first
    const gained = own.map((value, n) => detuning * (value - first[n]))
    for (const n of overridden) gained[n] = 0
    addScaled(sum, toComplex(advanced(term, gained)), scale, 0)
    addScaled(sum, toComplex(term), -scale, 0)
  }
  return toWeights(sum)
}

/** What the hardware makes of the ideal weights at the analysis frequency: its steps, its delays and its failures. */
export function realise({ hardware, settings, beam }: Design, plan: Plan, base: Weights, ideal: Weights): Weights {
  const stepped = quantised(ideal, base, plan, hardware)
  const detuning = analysisConditions(settings).frequencyHz / settings.designFrequencyHz - 1
  const delayed = detuning === 0 ? null : delayedPhases(plan.steering, plan.feed, hardware)?.slice()
  const { amplitude, phase } = delayed ? withOwnDelays(stepped, ideal, plan, hardware, detuning) : stepped
  if (delayed) for (const n of indicesOfIds(plan.ids, beam.overrides.phase.ids)) delayed[n] = 0
  return {
    amplitude: switchedOff(amplitude, plan.failed),
    phase: phase.map((value, n) => wrapPhase(value + (delayed ? detuning * delayed[n] : 0))),
  }
}
