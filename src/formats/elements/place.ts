import { formatLength } from '../../design/wording'
import { toDegrees } from '../../engine/units'
import { dot, norm, unitVector, vectorAt, type Vec3 } from '../../engine/vector'

/** The Earth's surface lies between these distances from its centre, in metres. */
const EARTH_RADII = { least: 6.34e6, most: 6.39e6 }
/** 1 − e² of the WGS 84 ellipsoid. */
const EARTH_AXES_SQUARED = 0.993_305_620_01

const WIDEST_STATION_M = 10_000

/** The middle of the box round some positions, and its longest side. */
export function boxOf(position: Float64Array): { centre: Vec3; span: number } {
  const [low, high] = [vectorAt(position, 0), vectorAt(position, 0)]
  for (let at = 0; at < position.length; at++) {
    low[at % 3] = Math.min(low[at % 3], position[at])
    high[at % 3] = Math.max(high[at % 3], position[at])
  }
  return {
    centre: low.map((value, axis) => (value + high[axis]) / 2) as Vec3,
    span: Math.max(...high.map((value, axis) => value - low[axis])),
  }
}

/** Whether positions in metres are measured from the Earth's centre, as a radio telescope's often are. */
export function isGeocentric(position: Float64Array): boolean {
  const radius = norm(vectorAt(position, 0))
  return radius > EARTH_RADII.least && radius < EARTH_RADII.most
}

/** A warning if geocentric positions are too far apart to be one station. */
export function manyStations(position: Float64Array): string[] {
  const span = isGeocentric(position) ? boxOf(position).span : 0
  if (span <= WIDEST_STATION_M) return []
  return [
    `The positions are geocentric and span ${formatLength(span)}, so they are many stations. Keep one, by a column’s value, in the app’s import preview.`,
  ]
}

/** Geocentric positions as east, north and up from their middle, with where that is. */
export function toLocalHorizon(position: Float64Array): {
  position: Float64Array
  latitudeDeg: number
  longitudeDeg: number
} {
  const { centre } = boxOf(position)
  const phi = Math.atan2(centre[1], centre[0])
  const theta = Math.atan2(Math.hypot(centre[0], centre[1]) * EARTH_AXES_SQUARED, centre[2])
  const axes = [
    unitVector({ theta: Math.PI / 2, phi: phi + Math.PI / 2 }),
    unitVector({ theta: theta - Math.PI / 2, phi }),
    unitVector({ theta, phi }),
  ]
  const offsets = position.map((value, at) => value - centre[at % 3])
  return {
    position: offsets.map((_, at) => dot(axes[at % 3], vectorAt(offsets, Math.floor(at / 3)))),
    latitudeDeg: 90 - toDegrees(theta),
    longitudeDeg: toDegrees(phi),
  }
}
