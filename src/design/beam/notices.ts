import { amplitudeToDb } from '../../engine/units'
import type { Weights } from '../../engine/weights/complexWeights'
import { attenuatorRangeDb } from '../../engine/weights/quantisation'
import { UNIFORM_SIDELOBE_DB } from '../../engine/weights/taylor'
import { largestMagnitude } from '../../engine/weights/window'
import type { Design } from '../document'
import type { Notice } from '../stages'
import { fixed } from '../wording'
import type { Plan } from './plan'
import type { BeamReport } from './resolve'

const NOTABLE_LOSS_DB = 3

function attenuatorWarning({ hardware }: Design, { feed }: Plan, { amplitude }: Weights): string | undefined {
  if (hardware.attenuatorBits === null) return undefined
  const stepDb = hardware.attenuatorStepDb
  const rangeDb = attenuatorRangeDb({ bits: hardware.attenuatorBits, stepDb }) * (feed.weightAt === 'both' ? 2 : 1)
  const least = amplitude.reduce((lowest, value) => (value > 0 ? Math.min(lowest, value) : lowest), Infinity)
  const spanDb = amplitudeToDb(largestMagnitude(amplitude) / least)
  if (!(spanDb > rangeDb + stepDb)) return undefined
  return `The weights span ${fixed(spanDb, 1)} dB but the attenuators reach ${fixed(rangeDb, 1)} dB: add bits or enlarge the step.`
}

export function beamNotices(design: Design, plan: Plan, ideal: Weights, report: BeamReport): Notice[] {
  const { taper } = design.beam
  const leftOut = report.nulls.flatMap((outcome) => ('problem' in outcome ? outcome.problem : []))
  const warnings = [
    ...report.problems,
    ...new Set(leftOut),
    report.nullLossDb > NOTABLE_LOSS_DB &&
      `The nulls cost the beam ${fixed(report.nullLossDb, 1)} dB: narrow them or move them away from it.`,
    taper.type === 'modifiedTaylor' &&
      taper.sidelobeDb < UNIFORM_SIDELOBE_DB &&
      `A modified Taylor taper is uniform below ${fixed(UNIFORM_SIDELOBE_DB, 2)} dB: ask for lower sidelobes.`,
    plan.focus !== null &&
      design.beam.overrides.phase.ids.length >= plan.array.count &&
      report.overridden === plan.array.count &&
      'Every phase is set by hand, so steering has no effect: clear the weights set by hand under Beam.',
    attenuatorWarning(design, plan, ideal),
  ]
  return warnings.flatMap((text) => (text ? { level: 'warning', text } : []))
}
