import { wrapPhase } from '../../engine/units'
import type { Weights } from '../../engine/weights/complexWeights'
import { quantiseAmplitudes, quantisePhases } from '../../engine/weights/quantisation'
import { toMembers, type Grouping } from '../../engine/weights/subarrays'
import type { Design } from '../document'
import { indicesOfIds } from '../geometry/ids'
import { analysisConditions } from '../settings'
import { switchedOff } from './failures'
import type { Plan } from './plan'
import type { Hardware } from './schema'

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
  return { amplitude, phase }
}

/** The weights after their steps, first at each subarray and then at each element, which makes up what it can. */
function quantised(ideal: Weights, base: Weights, plan: Plan, hardware: Hardware): Weights {
  const { grouping, weightAt, steerAt } = plan.feed
  if (hardware.phaseBits === null && hardware.attenuatorBits === null) return ideal
  if (!grouping)
    return { amplitude: steppedAmplitudes(ideal.amplitude, hardware), phase: steppedPhases(ideal.phase, hardware) }

  const wanted = subarrayShare(ideal, base, plan, grouping)
  const [wantedGain, gain] = [wanted.amplitude, steppedAmplitudes(wanted.amplitude, hardware)].map((values) =>
    toMembers(values, grouping).map((value) => value || 1),
  )
  const [wantedShift, shift] = [wanted.phase, steppedPhases(wanted.phase, hardware)].map((values) =>
    toMembers(values, grouping),
  )
  const ownGain =
    weightAt === 'subarray'
      ? ideal.amplitude.map((value, n) => value / wantedGain[n])
      : steppedAmplitudes(
          ideal.amplitude.map((value, n) => value / gain[n]),
          hardware,
        )
  const ownShift =
    weightAt === 'subarray' && steerAt === 'subarray'
      ? ideal.phase.map((value, n) => value - wantedShift[n])
      : steppedPhases(
          ideal.phase.map((value, n) => value - shift[n]),
          hardware,
        )
  return { amplitude: ownGain.map((value, n) => value * gain[n]), phase: ownShift.map((value, n) => value + shift[n]) }
}

/** The part of each element's phase at the design frequency that comes from delay, and so grows with frequency. */
function delayedPhases({ feed, steering }: Plan, hardware: Hardware): Float64Array | null {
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

/** What the hardware makes of the ideal weights at the analysis frequency: its steps, its delays and its failures. */
export function realise({ hardware, settings, beam }: Design, plan: Plan, base: Weights, ideal: Weights): Weights {
  const { amplitude, phase } = quantised(ideal, base, plan, hardware)
  const detuning = analysisConditions(settings).frequencyHz / settings.designFrequencyHz - 1
  const delayed = detuning === 0 ? null : delayedPhases(plan, hardware)?.slice()
  if (delayed) for (const n of indicesOfIds(plan.ids, beam.overrides.phase.ids)) delayed[n] = 0
  return {
    amplitude: switchedOff(amplitude, plan.failed),
    phase: phase.map((value, n) => wrapPhase(value + (delayed ? detuning * delayed[n] : 0))),
  }
}
