import { z } from 'zod'
import type { Conditions } from '../engine/conditions'
import { SPEED_OF_LIGHT } from '../engine/units'

export const FREQUENCY_RANGE_HZ = { min: 1, max: 1e16 }
export const VELOCITY_RANGE = { min: 1, max: 1e9 }

const frequency = z.number().min(FREQUENCY_RANGE_HZ.min).max(FREQUENCY_RANGE_HZ.max)

export const settingsSchema = z.object({
  /** What the hardware and the phases are designed for. */
  designFrequencyHz: frequency.default(2.45e9),
  /** Where the pattern is computed. Null follows the design frequency. */
  analysisFrequencyHz: frequency.nullable().default(null),
  /** Whether every length keeps its size in wavelengths when the design frequency or the medium changes. */
  rescaleHardware: z.boolean().default(true),
  /** Wave speed in m/s. */
  velocity: z.number().min(VELOCITY_RANGE.min).max(VELOCITY_RANGE.max).default(SPEED_OF_LIGHT),
  /** Sound has no polarisation, so only the total field is offered. */
  sound: z.boolean().default(false),
  /** Null is the true far field. */
  rangeM: z.number().positive().nullable().default(null),
  fieldModel: z.enum(['physical', 'classic']).default('physical'),
  /** What a positive phase means on screen. Stored phases are always advances. */
  phaseSense: z.enum(['lead', 'lag']).default('lead'),
  lengthUnit: z.enum(['mm', 'm', 'wavelength']).default('wavelength'),
})

export type Settings = z.infer<typeof settingsSchema>

/** Each with a frequency typical of arrays in that medium. */
export const MEDIA = [
  { label: 'Free space', velocity: SPEED_OF_LIGHT, sound: false, typicalHz: 2.45e9 },
  { label: 'Sound in air', velocity: 343, sound: true, typicalHz: 40e3 },
  { label: 'Sound in water', velocity: 1500, sound: true, typicalHz: 100e3 },
  { label: 'Sound in tissue', velocity: 1540, sound: true, typicalHz: 3e6 },
] as const

export function designConditions(settings: Settings): Conditions {
  return {
    frequencyHz: settings.designFrequencyHz,
    velocity: settings.velocity,
    range: settings.rangeM ?? Infinity,
    model: settings.fieldModel,
  }
}

export function analysisConditions(settings: Settings): Conditions {
  return { ...designConditions(settings), frequencyHz: settings.analysisFrequencyHz ?? settings.designFrequencyHz }
}

/** The λ in which lengths are shown and typed. */
export const designWavelength = (settings: Settings): number => settings.velocity / settings.designFrequencyHz

/** Multiplies a stored phase to give the one shown, and the other way round. */
export const phaseSign = (settings: Settings): 1 | -1 => (settings.phaseSense === 'lead' ? 1 : -1)
