import { toDegrees } from '../../../engine/units'
import type { Units } from '../../kit/quantity'

/** Phases are stored as advances in degrees, and shown in the design's own sense. */
export function phaseUnits(sign: 1 | -1): Units {
  return { unit: '°', factor: sign, others: { deg: sign, rad: sign * toDegrees(1) } }
}
