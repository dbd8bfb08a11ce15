import { createArray } from '../src/engine/array'
import { wavelength } from '../src/engine/conditions'
import { sizedDesign } from '../src/engine/elements/design'
import { seededRandom } from '../src/engine/random'
import { SPEED_OF_LIGHT } from '../src/engine/units'

export const CONDITIONS = { frequencyHz: 10e9, velocity: SPEED_OF_LIGHT, range: Infinity, model: 'physical' }
export const LAMBDA = wavelength(CONDITIONS)

/** A square grid at λ/2, each element moved at random by up to 0.15 λ along x and y, steered 20° off boresight. */
export function jitteredPlane(count, type = 'patchr') {
  const array = createArray(count, [sizedDesign(type, CONDITIONS)])
  const side = Math.sqrt(count)
  const random = seededRandom(count)
  const place = (cell) => (cell - (side - 1) / 2) / 2 + 0.3 * (random.uniform() - 0.5)
  for (let n = 0; n < count; n++) {
    const [x, y] = [place(n % side), place(Math.floor(n / side))]
    array.position[3 * n] = x * LAMBDA
    array.position[3 * n + 1] = y * LAMBDA
    array.phase[n] = (-2 * Math.PI * (0.296 * x + 0.171 * y)) % (2 * Math.PI)
  }
  return array
}
