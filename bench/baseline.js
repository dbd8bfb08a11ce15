import { wavenumber } from '../src/engine/conditions'
import { elementPattern } from '../src/engine/elements/pattern'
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

/** The same with each element's own vector pattern, skipping those that face away. */
function patternLoop({ count, position, rotation, amplitude, phase }, k, sights, out, field, g) {
  out.fill(0)
  for (let m = 0; m < sights.length / 3; m++) {
    const x = sights[3 * m]
    const y = sights[3 * m + 1]
    const z = sights[3 * m + 2]
    for (let n = 0, t = 0; n < count; n++, t += 9) {
      const w = rotation[t + 6] * x + rotation[t + 7] * y + rotation[t + 8] * z
      if (w < 0) continue
      const u = rotation[t] * x + rotation[t + 1] * y + rotation[t + 2] * z
      field(u, rotation[t + 3] * x + rotation[t + 4] * y + rotation[t + 5] * z, w, g)
      const angle = k * (x * position[3 * n] + y * position[3 * n + 1] + z * position[3 * n + 2]) + phase[n]
      const cos = amplitude[n] * Math.cos(angle)
      const sin = amplitude[n] * Math.sin(angle)
      for (let i = 0; i < 3; i++) {
        const re = rotation[t + i] * g[0] + rotation[t + 3 + i] * g[2] + rotation[t + 6 + i] * g[4]
        const im = rotation[t + i] * g[1] + rotation[t + 3 + i] * g[3] + rotation[t + 6 + i] * g[5]
        out[6 * m + 2 * i] += re * cos - im * sin
        out[6 * m + 2 * i + 1] += re * sin + im * cos
      }
    }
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

/** The same for the 1° sphere with the element model, which must be a vector one. */
export async function patternLoopMs(array, conditions) {
  const sampled = Math.ceil(TERMS_TIMED / 4 / array.count)
  const [sights, out, g] = [sampleSights(sampled), new Float64Array(6 * sampled), new Float64Array(6)]
  const { field } = elementPattern(array.designs[0], conditions)
  const ms = await medianMs(() => patternLoop(array, wavenumber(conditions), sights, out, field, g), {
    runs: 3,
    warmUps: 1,
  })
  return (ms * SPHERE_DIRECTIONS) / sampled
}
