import type { ElementArray } from '../array'
import { spreadOf } from '../geometry/principalAxes'
import { clamp } from '../units'
import { dot, norm, normalise, scale, subtract, vectorAt, type Vec3 } from '../vector'
import { apertureOf, type Aperture, type Span } from './aperture'
import { binomial } from './binomial'
import { chebyshev } from './chebyshev'
import { coordinatesAlong } from './spread'
import { circularTaylor, modifiedTaylor, taylorNbar } from './taylor'
import { blackman, hamming, hann, kaiser, largestMagnitude, scaleToPeak, type Window } from './window'

export const TAPER_TYPES = [
  'uniform',
  'modifiedTaylor',
  'taylor',
  'chebyshev',
  'binomial',
  'hann',
  'hamming',
  'blackman',
  'kaiser',
] as const

export const TAPER_DIRECTIONS = ['x', 'y', 'z', 'xy', 'xz', 'yz', 'radius'] as const

export type Axis = 'x' | 'y' | 'z'

export const AXES: Record<Axis, Vec3> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] }

export interface Taper {
  type: (typeof TAPER_TYPES)[number]
  along: (typeof TAPER_DIRECTIONS)[number]
  /** Below the peak, for both Taylors and Chebyshev. */
  sidelobeDb: number
  nbar: number
  /** For Kaiser. */
  beta: number
}

/** What a taper needs to know of an array. */
export type Placement = Pick<ElementArray, 'position' | 'rotation'>

/** An array thinner than this share of its length is a line. */
const LINE_THICKNESS = 1e-4
/** The elements face one way if the mean of their boresights is at least this long. */
const COMMON_FACING = 0.3
/** The rim is at least this share of half a cell beyond the outermost elements, so that no window silences them. */
const LEAST_RIM = 0.1

/** Joins the weights of a row of cells with straight lines. */
function throughCells(weights: Float64Array): Window {
  const last = weights.length - 1
  return (u) => {
    const at = clamp(((u + 1) * weights.length - 1) / 2, 0, last)
    const below = Math.floor(at)
    return weights[below] + (at - below) * (weights[Math.min(below + 1, last)] - weights[below])
  }
}

/** The taper across `count` cells. Chebyshev and binomial weights depend on that number. */
function windowOf({ type, sidelobeDb, nbar, beta }: Taper, count: number): Window {
  switch (type) {
    case 'uniform':
      return () => 1
    case 'modifiedTaylor':
      return modifiedTaylor(sidelobeDb)
    case 'taylor':
      return taylorNbar(sidelobeDb, nbar)
    case 'chebyshev':
      return throughCells(chebyshev(count, sidelobeDb))
    case 'binomial':
      return throughCells(binomial(count))
    case 'kaiser':
      return kaiser(beta)
    default:
      return { hann, hamming, blackman }[type]
  }
}

/** The window at each coordinate. An element outside the span gets the weight of the end cell. */
function across(window: Window, coordinates: Float64Array, { centre, pitch, count }: Span): Float64Array {
  const edge = 1 - 1 / count
  return coordinates.map((at) => window(clamp((2 * (at - centre)) / (count * pitch), -edge, edge)))
}

function alongAxis(window: (count: number) => Window, position: Float64Array, axis: Vec3): Float64Array | undefined {
  const coordinates = coordinatesAlong(position, axis)
  const span = apertureOf(position).span(coordinates)
  return span.count > 1 ? across(window(span.count), coordinates, span) : undefined
}

/** A window stretched over the array along one axis, or undefined if the array has no width that way. */
export function windowAlong(window: Window, position: Float64Array, axis: Axis): Float64Array | undefined {
  return alongAxis(() => window, position, AXES[axis])
}

/** The way a shallow curved array faces. Its radius is measured across that, as the beam sees it. */
function facingOf({ position, rotation }: Placement): Vec3 | undefined {
  const sum: Vec3 = [0, 0, 0]
  for (let at = 6; at < rotation.length; at += 9) for (let i = 0; i < 3; i++) sum[i] += rotation[at + i]
  if (norm(sum) < (COMMON_FACING * position.length) / 3) return undefined
  const facing = normalise(sum)
  return Math.abs(dot(facing, spreadOf(position).axes[2])) > Math.SQRT1_2 ? facing : undefined
}

function alongRadius(taper: Taper, placement: Placement, aperture: Aperture): Float64Array {
  const { position } = placement
  // Strays are brought to the aperture's edge first, so that one dragged away doesn't widen it for the rest.
  const spans = Object.values(AXES).map((axis) => aperture.span(coordinatesAlong(position, axis)))
  const inside = position.map((at, i) => {
    const { centre, pitch, count } = spans[i % 3]
    const half = ((count - 1) * pitch) / 2
    return clamp(at, centre - half, centre + half)
  })
  const { centre } = spreadOf(inside)
  const facing = facingOf(placement)
  const radii = new Float64Array(position.length / 3).map((_, n) => {
    const offset = subtract(vectorAt(inside, n), centre)
    return norm(facing ? subtract(offset, scale(facing, dot(offset, facing))) : offset)
  })
  const outermost = largestMagnitude(radii)
  const count = Math.min(radii.length, Math.round((2 * outermost) / aperture.pitch()) + 1)
  if (count < 2) return radii.fill(1)
  const halfCell = outermost / (count - 1)
  // An evenly filled disc has the radius √2·rms(r). A lattice cropped to a circle ends there, not half a cell out.
  const disc = Math.sqrt((2 * radii.reduce((sum, radius) => sum + radius ** 2, 0)) / radii.length)
  const isDisc = Math.abs(disc - outermost) < halfCell
  const rim = outermost + (isDisc ? Math.max(disc - outermost, LEAST_RIM * halfCell) : halfCell)
  const window = taper.type === 'taylor' ? circularTaylor(taper.sidelobeDb, taper.nbar) : windowOf(taper, count)
  return radii.map((radius) => window(radius / rim))
}

/**
 * The taper's amplitude at each element, with a largest of 1. It follows the positions on the global axes, so it
 * spans the whole aperture however that was put together. A slanting line is tapered once, not once for each axis.
 * `except` leaves out one axis, for another weighting to take.
 */
export function taperAmplitudes(placement: Placement, taper: Taper, except?: Axis): Float64Array {
  const { position } = placement
  const ones = new Float64Array(position.length / 3).fill(1)
  if (taper.type === 'uniform' || ones.length < 2) return ones
  const { axes, deviations } = spreadOf(position)
  const isLine = deviations[1] <= LINE_THICKNESS * deviations[0]
  if (taper.along === 'radius' && !isLine && !except) {
    return scaleToPeak(alongRadius(taper, placement, apertureOf(position)))
  }
  const names = [...(taper.along === 'radius' ? 'xyz' : taper.along)] as Axis[]
  const factors = names
    .filter((name) => name !== except && !(isLine && except && Math.abs(dot(axes[0], AXES[except])) > LINE_THICKNESS))
    .flatMap((name) => alongAxis((count) => windowOf(taper, count), position, AXES[name]) ?? [])
  return scaleToPeak((isLine ? factors.slice(0, 1) : factors).reduce((a, b) => a.map((value, n) => value * b[n]), ones))
}
