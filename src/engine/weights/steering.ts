import { TWO_PI } from '../units'
import { unitVector, type Direction } from '../vector'

/** Where a beam is aimed: `range` metres from the origin in a direction. `Infinity` steers without focusing. */
export interface Focus extends Direction {
  range: number
}

/** How much farther each element is from the focus than the origin is, in metres: −r̂·pₙ at infinite range. */
export function extraPaths(position: Float64Array, focus: Focus): Float64Array {
  const [u, v, w] = unitVector(focus)
  const { range } = focus
  const paths = new Float64Array(position.length / 3)
  for (let n = 0; n < paths.length; n++) {
    const [x, y, z] = [position[3 * n], position[3 * n + 1], position[3 * n + 2]]
    const along = u * x + v * y + w * z
    if (range === Infinity) paths[n] = -along
    else {
      // d − R = (d² − R²)/(d + R), which keeps its digits at long range.
      const sum = Math.hypot(range * u - x, range * v - y, range * w - z) + range
      paths[n] = sum === 0 ? 0 : (x * x + y * y + z * z - 2 * range * along) / sum
    }
  }
  return paths
}

/** The advances k(dₙ − d_ref) mod 2π that bring every element into phase at the focus. `reference` counts from 0. */
export function focusPhases(position: Float64Array, wavenumber: number, focus: Focus, reference: number): Float64Array {
  const paths = extraPaths(position, focus)
  return paths.map((path) => {
    const phase = wavenumber * (path - paths[reference])
    return phase - TWO_PI * Math.floor(phase / TWO_PI)
  })
}
