import type { Property } from '../../../design/geometry/properties'
import { LARGEST_ANGLE_DEG, LONGEST_M } from '../../../design/geometry/schema'
import { designWavelength, phaseSign, type Settings } from '../../../design/settings'
import { clamp, FLOOR_DB, toDegrees } from '../../../engine/units'
import { DEGREES, lengthUnits, plainUnits, type Bounds, type Units } from '../../kit/quantity'

const LOUDEST_DB = 100
const SHOWN_WAVELENGTHS = 1e-4

/** Phases are stored as advances in degrees, and shown in the design's own sense. */
export function phaseUnits(sign: 1 | -1): Units {
  return { unit: '°', factor: sign, others: { deg: sign, rad: sign * toDegrees(1) } }
}

export interface PropertyScale {
  units: Units
  bounds: Bounds
  /** Stored values that differ by less are the same, for all that the field can tell. */
  resolution: number
  /** How many are worth showing. */
  decimals: number
}

/** How one of an element's numbers is shown and typed. */
export function scaleOf(property: Property, settings: Settings): PropertyScale {
  const fineness = { resolution: 1e-9, decimals: 2 }
  if (property === 'amplitudeDb')
    return { units: plainUnits('dB'), bounds: { min: FLOOR_DB, max: LOUDEST_DB }, ...fineness }
  if (property === 'phaseDeg') return { units: phaseUnits(phaseSign(settings)), bounds: {}, ...fineness }
  if (property.endsWith('Deg')) {
    return { units: DEGREES, bounds: { min: -LARGEST_ANGLE_DEG, max: LARGEST_ANGLE_DEG }, ...fineness }
  }
  const wavelength = designWavelength(settings)
  const units = lengthUnits(settings.lengthUnit, wavelength)
  const decimals = clamp(Math.round(Math.log10(units.factor / (SHOWN_WAVELENGTHS * wavelength))), 0, 12)
  return { units, bounds: { min: -LONGEST_M, max: LONGEST_M }, resolution: fineness.resolution * wavelength, decimals }
}

/** Clears the rounding error from a value that should be zero. */
export const denoised = (value: number, { resolution }: PropertyScale): number =>
  Math.abs(value) < resolution ? 0 : value
