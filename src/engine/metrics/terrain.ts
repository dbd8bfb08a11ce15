// The power pattern as something to walk about on, in steps that suit its lobes.
import { powerAt } from '../field/polarisation'
import type { Sampler } from '../field/sampler'
import type { Accuracy } from '../field/types'
import { toRadians } from '../units'
import { add, type Direction, directionOf, dot, normalise, scale, type Vec3 } from '../vector'
import type { Density } from './rings'
import { columnBand, frameAbout, rowBand, type Shape } from './shape'

export interface Terrain {
  /** |F|² in each direction, at the survey's accuracy unless another is given. */
  powers(sights: Vec3[], accuracy?: Accuracy): Float64Array
  /** `sight` itself, unless it is on a line where horizons meet: then the direction beside it that `powers` reads. */
  offSeam(sight: Vec3): Vec3
  /** Returns what gives the direction so many of the survey's cells from `sight`, across its rings and along them. */
  around(sight: Vec3): (across: number, along: number) => Vec3
  /** The survey's least step, in radians. */
  finest: number
  /** How many samples the survey has to each lobe. */
  density: number
  /** The error of a sample's amplitude, as a share of the peak's. */
  noise: number
  /** A dip of less than this share of the amplitude parts nothing. */
  ripple: number
}

const NOISE = { surface: 3e-5, exact: 1e-7 }
/** 0.02 dB, and 0.1 dB for a pattern from a file, which is rounded and interpolated. */
const RIPPLE = { analytic: 0.0023, sampled: 0.0115 }
/**
 * Where two opposite horizons meet, as on a box or a cylinder, the elements of both sides are seen along a line of no
 * width. That is no lobe, but symmetry leads straight to it. So a pattern with steps is read at the corners of a
 * triangle this many radians from the direction, which no such line can cover, and the least value is taken.
 */
const ASIDE = 3e-6
/** A direction whose power differs from the least corner's by more than this share is on such a line. */
const SEAM_STEP = 1e-3
/** Turned so that none lies on a line along either axis. */
const CORNER_ANGLES = [15, 135, 255].map(toRadians)
/** Within this many cells of the pole, rings are too tight to step along. */
const POLAR_CELLS = 2

export const anglesIn = (frame: Vec3[], sight: Vec3): Direction =>
  directionOf([dot(frame[0], sight), dot(frame[1], sight), dot(frame[2], sight)])

export function sightIn([x, y, z]: Vec3[], theta: number, phi: number): Vec3 {
  const a = Math.sin(theta) * Math.cos(phi)
  const b = Math.sin(theta) * Math.sin(phi)
  const c = Math.cos(theta)
  return [a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]]
}

export const reflected = (sight: Vec3, normal: Vec3): Vec3 => add(sight, scale(normal, -2 * dot(sight, normal)))

/** `sight` turned about `axis` to the same side of it as `side`. */
export function slideTo(sight: Vec3, side: Vec3, axis: Vec3): Vec3 {
  const frame = frameAbout(axis)
  return sightIn(frame, anglesIn(frame, sight).theta, anglesIn(frame, side).phi)
}

function cornersAbout(sight: Vec3): Vec3[] {
  const [first, second] = frameAbout(sight)
  return CORNER_ANGLES.map((angle) =>
    normalise(add(sight, add(scale(first, ASIDE * Math.cos(angle)), scale(second, ASIDE * Math.sin(angle))))),
  )
}

function powersAt(sampler: Sampler, sights: Vec3[], accuracy: Accuracy): Float64Array {
  const batch = new Float64Array(3 * sights.length)
  for (let m = 0; m < sights.length; m++) for (let i = 0; i < 3; i++) batch[3 * m + i] = sights[m][i]
  const field = sampler.sample(batch, accuracy)
  const powers = new Float64Array(sights.length)
  for (let m = 0; m < sights.length; m++) powers[m] = powerAt(field, m)
  return powers
}

export function createTerrain(
  sampler: Sampler,
  shape: Shape,
  density: Density,
  usual: Accuracy,
  isSampled: boolean,
): Terrain {
  const { frame } = shape
  return {
    finest: Math.PI / (density.rows * (Math.hypot(shape.flat, shape.tall) + shape.even)),
    density: density.columns,
    noise: NOISE[usual],
    ripple: isSampled ? RIPPLE.sampled : RIPPLE.analytic,
    powers(sights, accuracy = usual) {
      if (!shape.horizons.ragged) return powersAt(sampler, sights, accuracy)
      const powers = powersAt(sampler, sights.flatMap(cornersAbout), accuracy)
      return Float64Array.from(sights, (_, m) => Math.min(powers[3 * m], powers[3 * m + 1], powers[3 * m + 2]))
    },
    offSeam(sight) {
      if (!shape.horizons.ragged) return sight
      const corners = cornersAbout(sight)
      const [on, ...beside] = powersAt(sampler, [sight, ...corners], 'exact')
      const least = Math.min(...beside)
      return Math.abs(on - least) <= SEAM_STEP * least ? sight : corners[beside.indexOf(least)]
    },
    around(sight) {
      const { theta, phi } = anglesIn(frame, sight)
      const rowStep = Math.PI / (density.rows * rowBand(shape, theta))
      if (Math.sin(theta) < POLAR_CELLS * rowStep) {
        const [first, second] = frameAbout(sight)
        return (across, along) =>
          normalise(add(sight, add(scale(first, across * rowStep), scale(second, along * rowStep))))
      }
      const columnStep = Math.PI / (density.columns * columnBand(shape, theta))
      return (across, along) => sightIn(frame, theta + across * rowStep, phi + along * columnStep)
    },
  }
}
