import type { ElementPattern } from '../elements/types'
import { ALONG_X } from '../field/radiate'

/**
 * A near-field sample is four real parts, then four imaginary parts: the x, y and z components, and a scalar for
 * elements whose field has no direction of its own, such as pistons and isotropic sources.
 */
export const CHANNELS = 4
export const SAMPLE_SIZE = 2 * CHANNELS
export const SCALAR = 3

const vector = new Float64Array(6)

/** Writes g towards the local direction (u, v, w) as a sample on the element's own axes. */
export function writeLocalField(pattern: ElementPattern, u: number, v: number, w: number, out: Float64Array): void {
  for (let i = 0; i < SAMPLE_SIZE; i++) out[i] = 0
  if (pattern.kind === 'circular') {
    out[SCALAR] = pattern.amplitude(u, v, w)
  } else if (pattern.kind === 'linear') {
    // −A P/|P|, where P = x̂ − u d is the part of local x that lies across the line of sight.
    const across = Math.sqrt(v * v + w * w)
    const size = across < ALONG_X ? 0 : -pattern.amplitude(u, v, w) / across
    out[0] = size * across * across
    out[1] = -size * u * v
    out[2] = -size * u * w
  } else {
    pattern.field(u, v, w, vector)
    for (let axis = 0; axis < 3; axis++) {
      out[axis] = vector[2 * axis]
      out[CHANNELS + axis] = vector[2 * axis + 1]
    }
  }
}
