import type { ElementArray } from '../../array'
import { TWO_PI } from '../../units'
import type { Vec3 } from '../../vector'
import { ORIENTED_NUMBERS, SOURCE_NUMBERS } from './assembly/layout'

/** Point sources as the kernel takes them: x, y, z in wavelengths, phase in turns and amplitude. */
export type Sources = Float64Array

export const PHASE = 3
export const AMPLITUDE = 4

export const countOf = (sources: Sources): number => sources.length / SOURCE_NUMBERS

/** The `members` of an array as sources, each followed by its rotation if `oriented`. */
export function packSources(array: ElementArray, members: Uint32Array, wavelength: number, oriented = false): Sources {
  const width = oriented ? ORIENTED_NUMBERS : SOURCE_NUMBERS
  const sources = new Float64Array(width * members.length)
  for (let i = 0; i < members.length; i++) {
    const n = members[i]
    const at = width * i
    for (let axis = 0; axis < 3; axis++) sources[at + axis] = array.position[3 * n + axis] / wavelength
    const turns = array.phase[n] / TWO_PI
    sources[at + PHASE] = turns - Math.round(turns)
    sources[at + AMPLITUDE] = array.amplitude[n]
    if (oriented) for (let j = 0; j < 9; j++) sources[at + SOURCE_NUMBERS + j] = array.rotation[9 * n + j]
  }
  return sources
}

/** The sources for whose number `keep` holds. */
export function filterSources(sources: Sources, keep: (n: number) => boolean): Sources {
  const kept = new Float64Array(sources.length)
  let end = 0
  for (let n = 0; n < countOf(sources); n++) {
    if (keep(n)) for (let i = 0; i < SOURCE_NUMBERS; i++) kept[end++] = sources[SOURCE_NUMBERS * n + i]
  }
  return kept.slice(0, end)
}

export interface Box {
  axes: Vec3[]
  centre: Vec3
  /** Half the extent along each axis. */
  half: number[]
}

export const GLOBAL_AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]

/** The least box on three orthonormal `axes` that holds the points that start every `stride` numbers. */
export function boxOf(points: Float64Array, stride: number, axes: Vec3[]): Box {
  const centre: Vec3 = [0, 0, 0]
  const half = axes.map(([x, y, z]) => {
    let low = Infinity
    let high = -Infinity
    for (let at = 0; at < points.length; at += stride) {
      const along = x * points[at] + y * points[at + 1] + z * points[at + 2]
      if (along < low) low = along
      if (along > high) high = along
    }
    centre[0] += (x * (low + high)) / 2
    centre[1] += (y * (low + high)) / 2
    centre[2] += (z * (low + high)) / 2
    return (high - low) / 2
  })
  return { axes, centre, half }
}

/** How far source `n` lies from the box's centre along one of its axes. */
export function offsetIn({ axes, centre }: Box, axis: number, sources: Sources, n: number): number {
  const at = SOURCE_NUMBERS * n
  const along = axes[axis]
  return (
    along[0] * (sources[at] - centre[0]) +
    along[1] * (sources[at + 1] - centre[1]) +
    along[2] * (sources[at + 2] - centre[2])
  )
}
