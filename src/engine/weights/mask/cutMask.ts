import type { ElementArray } from '../../array'
import type { Conditions } from '../../conditions'
import { InputError } from '../../errors'
import { evenAngles } from '../../field/directions'
import type { Polarisation } from '../../field/polarisation'
import { spreadOf } from '../../geometry/principalAxes'
import { toDegrees, toRadians } from '../../units'
import type { Direction } from '../../vector'
import { profileLevel, type ProfilePoint } from '../fourier'
import { checkSampleCount, lobeWidth, MET_WITHIN_DB, type Mask } from './mask'

/** A circle on the sphere: θ varies at a fixed φ, or φ at a fixed θ. */
export interface CutPlane {
  varies: 'theta' | 'phi'
  fixedDeg: number
}

/** Each bound holds only between its first and last points. */
export interface CutBounds extends CutPlane {
  upper: ProfilePoint[]
  lower: ProfilePoint[]
  polarisation: Polarisation
}

/** At this many samples to a lobe, its top is within 0.005 dB of one. */
const SAMPLES_PER_LOBE = 48
const START_DENSITY = 5
/** Samples this far to each side of a corner see both levels of a step. */
const BESIDE_DEG = 1e-6

export function directionOnCut({ varies, fixedDeg }: CutPlane, angleDeg: number): Direction {
  const [angle, fixed] = [angleDeg, fixedDeg].map(toRadians)
  return varies === 'theta' ? { theta: angle, phi: fixed } : { theta: fixed, phi: angle }
}

/** A θ cut keeps to the front, ±90°, unless its bounds go further. */
export function cutReachDeg({ varies, upper, lower }: CutBounds): number {
  return varies === 'theta' && [...upper, ...lower].every(({ angleDeg }) => Math.abs(angleDeg) <= 90) ? 90 : 180
}

/** The width in degrees of the narrowest lobe that the array can make. */
export function narrowestLobeDeg(array: ElementArray, conditions: Conditions): number {
  return toDegrees(Math.min(...spreadOf(array.position).axes.map((axis) => lobeWidth(array, conditions, axis))))
}

export function cutMask(array: ElementArray, conditions: Conditions, bounds: CutBounds): Mask {
  const { upper, lower, polarisation } = bounds
  const reach = cutReachDeg(bounds)
  const steps = Math.ceil((2 * reach * SAMPLES_PER_LOBE) / narrowestLobeDeg(array, conditions))
  checkSampleCount(steps)
  const corners = [...upper, ...lower].flatMap(({ angleDeg }) => [angleDeg - BESIDE_DEG, angleDeg + BESIDE_DEG])
  const angles = [...evenAngles(-reach, reach, steps), ...corners].filter((angle) => Math.abs(angle) < reach)
  const samples = angles
    .sort((a, b) => a - b)
    .map((angleDeg) => {
      const upperDb = Math.min(0, profileLevel(upper, angleDeg) ?? 0)
      const lowerDb = profileLevel(lower, angleDeg) ?? -Infinity
      if (lowerDb > upperDb + BESIDE_DEG) {
        const place = angleDeg.toFixed(1).replace('-', '−')
        throw new InputError(`The mask's lower bound is above its upper bound at ${place}°, so no pattern fits.`)
      }
      return { ...directionOnCut(bounds, angleDeg), upperDb, lowerDb }
    })
  if (samples.every(({ upperDb, lowerDb }) => upperDb === 0 && lowerDb === -Infinity)) {
    throw new InputError('The mask has no bounds yet. Draw one, or start from a preset.')
  }
  if (samples.every(({ upperDb }) => upperDb < -MET_WITHIN_DB)) {
    throw new InputError("The mask's levels are relative to the peak, so its upper bound must reach 0 dB somewhere.")
  }
  return { samples, polarisation, startDensity: START_DENSITY }
}
