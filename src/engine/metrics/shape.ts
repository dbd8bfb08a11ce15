// How fast an array's pattern can vary, from its size. A source a distance d off the line of sight turns its phase by
// kd for each radian that the observer moves, so kd bounds the harmonics. The sphere is ruled about whichever pole
// makes that cheapest: the normal of a plate, or the axis of a line.
import type { ElementArray } from '../array'
import { type Conditions, wavenumber } from '../conditions'
import type { Family } from '../field/families'
import { boxOf } from '../field/sum/sources'
import { spreadOf } from '../geometry/principalAxes'
import { cross, dot, norm, normalise, type Vec3, vectorAt } from '../vector'
import { type Horizons, horizonsOf } from './horizons'

/** The highest harmonics, with θ and φ measured in the `frame`, whose third axis is the pole. */
export interface Bands {
  frame: Vec3[]
  /** In θ they are at most flat·|cos θ| + tall·sin θ + even. */
  flat: number
  tall: number
  even: number
  /** In φ they are at most min(wide·sin θ, widest) + element·sin θ + 1. */
  wide: number
  widest: number
  element: number
}

export interface Shape extends Bands {
  horizons: Horizons
}

export interface Symmetry {
  /** The axis of a line of elements in free space. */
  line?: Vec3
  /** The normal of a flat array in free space. */
  mirror?: Vec3
  /** Axes about which the pattern may have a level ridge. */
  axes: Vec3[]
}

export interface Layout {
  /** The greatest distance across the array and its elements, in wavelengths. */
  across: number
  shape: Shape
  symmetry: Symmetry
  /** Whether a survey made for another shape would do for this array. */
  fits(other: Shape): boolean
}

/** What a vector pattern adds to the harmonics of its size alone. */
const PATTERN_HARMONICS = 2
/** Where the phase is stationary, as at a plate's horizon, lobes are about 1/√(kd) wide. */
const STATIONARY = 1.5
/** The first pole tried has a horizon for its equator, so another must be this much cheaper. */
const PREFERENCE = 1.3
/** An array is flat, or a line, if its rms departure from that is under this many radians of phase. */
const THIN = 0.1
/** A survey has this much in hand. */
const SLACK = 1.1
/** No element is taken as nearer the observer than λ/4π, which is this phase. */
const NEAREST = 0.5
const SAME_AXIS = 1 - 1e-12
const LATITUDES = Array.from({ length: 9 }, (_, i) => (i * Math.PI) / 16)

export const rowBand = ({ flat, tall, even }: Bands, theta: number): number =>
  flat * Math.abs(Math.cos(theta)) + tall * Math.sin(theta) + even

export const columnBand = ({ wide, widest, element }: Bands, theta: number): number =>
  Math.min(wide * Math.sin(theta), widest) + element * Math.sin(theta) + 1

/** How many directions cover the sphere with one to each lobe of the field. */
export function lobeCount(bands: Bands): number {
  const weights = LATITUDES.map((_, i) => (i === 0 || i === LATITUDES.length - 1 ? 0.5 : 1))
  const sum = LATITUDES.reduce(
    (total, theta, i) => total + weights[i] * rowBand(bands, theta) * columnBand(bands, theta),
    0,
  )
  return (2 * sum) / (LATITUDES.length - 1)
}

/** Right-handed axes with `pole` third, whose first is as near to +x as it can be. */
export function frameAbout(pole: Vec3): Vec3[] {
  const second = normalise(cross(pole, Math.abs(pole[0]) < 0.9 ? [1, 0, 0] : [0, 0, 1]))
  return [cross(second, pole), second, pole]
}

/** The furthest that any point is from `centre`, and from the line through it along `axis`; and the rms of each part. */
function reachOf(
  points: Float64Array,
  centre: Vec3,
  axis: Vec3,
): Record<'all' | 'off' | 'rmsOff' | 'rmsAlong', number> {
  let [all, off, offSum, alongSum] = [0, 0, 0, 0]
  for (let at = 0; at < points.length; at += 3) {
    const x = points[at] - centre[0]
    const y = points[at + 1] - centre[1]
    const z = points[at + 2] - centre[2]
    const square = x * x + y * y + z * z
    const along = (x * axis[0] + y * axis[1] + z * axis[2]) ** 2
    if (square > all) all = square
    if (square - along > off) off = square - along
    offSum += Math.max(0, square - along)
    alongSum += along
  }
  const count = points.length / 3
  return {
    all: Math.sqrt(all),
    off: Math.sqrt(off),
    rmsOff: Math.sqrt(offSum / count),
    rmsAlong: Math.sqrt(alongSum / count),
  }
}

