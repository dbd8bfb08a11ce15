import fc from 'fast-check'
import { describe, test } from 'vitest'
import { evenAngles, gridDirections } from '../field/directions'
import { plainSum } from '../field/plainSum'
import { powerAt } from '../field/polarisation'
import {
  arrayAt,
  degrees,
  designOf,
  FAR,
  isotropicMeanPower,
  lattice,
  randomDirection,
  randomRotation,
  steered,
} from '../field/testing/arrays'
import { LAYOUTS } from '../field/testing/layouts'
import { cylinder } from '../geometry/builders'
import { rotationX } from '../geometry/rotation'
import { moveArray, rotateArray } from '../geometry/transforms'
import { seededRandom } from '../random'
import { powerToDb } from '../units'
import { analyse } from './analyse'
import { expectWithin, figuresOf, ISO, line, PATCH } from './testing/figures'

/** Directivity from the plain sum on a fine even grid, with its best sample's surroundings searched ever more finely. */
function bruteDirectivityDbi(array, conditions, rows) {
  let step = Math.PI / rows
  let grid = gridDirections(
    evenAngles(step / 2, Math.PI - step / 2, rows - 1),
    evenAngles(0.1 + step, 0.1 + 2 * Math.PI, 2 * rows - 1),
  )
  let [mean, peak] = [0, 0]
  for (let round = 0; round < 4; round++, step /= 8) {
    const field = plainSum(array, conditions, grid)
    const powers = grid.theta.map((_, m) => powerAt(field, m))
    if (round === 0)
      mean = powers.reduce((sum, power, m) => sum + power * Math.sin(grid.theta[m]), 0) * (step ** 2 / (4 * Math.PI))
    peak = powers.reduce((a, b) => Math.max(a, b))
    const best = powers.indexOf(peak)
    grid = gridDirections(
      ...[grid.theta, grid.phi].map((angles) => evenAngles(angles[best] - step, angles[best] + step, 16)),
    )
  }
  return powerToDb(peak / mean)
}

describe('directivity', () => {
  test.each(Object.keys(LAYOUTS).filter((name) => name !== 'mixed types'))(
    'of isotropic elements is exact: %s',
    (name) => {
      const property = fc.property(fc.noBias(fc.nat()), (seed) => {
        const random = seededRandom(seed)
        const array = steered(LAYOUTS[name](ISO, random), randomDirection(random))
        expectWithin(figuresOf(array).directivityDbi, powerToDb(array.count ** 2 / isotropicMeanPower(array)), 0.003)
      })
      fc.assert(property, { seed: 2, numRuns: 2, endOnFailure: true })
    },
  )

  test.each([0, 60, 90])('of a long line at λ/2 is its count, steered to %i°', (thetaDeg) => {
    expectWithin(figuresOf(line(5000), degrees(thetaDeg, 0)).directivityDbi, powerToDb(5000), 0.003)
  })

  test.each([0, 0.5, 3, 2000])('of a tilted cosⁿ element is 2(2n + 1), for n = %d', (exponent) => {
    const array = rotateArray(line(1, designOf('cosn', { exponent })), randomRotation(seededRandom(3)))
    expectWithin(figuresOf(array).directivityDbi, powerToDb(2 * (2 * exponent + 1)), 0.003)
  })

  test('of far-apart dishes is that of a lit disc, (πd/λ)², times their number', () => {
    const dish = designOf('dish', { diameter: 60, edgeTaperDb: 0 })
    const array = rotateArray(
      arrayAt(dish, 3, (n) => [[0, 170, 410][n], 0, 0]),
      rotationX(0.7),
    )
    expectWithin(figuresOf(array).directivityDbi, powerToDb(3 * (Math.PI * 60) ** 2), 0.02)
  })

  test('doubles when a flat array radiates to one side only, even with its beam on the horizon', () => {
    const array = steered(lattice(designOf('user1'), 24, 20, 0.4), degrees(90, 30))
    const expected = powerToDb((2 * array.count ** 2) / isotropicMeanPower(array))
    expectWithin(figuresOf(rotateArray(array, randomRotation(seededRandom(4)))).directivityDbi, expected, 0.005)
  })

  test('does not depend on where the array is or how it is turned', () => {
    const array = steered(
      cylinder(designOf('aprect'), { perRing: 10, rings: 3, spacing: 0.6, ringSpacing: 0.6 }),
      degrees(80, 7),
    )
    const moved = moveArray(rotateArray(array, randomRotation(seededRandom(5))), [9e4, 2e4, -5e4])
    expectWithin(figuresOf(moved).directivityDbi, figuresOf(array).directivityDbi, 0.01)
  })

  test.each([
    ['near the range', 3.2, [0.4, 0, 0.3]],
    ['partly outside it', 1.1, [0, 0, -0.2]],
    ['far off the origin', 60, [30, 10, -20]],
  ])('at a finite range matches a plain integration, %s', (_, range, offset) => {
    const array = moveArray(steered(lattice(PATCH, 4, 2, 0.7), degrees(20, 0)), offset)
    const conditions = { ...FAR, range }
    expectWithin(
      figuresOf(array, undefined, conditions).directivityDbi,
      bruteDirectivityDbi(array, conditions, 200),
      0.01,
    )
  })

  test('is 0 dBi at a range so short that it is a point', () => {
    expectWithin(figuresOf(moveArray(line(8), [0, 1, 0]), undefined, { ...FAR, range: 1e-5 }).directivityDbi, 0, 0.003)
  })

  test('of a differential pair is 3, though its weights nearly cancel', () => {
    const pair = { ...line(2, ISO, 1e-6), phase: Float64Array.of(0, Math.PI) }
    expectWithin(figuresOf(pair).directivityDbi, powerToDb(3), 0.003)
  })

  test('is close in a draft', () => {
    const array = steered(lattice(PATCH, 30, 30), degrees(40, 10))
    expectWithin(analyse(array, FAR, { quality: 'draft' }).figures.directivityDbi, figuresOf(array).directivityDbi, 0.1)
  })
})
