import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rotateVector } from '../geometry/rotation'
import { moveArray, rotateArray } from '../geometry/transforms'
import { seededRandom } from '../random'
import { directionOf, unitVector } from '../vector'
import { directionsOf } from './directions'
import { elementFields } from './elementField'
import { plainSum } from './plainSum'
import { axialRatioAt, axialRatioDbAt, componentAt, magnitudeAt, phaseAt, powerAt, tiltAt } from './polarisation'
import {
  arrayAt,
  designOf,
  FAR,
  greatestGap,
  randomDirection,
  randomRotation,
  withRandomWeights,
} from './testing/arrays'

/** Runs `check` on small arrays of elements placed, turned and weighted at random. */
function forAnyArray(check) {
  const cases = fc.tuple(
    fc.nat(),
    fc.constantFrom('iso', 'patchr', 'dipole', 'dipoleg', 'helix', 'wgc'),
    fc.constantFrom('physical', 'classic'),
    fc.constantFrom(Infinity, 7),
  )
  const property = fc.property(cases, ([seed, type, model, range]) => {
    const random = seededRandom(seed)
    const array = arrayAt(designOf(type), 6, () => [random.normal(), random.normal(), random.normal()])
    for (let n = 0; n < array.count; n++) array.rotation.set(randomRotation(random), 9 * n)
    const conditions = { ...FAR, model, range }
    check({ array: withRandomWeights(array, random), conditions, direction: randomDirection(random), random })
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
}

const fieldOf = (array, conditions, direction) => plainSum(array, conditions, directionsOf([direction]))

test('rotating the array rotates the pattern', () => {
  forAnyArray(({ array, conditions, direction, random }) => {
    const turn = randomRotation(random)
    const turned = fieldOf(rotateArray(array, turn), conditions, directionOf(rotateVector(turn, unitVector(direction))))
    for (const hand of ['rhcp', 'lhcp']) {
      expect(magnitudeAt(turned, 0, hand, 0)).toBeCloseTo(
        magnitudeAt(fieldOf(array, conditions, direction), 0, hand, 0),
        9,
      )
    }
  })
})

test('translation and a common phase change no magnitude in the far field', () => {
  forAnyArray(({ array, conditions, direction }) => {
    const far = { ...conditions, range: Infinity }
    const moved = { ...moveArray(array, [31.4, -5, 2.2]), phase: array.phase.map((phase) => phase + 1.1) }
    const [before, after] = [array, moved].map((one) => fieldOf(one, far, direction))
    for (const part of ['vp', 'hp', 'rhcp'])
      expect(magnitudeAt(after, 0, part, 0)).toBeCloseTo(magnitudeAt(before, 0, part, 0), 9)
  })
})

test('each pair of polarisations holds the whole power', () => {
  forAnyArray(({ array, conditions, direction }) => {
    const field = fieldOf(array, conditions, direction)
    for (const pair of [
      ['vp', 'hp'],
      ['lhcp', 'rhcp'],
      ['x', 'y'],
    ]) {
      const [a, b] = pair.map((part) => magnitudeAt(field, 0, part, direction.phi))
      expect(a * a + b * b).toBeCloseTo(powerAt(field, 0), 9)
    }
  })
})

test('a very long range gives the far field', () => {
  forAnyArray(({ array, conditions, direction }) => {
    const [long, far] = [1e13, Infinity].map((range) => fieldOf(array, { ...conditions, range }, direction))
    expect(greatestGap(long, far)).toBeLessThan(1e-9)
  })
})

test('the elements’ own fields add up to the sum', () => {
  forAnyArray(({ array, conditions, direction }) => {
    const range = 7.25
    const near = { ...conditions, range }
    const weighted = (fields) => {
      const sum = new Float64Array(4)
      for (let n = 0; n < array.count; n++) {
        const [re, im] = [Math.cos, Math.sin].map((part) => array.amplitude[n] * part(array.phase[n]))
        for (const i of [0, 2]) {
          sum[i] += re * fields[4 * n + i] - im * fields[4 * n + i + 1]
          sum[i + 1] += re * fields[4 * n + i + 1] + im * fields[4 * n + i]
        }
      }
      return sum
    }
    const expected = fieldOf(array, near, direction)
    expect(greatestGap(weighted(elementFields(array, near, direction)), expected)).toBeLessThan(1e-9)
  })
})

test('polarisation of a known ellipse', () => {
  // A major axis of 2 at 30° from θ̂, and a minor one of 1 a quarter-turn behind it: right-handed.
  const [cos, sin] = [Math.cos(Math.PI / 6), Math.sin(Math.PI / 6)]
  const field = Float64Array.of(2 * cos, sin, 2 * sin, -cos)
  expect(axialRatioAt(field, 0)).toBeCloseTo(0.5, 12)
  expect(axialRatioDbAt(field, 0)).toBeCloseTo(6.0206, 4)
  expect(tiltAt(field, 0)).toBeCloseTo(Math.PI / 6, 12)
  expect(magnitudeAt(field, 0, 'rhcp', 0)).toBeCloseTo(3 / Math.SQRT2, 12)
  expect(phaseAt(field, 0, 'rhcp', 0)).toBeCloseTo(Math.PI / 6, 12)
  expect(axialRatioDbAt(Float64Array.of(1, 1, 2, 2), 0)).toBeNull()
  expect(axialRatioAt(new Float64Array(4), 0)).toBe(0)
})

test('a cosine element has no Ludwig-3 cross-polarisation', () => {
  const field = fieldOf(
    arrayAt(designOf('cosn'), 1, () => [0, 0, 0]),
    FAR,
    { theta: 0.9, phi: 2.2 },
  )
  expect(Math.hypot(...componentAt(field, 0, 'y', 2.2))).toBeLessThan(1e-12)
  expect(magnitudeAt(field, 0, 'x', 2.2)).toBeCloseTo(Math.sqrt(6) * Math.cos(0.9), 9)
})
