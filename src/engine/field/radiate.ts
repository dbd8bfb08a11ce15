import type { ElementPattern } from '../elements/types'

/** Closer than this to local x, the `classic` polarisation has no direction of its own. */
export const ALONG_X = 1e-12

const local = new Float64Array(6)

/**
 * Writes g(t̂) on the observer's θ̂, φ̂ and r̂ as six numbers, for a pattern turned by the nine numbers of `rotation`
 * from `at`. `axes` holds the observer's r̂, θ̂ and φ̂.
 */
export function radiate(
  pattern: ElementPattern,
  rotation: Float64Array,
  at: number,
  sight: Float64Array,
  axes: Float64Array,
  out: Float64Array,
): void {
  const u = rotation[at] * sight[0] + rotation[at + 1] * sight[1] + rotation[at + 2] * sight[2]
  const v = rotation[at + 3] * sight[0] + rotation[at + 4] * sight[1] + rotation[at + 5] * sight[2]
  const w = rotation[at + 6] * sight[0] + rotation[at + 7] * sight[1] + rotation[at + 8] * sight[2]
  if (pattern.kind === 'vector') {
    pattern.field(u, v, w, local)
    for (let part = 0; part < 2; part++) {
      const x = rotation[at] * local[part] + rotation[at + 3] * local[2 + part] + rotation[at + 6] * local[4 + part]
      const y = rotation[at + 1] * local[part] + rotation[at + 4] * local[2 + part] + rotation[at + 7] * local[4 + part]
      const z = rotation[at + 2] * local[part] + rotation[at + 5] * local[2 + part] + rotation[at + 8] * local[4 + part]
      out[part] = x * axes[3] + y * axes[4] + z * axes[5]
      out[2 + part] = x * axes[6] + y * axes[7] + z * axes[8]
      out[4 + part] = x * axes[0] + y * axes[1] + z * axes[2]
    }
    return
  }
  const amplitude = pattern.amplitude(u, v, w)
  out[4] = out[5] = 0
  if (pattern.kind === 'circular') {
    out[0] = out[2] = amplitude / 2
    out[1] = (pattern.hand * amplitude) / 2
    out[3] = -out[1]
    return
  }
  const alongTheta = rotation[at] * axes[3] + rotation[at + 1] * axes[4] + rotation[at + 2] * axes[5]
  const alongPhi = rotation[at] * axes[6] + rotation[at + 1] * axes[7] + rotation[at + 2] * axes[8]
  const length = Math.sqrt(alongTheta * alongTheta + alongPhi * alongPhi)
  out[0] = length < ALONG_X ? -amplitude : (-amplitude * alongTheta) / length
  out[2] = length < ALONG_X ? 0 : (-amplitude * alongPhi) / length
  out[1] = out[3] = 0
}
