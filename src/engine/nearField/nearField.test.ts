import { describe, expect, test } from 'vitest'
import { createArray, joinArrays } from '../array'
import { sizedDesign } from '../elements/design'
import { directionsOf } from '../field/directions'
import { plainSum } from '../field/plainSum'
import { powerAt } from '../field/polarisation'
import { fromEuler } from '../geometry/rotation'
import { seededRandom } from '../random'
import { scale, unitVector } from '../vector'
import { CHANNELS, SAMPLE_SIZE, SCALAR } from './localField'
import { nearField } from './nearField'
import { plainNearField } from './plainSum'
import { tabulatedNearField } from './tabulatedSum'

const LAMBDA = 0.5e-3
const WATER = { frequencyHz: 3e6, velocity: 1500, range: Infinity, model: 'physical' }

const sizeAt = (samples, n) => Math.hypot(...samples.subarray(SAMPLE_SIZE * n, SAMPLE_SIZE * (n + 1)))

function scattered(type, count, seed) {
  const { uniform } = seededRandom(seed)
  const array = createArray(count, [sizedDesign(type, WATER)])
  array.position = array.position.map(() => 6 * LAMBDA * (uniform() - 0.5) + 0.1)
  array.amplitude = array.amplitude.map(uniform)
  array.phase = array.phase.map(() => 20 * uniform())
  for (let n = 0; n < count; n++) array.rotation.set(fromEuler([0, 0, 0].map(() => 6 * uniform())), 9 * n)
  return array
}

function disc(radius, pitch) {
  const steps = Math.ceil(radius / pitch)
  const line = Array.from({ length: 2 * steps }, (_, n) => (n - steps + 0.5) * pitch)
  const places = line.flatMap((y) => line.map((x) => [x, y, 0])).filter(([x, y]) => Math.hypot(x, y) <= radius)
  return { ...createArray(places.length, [sizedDesign('iso', WATER)]), position: Float64Array.from(places.flat()) }
}

test('one isotropic source gives exp(−jkr)/r', () => {
  const samples = nearField(createArray(1, [sizedDesign('iso', WATER)]), WATER, Float64Array.of(0, 0, 2.25 * LAMBDA))
  expect(samples[SCALAR] * 2.25 * LAMBDA).toBeCloseTo(0, 12)
  expect(samples[CHANNELS + SCALAR] * 2.25 * LAMBDA).toBeCloseTo(-1, 12)
})

test('on the axis of a disc the field is the piston formula, whose last maximum lies near a²/λ', () => {
  const [a, pitch] = [8 * LAMBDA, LAMBDA / 4]
  const depths = Array.from({ length: 600 }, (_, n) => (10 + n / 4) * LAMBDA)
  const samples = nearField(disc(a, pitch), WATER, Float64Array.from(depths.flatMap((z) => [0, 0, z])))
  const sizes = depths.map((_, n) => (sizeAt(samples, n) * pitch ** 2) / (2 * LAMBDA))
  depths.forEach((z, n) => {
    expect(Math.abs(sizes[n] - Math.abs(Math.sin((Math.PI * (Math.hypot(a, z) - z)) / LAMBDA)))).toBeLessThan(0.04)
  })
  const last = sizes.findLastIndex((size, n) => size > sizes[n - 1] && size > sizes[n + 1])
  expect(Math.abs(depths[last] / (a ** 2 / LAMBDA) - 1)).toBeLessThan(0.02)
})

describe.each(['physical', 'classic'])('in the %s model', (model) => {
  const conditions = { ...WATER, model }

  test.each(['patchr', 'dipole', 'helix', 'iso'])(
    'far away, the field of %s is the pattern over the distance',
    (type) => {
      const array = scattered(type, 12, 1)
      const directions = [0.3, 1.2, 2.5].map((theta) => ({ theta, phi: 2 * theta }))
      const range = 1e4
      const points = Float64Array.from(directions.flatMap((direction) => scale(unitVector(direction), range)))
      const samples = plainNearField(array, conditions, points)
      const pattern = plainSum(array, { ...conditions, range }, directionsOf(directions))
      directions.forEach((_, n) => expect(sizeAt(samples, n) * range).toBeCloseTo(Math.sqrt(powerAt(pattern, n)), 4))
    },
  )

  test.each([['patchr'], ['dipoleg'], ['helix'], ['piston'], ['dish'], ['dipole', 'iso']])(
    'the kernel follows the plain sum for %s',
    (...types) => {
      const array = joinArrays(types.map((type, n) => scattered(type, 40, n)))
      const { uniform } = seededRandom(7)
      const points = new Float64Array(3 * 301).map((_, n) => 0.1 + (n < 600 ? 12 : 4000) * LAMBDA * (uniform() - 0.5))
      const [plain, fast] = [plainNearField, tabulatedNearField].map((sum) => sum(array, conditions, points))
      const errors = plain.map((value, n) => value - fast[n])
      for (const [from, to] of [
        [0, 200],
        [200, 301],
      ]) {
        const largest = (samples) => Math.max(...Array.from({ length: to - from }, (_, n) => sizeAt(samples, from + n)))
        expect(largest(errors) / largest(plain)).toBeLessThan(0.01)
      }
    },
  )
})

test('work past the limit is refused', () => {
  const array = { ...createArray(1, [sizedDesign('iso', WATER)]), count: 1e6 }
  expect(() => nearField(array, WATER, new Float64Array(3e5))).toThrow(/limited to 20,000 points/)
})
