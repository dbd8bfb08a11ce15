// The power pattern as something to walk about on, in steps that suit its lobes.
import { powerAt } from '../field/polarisation'
import type { Sampler } from '../field/sampler'
import type { Accuracy } from '../field/types'
import { add, type Direction, directionOf, dot, normalise, scale, type Vec3 } from '../vector'
import type { Density } from './rings'
import { columnBand, frameAbout, rowBand, type Shape } from './shape'

export interface Terrain {
  /** |F|² in each direction, at the survey's accuracy unless another is given. */
  powers(sights: Vec3[], accuracy?: Accuracy): Float64Array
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
 * width. That is no lobe, but symmetry leads straight to it. So a pattern with steps is read this little way to either
 * side, and the lesser value is taken.
 */
const ASIDE: Vec3 = [1.1e-6, 1.7e-6, 2.3e-6]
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
      const [one, other] = [ASIDE, scale(ASIDE, -1)].map((aside) =>
        powersAt(
          sampler,
          sights.map((sight) => normalise(add(sight, aside))),
          accuracy,
        ),
      )
      return one.map((power, m) => Math.min(power, other[m]))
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
