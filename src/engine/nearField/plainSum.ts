import type { ElementArray } from '../array'
import { wavenumber, type Conditions } from '../conditions'
import { elementPattern } from '../elements/pattern'
import { CHANNELS, SAMPLE_SIZE, SCALAR, writeLocalField } from './localField'

/** The definition: E(P) = Σ wₙ gₙ(t̂ₙ) exp(−jkrₙ)/rₙ, with rₙ = |P − pₙ| held to at least λ/4π. */
export function plainNearField(array: ElementArray, conditions: Conditions, points: Float64Array): Float64Array {
  const { position, rotation: t, amplitude, phase, designIndex } = array
  const k = wavenumber(conditions)
  const patterns = array.designs.map((design) => elementPattern(design, conditions))
  const samples = new Float64Array((SAMPLE_SIZE * points.length) / 3)
  const g = new Float64Array(SAMPLE_SIZE)
  for (let n = 0; n < array.count; n++) {
    const at = 9 * n
    for (let p = 0, out = 0; p < points.length; p += 3, out += SAMPLE_SIZE) {
      const dx = points[p] - position[3 * n]
      const dy = points[p + 1] - position[3 * n + 1]
      const dz = points[p + 2] - position[3 * n + 2]
      const r = Math.sqrt(dx * dx + dy * dy + dz * dz)
      // A point on the element itself is taken to be on its boresight.
      const u = r && (t[at] * dx + t[at + 1] * dy + t[at + 2] * dz) / r
      const v = r && (t[at + 3] * dx + t[at + 4] * dy + t[at + 5] * dz) / r
      const w = r ? (t[at + 6] * dx + t[at + 7] * dy + t[at + 8] * dz) / r : 1
      writeLocalField(patterns[designIndex[n]], u, v, w, g)
      const held = Math.max(r, 1 / (2 * k))
      const cos = (amplitude[n] / held) * Math.cos(phase[n] - k * held)
      const sin = (amplitude[n] / held) * Math.sin(phase[n] - k * held)
      for (let i = 0; i < CHANNELS; i++) {
        const re = i === SCALAR ? g[i] : t[at + i] * g[0] + t[at + 3 + i] * g[1] + t[at + 6 + i] * g[2]
        const im = i === SCALAR ? 0 : t[at + i] * g[4] + t[at + 3 + i] * g[5] + t[at + 6 + i] * g[6]
        samples[out + i] += re * cos - im * sin
        samples[out + CHANNELS + i] += re * sin + im * cos
      }
    }
  }
  return samples
}