/** The positions of the elements that radiate, times k. */
function phasePositions({ position }: ElementArray, families: Family[], k: number): Float64Array {
  const points = new Float64Array(3 * families.reduce((sum, { members }) => sum + members.length, 0))
  let at = 0
  for (const { members } of families) {
    for (let i = 0; i < members.length; i++) for (let j = 0; j < 3; j++) points[at++] = k * position[3 * members[i] + j]
  }
  return points
}

/** How much nearer than the range the observer comes to an element, as a ratio: all detail is magnified by that. */
function magnification(points: Float64Array, range: number): number {
  if (range === Infinity) return 1
  let gap = range
  for (let at = 0; at < points.length; at += 3) {
    gap = Math.min(gap, Math.abs(range - Math.sqrt(points[at] ** 2 + points[at + 1] ** 2 + points[at + 2] ** 2)))
  }
  return Math.max(1, range / Math.max(gap, NEAREST))
}

/** Bounds that all hold about this pole, with lengths as phases. `size` is that of the largest element. */
function boundsAbout(pole: Vec3, points: Float64Array, size: number, range: number, zoom: number): Bands[] {
  const frame = frameAbout(pole)
  const box = boxOf(points, 3, frame)
  const reach = reachOf(points, box.centre, pole)
  const own = Math.min(size * zoom, size + range) + STATIONARY * (zoom - 1)
  // Seen from a finite range, an array off the origin also moves against its own centre.
  const element = own + (norm(box.centre) * reach.all * zoom ** 2) / range
  const [flat, tall] = [zoom * reach.off, zoom * box.half[2]]
  const columns = { frame, wide: flat, widest: flat, element }
  const bounds = [
    { ...columns, flat, tall, even: STATIONARY * Math.sqrt(flat + tall) + element + 1 },
    { ...columns, flat: 0, tall: 0, even: zoom * reach.all + element + 1 },
  ]
  if (range === Infinity) return bounds
  // However near it is, no source's distance changes faster than the lesser of the range and its own radius.
  const { all, off } = reachOf(points, [0, 0, 0], pole)
  return [
    ...bounds,
    { frame, flat: 0, tall: 0, even: Math.min(range, all) + own + 1, wide: range, widest: off, element: own },
  ]
}

const within = (bands: Bands, limit: Bands): boolean =>
  LATITUDES.every((theta) => [rowBand, columnBand].every((band) => band(bands, theta) <= SLACK * band(limit, theta)))

export function layoutOf(array: ElementArray, conditions: Conditions, families: Family[]): Layout {
  const k = wavenumber(conditions)
  const range = k * conditions.range
  const points = phasePositions(array, families, k)
  const zoom = magnification(points, range)
  const size = families.reduce(
    (most, { design, pattern }) => Math.max(most, design.type === 'iso' ? 0 : k * pattern.radius + PATTERN_HARMONICS),
    0,
  )
  const horizons = horizonsOf(array, families, conditions.range)
  const { centre: mean, axes } = spreadOf(points)
  const [localX, , localZ] = [0, 1, 2].map((axis) => vectorAt(array.rotation, 3 * families[0].members[0] + axis))
  const aboutLongest = reachOf(points, mean, axes[0])
  const isPoint = aboutLongest.all < THIN
  const normal = isPoint ? localZ : axes[2]
  const isFree = points.length > 3 && families.every(({ pattern }) => !pattern.halfSpace)

  const poles = [horizons.main[0]?.normal ?? (isPoint ? localX : axes[2]), axes[2], axes[0]].filter((pole, i, all) =>
    all.slice(0, i).every((earlier) => Math.abs(dot(pole, earlier)) < SAME_AXIS),
  )
  const [{ bands }] = poles
    .flatMap((pole, i) =>
      boundsAbout(pole, points, size, range, zoom).map((bound) => ({
        bands: bound,
        cost: lobeCount(bound) * (i > 0 ? PREFERENCE : 1),
      })),
    )
    .sort((a, b) => a.cost - b.cost)

  return {
    across: (aboutLongest.all + Math.max(0, size - PATTERN_HARMONICS)) / Math.PI,
    shape: { ...bands, horizons },
    symmetry: {
      line: isFree && !isPoint && aboutLongest.rmsOff < THIN ? axes[0] : undefined,
      mirror: isFree && reachOf(points, mean, normal).rmsAlong < THIN ? normal : undefined,
      axes: [axes[0], axes[2], localX, localZ],
    },
    fits: (other) =>
      JSON.stringify(other.horizons) === JSON.stringify(horizons) &&
      boundsAbout(other.frame[2], points, size, range, zoom).some((bound) => within(bound, other)),
  }
}
