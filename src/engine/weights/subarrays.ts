import { clamp } from '../units'
import { apertureOf } from './aperture'
import type { Weights } from './complexWeights'
import { coordinatesAlong, extentAlong } from './spread'
import { AXES, type Placement } from './taper'

/** Elements in groups. Every element is in exactly one. */
export interface Grouping {
  count: number
  of: Int32Array
}

/** A boresight with less than this on z is level, and two closer than this are the same. */
const ALIGNED = 1e-6
/** Coordinates within this share of a cell of its edge count as on it, whatever the rounding. */
const EDGE_SLACK = 1e-6

/** Numbers the distinct keys from 0, in ascending order. */
export function groupByKey(keys: Float64Array): Grouping {
  const numbers = new Map(Array.from(Float64Array.from(new Set(keys)).sort(), (key, number) => [key, number]))
  return { count: numbers.size, of: Int32Array.from(keys, (key) => numbers.get(key) ?? 0) }
}

/** The bearing of each element, if they face outwards from an upright cylinder. */
function bearings({ rotation }: Placement): Float64Array | undefined {
  const angles = new Float64Array(rotation.length / 9)
  for (let n = 0; n < angles.length; n++) {
    if (Math.abs(rotation[9 * n + 8]) > ALIGNED) return undefined
    angles[n] = Math.atan2(Math.abs(rotation[9 * n + 7]) < ALIGNED ? 0 : rotation[9 * n + 7], rotation[9 * n + 6])
  }
  return angles.some((angle) => Math.abs(angle - angles[0]) > ALIGNED) ? angles : undefined
}

/** Tiles of so many elements each way: along the two global axes on which the array is widest, or round and up a cylinder. */
export function tiles(placement: Placement, columns: number, rows: number): Grouping {
  const { position } = placement
  const aperture = apertureOf(position)
  const tileAlong = (coordinates: Float64Array, size: number, isLength: boolean): Float64Array => {
    const { centre, pitch, count } = aperture.span(coordinates)
    // Offset rows have two columns to an element.
    const stride = isLength && count > 1 ? clamp(Math.floor(aperture.pitch() / pitch + EDGE_SLACK), 1, 2) : 1
    return coordinates.map((at) => {
      const site = clamp(Math.floor((at - centre) / pitch + count / 2 + EDGE_SLACK), 0, count - 1)
      return Math.floor(site / (size * stride))
    })
  }
  const axes = Object.values(AXES)
  const extents = axes.map((axis) => extentAlong(position, axis))
  const thinnest = extents.lastIndexOf(Math.min(...extents))
  const [first, second] = axes.toSpliced(thinnest, 1).map((axis) => coordinatesAlong(position, axis))
  const round = bearings(placement)
  const column = tileAlong(round ?? first, columns, !round)
  const row = tileAlong(round ? coordinatesAlong(position, AXES.z) : second, rows, true)
  const width = column.reduce((a, b) => Math.max(a, b), 0) + 1
  return groupByKey(column.map((value, n) => value + width * row[n]))
}

/** The mean over each group of a column that has the same count of numbers for every element. */
export function groupMeans(column: Float64Array, { count, of }: Grouping): Float64Array {
  const width = column.length / of.length
  const sums = new Float64Array(width * count)
  const members = new Uint32Array(count)
  of.forEach((group, n) => {
    members[group]++
    for (let i = 0; i < width; i++) sums[width * group + i] += column[width * n + i]
  })
  return sums.map((sum, i) => sum / members[Math.floor(i / width)])
}

/** Each element's value, from one for each group. */
export function toMembers(values: Float64Array, { of }: Grouping): Float64Array {
  return new Float64Array(of.length).map((_, n) => values[of[n]])
}

export function atMembers({ amplitude, phase }: Weights, grouping: Grouping): Weights {
  return { amplitude: toMembers(amplitude, grouping), phase: toMembers(phase, grouping) }
}
