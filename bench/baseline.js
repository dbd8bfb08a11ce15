import { wavenumber } from '../src/engine/conditions'
import { seededRandom } from '../src/engine/random'
import { medianMs } from './timing.js'

/** θ from 0° to 180° and φ from 0° to 359°. */
export const SPHERE_DIRECTIONS = 181 * 360

const TERMS_TIMED = 8e6

/** The array factor as anyone would write it: f64, one sine and one cosine a term, no allocation. */
function plainLoop({ count, position, amplitude, phase }, k, sights, out) {
  for (let m = 0; m < out.length / 2; m++) {
    const kx = k * sights[3 * m]
    const ky = k * sights[3 * m + 1]
    const kz = k * sights[3 * m + 2]
    let re = 0
    let im = 0
    for (let n = 0; n < count; n++) {
      const angle = kx * position[3 * n] + ky * position[3 * n + 1] + kz * position[3 * n + 2] + phase[n]
      re += amplitude[n] * Math.cos(angle)
      im += amplitude[n] * Math.sin(angle)
    }
    out[2 * m] = re
    out[2 * m + 1] = im
  }
}

/** x, y, z of `count` directions drawn from the 1° sphere. */
export function sampleSights(count) {
  const random = seededRandom(1)
  const degrees = (limit) => (Math.floor(limit * random.uniform()) * Math.PI) / 180
  const sights = new Float64Array(3 * count)
  for (let m = 0; m < count; m++) {
    const [theta, phi] = [degrees(181), degrees(360)]
    sights.set([Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)], 3 * m)
  }
  return sights
}

/** What the plain loop takes for `directions` directions, in ms: timed on a sample of them, and scaled. */
export async function plainLoopMs(array, conditions, directions = SPHERE_DIRECTIONS) {
  const sampled = Math.ceil(TERMS_TIMED / array.count)
  const sights = sampleSights(sampled)
  const out = new Float64Array(2 * sampled)
  const ms = await medianMs(() => plainLoop(array, wavenumber(conditions), sights, out), { runs: 3, warmUps: 1 })
  return (ms * directions) / sampled
}
