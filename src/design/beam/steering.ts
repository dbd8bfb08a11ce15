import type { ElementArray } from '../../engine/array'
import { toRadians } from '../../engine/units'
import { directionOfDegrees, dot, unitVector, vectorAt, type Direction } from '../../engine/vector'
import { extraPaths, type Focus } from '../../engine/weights/steering'
import { groupMeans, toMembers } from '../../engine/weights/subarrays'
import type { Feed } from './feed'
import type { Beam } from './schema'

/** Keeps an element on the edge of the sector from being switched off by rounding. */
const EDGE_SLACK = 1e-9

/** Where the beam is aimed, or null if the elements keep their base phases. */
export function focusOf({ steering, shape }: Beam): Focus | null {
  if (!steering.enabled && shape !== 'several') return null
  return { ...directionOfDegrees(steering), range: steering.focusM ?? Infinity }
}

/** The advances that steer, at the design frequency and not wrapped, so that a delay can be worked out from them. */
export interface Steering {
  /** Each element's share and its subarray's together. */
  total: Float64Array
  /** Each subarray's share, if subarrays are steered. */
  subarray: Float64Array | null
}

export function steeringPhases(position: Float64Array, feed: Feed, wavenumber: number, focus: Focus): Steering {
  const advances = (places: Float64Array): Float64Array => extraPaths(places, focus).map((path) => wavenumber * path)
  const { grouping, steerAt } = feed
  if (!grouping || steerAt === 'element') return { total: advances(position), subarray: null }
  const subarray = advances(groupMeans(position, grouping))
  return { total: steerAt === 'both' ? advances(position) : toMembers(subarray, grouping), subarray }
}

/** 1 for each element whose boresight is within an angle of the beam, and 0 for the rest. */
export function facingBeam({ count, rotation }: ElementArray, beam: Direction, sectorDeg: number): Float64Array {
  const least = Math.cos(toRadians(sectorDeg)) - EDGE_SLACK
  const vector = unitVector(beam)
  return new Float64Array(count).map((_, n) => Number(dot(vectorAt(rotation, 3 * n + 2), vector) >= least))
}
