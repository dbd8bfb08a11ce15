import type { ElementArray } from '../../array'
import { wavelength, type Conditions } from '../../conditions'
import { elementPattern } from '../../elements/pattern'
import { InputError } from '../../errors'
import { directionsOf } from '../../field/directions'
import { magnitudeAt, type Polarisation } from '../../field/polarisation'
import type { Accuracy, Field } from '../../field/types'
import { amplitudeToDb } from '../../units'
import type { Direction, Vec3 } from '../../vector'
import { extentAlong } from '../spread'

/** Limits in one direction, in dB relative to the highest level among all of a mask's samples. */
export interface MaskSample extends Direction {
  /** 0 where there is no bound. */
  upperDb: number
  /** −∞ where there is no bound. */
  lowerDb: number
}

/** Bounds on a pattern, sampled closely enough for one array. */
export interface Mask {
  samples: MaskSample[]
  polarisation: Polarisation
  /** How many samples to a lobe a solver should start with. */
  startDensity: number
  /** Where the beam should point, if the bounds don't say. It is one of the samples. */
  aim?: MaskSample
  /** For a ceiling: the full width that it leaves for the main lobe in radians, and its bounds towards any unit vector. */
  ceiling?: { mainLobe: number; sampleAt(vector: Vec3): MaskSample }
  /** The samples round one, a share of a step away, if a lobe's top could hide between steps. */
  around?: (sample: MaskSample, share: number) => MaskSample[]
}

export interface Reading {
  sample: MaskSample
  levelDb: number
  /** How far the level is outside its bounds. Negative is inside, and −∞ is unbounded. */
  excessDb: number
}

const MOST_SAMPLES = 600_000
/** The most that a lobe's top can stand above its highest sample, in a mask that has `around`. */
const HIDDEN_DB = 1
const MOST_CLIMBS = 3000
const CLIMB_SHARES = [0.4, 0.15]

/** A mask is met if the pattern is outside it by no more than this, which is below what is shown. */
export const MET_WITHIN_DB = 0.005

export function checkSampleCount(count: number): void {
  if (count <= MOST_SAMPLES) return
  throw new InputError('The array is too many wavelengths across for this mask. Use a taper, or a mask on one cut.')
}

/** The width of a lobe, in direction cosine along a unit axis. The element patterns count as part of the size. */
export function lobeWidth(array: ElementArray, conditions: Conditions, axis: Vec3): number {
  const radius = array.designs.reduce((most, design) => Math.max(most, elementPattern(design, conditions).radius), 0)
  const lambda = wavelength(conditions)
  return lambda / (extentAlong(array.position, axis) + 2 * radius + lambda)
}

/** The pattern at every sample, and at the tops of the lobes that come nearest their bounds. */
export function readMask(mask: Mask, field: Field): Reading[] {
  const measure = (samples: MaskSample[], accuracy: Accuracy): number[] => {
    const values = field.at(directionsOf(samples), accuracy)
    return samples.map(({ phi }, m) => amplitudeToDb(magnitudeAt(values, m, mask.polarisation, phi)))
  }
  const { around } = mask
  const levels = measure(mask.samples, around ? 'surface' : 'exact')
  const readings = mask.samples.map((sample, m) => ({ sample, levelDb: levels[m], excessDb: 0 }))
  const rate = (): void => {
    const peakDb = readings.reduce((most, { levelDb }) => Math.max(most, levelDb), -Infinity)
    for (const reading of readings) {
      const { upperDb, lowerDb } = reading.sample
      const levelDb = reading.levelDb - peakDb
      reading.excessDb = Math.max(upperDb < 0 ? levelDb - upperDb : -Infinity, lowerDb - levelDb)
    }
    peak = peakDb
  }
  let peak = 0
  rate()

  if (around) {
    const worstDb = worstOf(readings).excessDb
    const highest = (candidates: Reading[], key: 'levelDb' | 'excessDb', count: number): Reading[] =>
      candidates.sort((a, b) => b[key] - a[key]).slice(0, count)
    const nearBound = readings.filter(({ excessDb }) => excessDb > worstDb - HIDDEN_DB)
    const nearPeak = readings.filter(({ levelDb }) => levelDb > peak - HIDDEN_DB)
    const chosen = new Set([...highest(nearBound, 'excessDb', MOST_CLIMBS), ...highest(nearPeak, 'levelDb', 8)])
    const climbers = [...chosen].map((reading) => ({ ...reading }))
    for (const share of CLIMB_SHARES) {
      const moves = climbers.flatMap((climber) =>
        around(climber.sample, share)
          .filter(({ upperDb }) => upperDb === climber.sample.upperDb)
          .map((sample) => ({ climber, sample })),
      )
      const found = measure(
        moves.map(({ sample }) => sample),
        'exact',
      )
      moves.forEach(({ climber, sample }, m) => {
        if (found[m] > climber.levelDb) Object.assign(climber, { sample, levelDb: found[m] })
      })
    }
    readings.push(...climbers)
    rate()
  }
  for (const reading of readings) reading.levelDb -= peak
  return readings
}

export function worstOf(readings: Reading[]): Reading {
  return readings.reduce((worst, reading) => (reading.excessDb > worst.excessDb ? reading : worst))
}
