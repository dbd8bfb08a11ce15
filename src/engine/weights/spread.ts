import type { Vec3 } from '../vector'

/** Each element's distance along a unit axis. */
export function coordinatesAlong(position: Float64Array, [x, y, z]: Vec3): Float64Array {
  const coordinates = new Float64Array(position.length / 3)
  for (let n = 0; n < coordinates.length; n++) {
    coordinates[n] = x * position[3 * n] + y * position[3 * n + 1] + z * position[3 * n + 2]
  }
  return coordinates
}

/** The distance between the outermost elements along a unit axis. */
export function extentAlong(position: Float64Array, axis: Vec3): number {
  let [least, most] = [Infinity, -Infinity]
  for (const at of coordinatesAlong(position, axis)) {
    least = Math.min(least, at)
    most = Math.max(most, at)
  }
  return most - least
}

const PITCH_PROBES = 64

/**
 * The median distance to the nearest element that is more than `rounding` away, so that a pair at one place counts
 * once. A large array is probed at elements chosen by a hash of their position, which their order cannot change.
 */
export function distinctPitch(position: Float64Array, rounding: number): number {
  const distances: number[] = []
  const share = (3 * PITCH_PROBES) / position.length
  for (let i = 0; i < position.length && distances.length < 4 * PITCH_PROBES; i += 3) {
    const [x, y, z] = [position[i], position[i + 1], position[i + 2]]
    const hash = (x * Math.PI + y * Math.E + z * Math.SQRT2) / rounding
    if (hash - Math.floor(hash) > share) continue
    let nearest = Infinity
    for (let j = 0; j < position.length; j += 3) {
      const square = (position[j] - x) ** 2 + (position[j + 1] - y) ** 2 + (position[j + 2] - z) ** 2
      if (square < nearest && square > rounding * rounding) nearest = square
    }
    distances.push(Math.sqrt(nearest))
  }
  return distances.sort((a, b) => a - b)[distances.length >> 1] ?? Infinity
}
