import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cylinder, grid, hexagonal, rings, spiral } from '../geometry/builders'
import { fromEuler, rotateVector } from '../geometry/rotation'
import { moveArray, rotateArray } from '../geometry/transforms'
import { joinArrays, selectElements } from '../array'
import { seededRandom } from '../random'
import { toDegrees, toRadians } from '../units'
import { dot, subtract, unitVector, vectorAt } from '../vector'
import { lobeDiagram } from './gratingLobes'
import { findLattice } from './lattice'

const ISO = { type: 'iso', parameters: {} }
const panel = (columns, rows, spacingX, spacingY, more = {}) =>
  grid(ISO, { columns, rows, spacingX, spacingY, ...more })
const towards = (thetaDeg, phiDeg = 0) => unitVector({ theta: toRadians(thetaDeg), phi: toRadians(phiDeg) })
const diagramOf = (array, beam) => lobeDiagram(findLattice(array), 1, beam)
const visible = (array, beam) => diagramOf(array, beam).lobes.flatMap((lobe) => (lobe.towards ? [lobe.towards] : []))

test.each([
  ['a line', panel(16, 1, 0.7, 1)],
  ['a grid', panel(8, 8, 0.7, 0.5)],
  ['a grid with one element moved', moveArray(panel(8, 8, 0.7, 0.5), [0.13, 0.07, 0.2], [39])],
  ['a grid with rows far apart along x', panel(4, 60, 0.7, 0.02)],
])('%s at 0.7 λ steered to 30° has one lobe at −68.2°, gone under λ/(1 + sin 30°)', (_, array) => {
  const lobes = visible(array, towards(30))
  expect(lobes.map(([x, , z]) => toDegrees(Math.atan2(x, z)))).toEqual([expect.closeTo(-68.2, 1)])
  expect(diagramOf(array, towards(30)).largestSpacing).toBeCloseTo(1 / 1.5, 9)
})

test('a triangular lattice may be 2/√3 times as wide', () => {
  const { largestSpacing } = diagramOf(hexagonal(ISO, { rings: 3, spacing: 0.9 }), towards(40, 30))
  expect(largestSpacing).toBeCloseTo(2 / Math.sqrt(3) / (1 + Math.sin(toRadians(40))), 9)
})

test('a thinned lattice is still one', () => {
  const { uniform } = seededRandom(3)
  const kept = Array.from({ length: 400 }, (_, n) => n).filter(() => uniform() < 0.5)
  expect(visible(selectElements(panel(20, 20, 0.7, 0.7), kept), towards(30))).toHaveLength(1)
})

test('elements of a circularly polarised pair, in one place, are one site', () => {
  const single = panel(4, 4, 0.7, 0.5)
  expect(visible(joinArrays([single, single]), towards(30))).toHaveLength(1)
})

test('rows offset by any amount keep the lobe across the rows', () => {
  const lobes = visible(panel(8, 8, 0.5, 0.7, { offsetX: 0.13 }), towards(30, 90))
  expect(lobes).toEqual([[expect.closeTo(0, 9), expect.closeTo(0.5 - 1 / 0.7, 9), expect.any(Number)]])
})

test('every element adds in phase towards the lobes of a tilted lattice, on the side of the beam', () => {
  const angle = fc.integer({ min: -180, max: 180 }).map(toRadians)
  fc.assert(
    fc.property(fc.tuple(angle, angle, angle), fc.integer({ min: 0, max: 359 }), (angles, phiDeg) => {
      const turn = fromEuler(angles)
      const array = rotateArray(panel(5, 6, 1.3, 0.9, { offsetX: 0.65 }), turn)
      const beam = rotateVector(turn, towards(35, phiDeg))
      const lobes = visible(array, beam)
      expect(lobes.length).toBeGreaterThan(0)
      for (const lobe of lobes) {
        expect(dot(lobe, rotateVector(turn, [0, 0, 1]))).toBeGreaterThanOrEqual(0)
        for (let n = 0; n < array.count; n++) {
          const turns = dot(subtract(lobe, beam), vectorAt(array.position, n))
          expect(turns).toBeCloseTo(Math.round(turns), 6)
        }
      }
    }),
    { seed: 7, numRuns: 15 },
  )
})

test.each([
  ['one element', panel(1, 1, 1, 1)],
  ['a spiral', spiral(ISO, { count: 60, spacing: 1 })],
  ['rings', rings(ISO, { firstCount: 8, rings: 3, spacing: 1, ringSpacing: 1 })],
  ['a cylinder', cylinder(ISO, { perRing: 12, rings: 4, spacing: 1, ringSpacing: 1 })],
])('%s is no lattice', (_, array) => {
  expect(array.count).toBeGreaterThan(0)
  expect(findLattice(array)).toBeNull()
})
