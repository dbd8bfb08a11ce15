// The beam and the hardware in a few words, for folded sections and reports.
import { counted, fixed } from '../wording'
import { SHAPE_LABELS, TAPER_LABELS } from './labels'
import type { BeamReport } from './resolve'
import type { Beam, Hardware } from './schema'

const listed = (parts: (string | false)[]): string => parts.filter(Boolean).join(', ')

export const hasSidelobeLevel = ({ type }: Beam['taper']): boolean =>
  type === 'chebyshev' || type === 'modifiedTaylor' || type === 'taylor'

/** Empty for one beam in the far field. */
export function summariseShape({ shape, steering }: Beam): string {
  return listed([
    shape !== 'pencil' && SHAPE_LABELS[shape],
    steering.enabled && steering.focusM !== null && 'focused',
    steering.enabled && steering.sectorDeg !== null && `±${steering.sectorDeg}° active`,
  ])
}

export function summariseBeam(beam: Beam): string {
  const { taper, steering, nulls } = beam
  return listed([
    TAPER_LABELS[taper.type] + (hasSidelobeLevel(taper) ? ` ${taper.sidelobeDb} dB` : ''),
    steering.enabled && `steered to θ ${fixed(steering.thetaDeg, 1)}°, φ ${fixed(steering.phiDeg, 1)}°`,
    summariseShape(beam),
    nulls.length > 0 && counted(nulls.length, 'null'),
  ])
}

export function summariseHardware(
  hardware: Hardware,
  { subarrays, failed }: Pick<BeamReport, 'subarrays' | 'failed'>,
): string {
  const { phaseBits, attenuatorBits, efficiencyPercent, shifter } = hardware
  const steerAt = subarrays > 0 ? hardware.subarrays.steerAt : 'element'
  const delayed =
    (shifter === 'delay' && steerAt !== 'subarray') || (hardware.subarrays.shifter === 'delay' && steerAt !== 'element')
  const summary = listed([
    phaseBits !== null && `${phaseBits}-bit phase`,
    attenuatorBits !== null && `${attenuatorBits}-bit attenuators`,
    subarrays > 0 && counted(subarrays, 'subarray'),
    delayed && 'time delay',
    failed > 0 && `${failed.toLocaleString('en')} failed`,
    efficiencyPercent < 100 && `${efficiencyPercent} % efficient`,
  ])
  return summary || 'Ideal'
}
