import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { joinArrays } from '../array'
import { moveArray, rotateArray } from '../geometry/transforms'
import { seededRandom } from '../random'
import { add, directionOf, scale, vectorAt } from '../vector'
import { directionsOf, evenAngles, gridDirections } from './directions'
import { createField } from './field'
import { plainSum } from './plainSum'
import { createSampler } from './sampler'
import { COST } from './sum/part'
import * as arrays from './testing/arrays'
import { LAYOUTS } from './testing/layouts'

const { arrayAt, designOf, FAR, greatestGap, lattice, randomDirection, steered, trialDirections } = arrays
const BOUNDS = { exact: 1e-6, surface: 1e-4 }
const TYPES = [
  'iso',
  'patchr',
  'patchc',
  'dipole',
  'dipoleg',
  'helix',
  'aprect',
  'wgc',
  'dish',
  'cosn',
  'sector',
  'piston',
]
const SEEDED = { seed: 5, numRuns: 2, endOnFailure: true }

/** Told to expect few directions the sampler sums directly, and told to expect many it sets up tables and NUFFTs. */
function expectBounds(array, conditions, random, beam = randomDirection(random)) {
  const trial = trialDirections(random, 150)
  const directions = {
    theta: Float64Array.of(beam.theta, ...trial.theta),
    phi: Float64Array.of(beam.phi, ...trial.phi),
  }
  const expected = plainSum(array, conditions, directions)
  for (const count of [1, 1e7]) {
    const sampler = createSampler(array, conditions)
    for (const [accuracy, bound] of Object.entries(BOUNDS)) {
      sampler.prepare(accuracy, count)
      const error = greatestGap(sampler.sample(directions, accuracy), expected) / greatestGap(expected)
      expect(error, `${accuracy}, planned for ${count}`).toBeLessThan(bound)
    }
  }
}

describe('every path equals the plain sum', () => {
  test.each(Object.keys(LAYOUTS))('%s', (name) => {
    const cases = fc.tuple(
      fc.nat(),
      fc.constantFrom('iso', 'patchr', 'dipole'),
      fc.constantFrom('physical', 'classic'),
      fc.boolean(),
    )
    const property = fc.property(fc.noBias(cases), ([seed, type, model, isSteered]) => {
      const random = seededRandom(seed)
      const [layout, beam] = [LAYOUTS[name](designOf(type), random), randomDirection(random)]
      const array = isSteered ? steered(layout, beam) : arrays.withRandomWeights(layout, random)
      for (const range of [Infinity, 999, 11]) expectBounds(array, { ...FAR, model, range }, random, beam)
    })
    fc.assert(property, { ...SEEDED, seed: name.length })
  })

  test.each(TYPES)('%s on a dome', (type) => {
    const random = seededRandom(type.length)
    const array = arrays.withRandomWeights(LAYOUTS.dome(designOf(type), random), random)
    expectBounds(array, FAR, random)
    expectBounds(array, { ...FAR, model: 'classic', range: 40 }, random)
  })

  test.each([
    ['iso', 'physical', 400],
    ['patchr', 'classic', 8000],
    ['patchr', 'physical', 999],
    ['dipole', 'physical', 999],
  ])('a large sheet of %s in the %s model at %i λ', (type, model, range) => {
    const random = seededRandom(range)
    const sheet = moveArray(rotateArray(lattice(designOf(type), 44, 30), arrays.randomRotation(random)), [2, -1, 3])
    const beam = directionOf(add(vectorAt(sheet.rotation, 2), scale(vectorAt(sheet.rotation, 1), 3)))
    const conditions = { ...FAR, model, range }
    expectBounds(steered(sheet, beam), conditions, random, beam)
    const { directionNs } = createSampler(sheet, conditions).prepare('surface', 1e7)
    expect(directionNs).toBeLessThan(sheet.count * COST.wideTermAtRange)
  })

  test('with the beam steered far outside the elements’ own', () => {
    const array = steered(lattice(designOf('dish'), 20, 14), arrays.degrees(50, 30))
    expectBounds(array, FAR, seededRandom(6), arrays.degrees(50, 30))
  })

  test('far from the origin', () => {
    const random = seededRandom(1)
    expectBounds(moveArray(LAYOUTS.lattice(designOf('patchr'), random), [4e5, -3e5, 1e5]), FAR, random)
  })

  test('with elements on the observer’s own sphere', () => {
    for (const type of ['iso', 'dipole']) {
      const array = arrayAt(designOf(type), 3, (n) => [0, 0.03 * n, 2])
      expectBounds(array, { ...FAR, range: 2 }, seededRandom(2))
    }
  })

  test('when two large fields take turns with the kernel’s memory', () => {
    const random = seededRandom(3)
    const directions = trialDirections(random, 20)
    const fields = [1, 2].map(() => {
      const array = arrayAt(designOf('iso'), 500, () => [420 * random.uniform(), 420 * random.uniform(), 0])
      const sampler = createSampler(array, FAR)
      sampler.prepare('exact', 1e8)
      return { sampler, expected: plainSum(array, FAR, directions) }
    })
    for (const { sampler, expected } of [...fields, ...fields]) {
      expect(greatestGap(sampler.sample(directions, 'exact'), expected)).toBeLessThan(1e-6 * 500)
    }
  })
})

describe('the cost model', () => {
  const priceOf = (array, directions) => createSampler(array, FAR).prepare('surface', directions)

  test.each(['lattice', 'tilted plane', 'clustered', 'outliers', 'line'])('sums a large job on %s by NUFFT', (name) => {
    const array = LAYOUTS[name](designOf('iso'), seededRandom(4))
    expect(priceOf(array, 1e7).directionNs).toBeLessThan((array.count * COST.narrowTerm) / 2)
  })

  test('sets up no NUFFT and no table for one direction', () => {
    const array = LAYOUTS['mixed types'](designOf('patchr'), seededRandom(4))
    expect(priceOf(array, 1).setUpNs()).toBe(0)
  })
})

test('a −100 dB null is real', () => {
  // Two sheets half a wavelength apart along z, one weaker by 2e-5, leave 1e-5 of their sum at the zenith.
  const sheet = lattice(designOf('iso'), 24, 24)
  const weaker = { ...moveArray(sheet, [0, 0, 0.5]), amplitude: sheet.amplitude.map(() => 1 - 2e-5) }
  const field = createField(joinArrays([sheet, weaker]), FAR)
  field.at(gridDirections(evenAngles(0, 3, 99), evenAngles(0, 6, 99)))
  expect(greatestGap(field.at(directionsOf([{ theta: 0, phi: 0 }]))) / (2 * sheet.count)).toBeCloseTo(1e-5, 6)
})

test('a surface keeps its bound when the weights nearly cancel', () => {
  const array = arrayAt(designOf('iso'), 16, (n) => [1e-3 * (n % 4), 0, 0.5 * Math.floor(n / 4)])
  array.amplitude.set(Array.from({ length: 16 }, (_, n) => [1, -1, -1, 1][n % 4]))
  const directions = trialDirections(seededRandom(5), 2000)
  const expected = plainSum(array, FAR, directions)
  expect(greatestGap(createField(array, FAR).at(directions, 'surface'), expected)).toBeLessThan(
    1e-4 * greatestGap(expected),
  )
})
