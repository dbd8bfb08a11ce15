import { describe, expect, test } from 'vitest'
import { toRadians } from '../units'
import { norm, subtract, vectorAt } from '../vector'
import { cylinder, disc, dome, grid, hexagonal, rings, single, spiral, thinned } from './builders'
import reference from './fixtures/arraycalc.json'
import { rotationX, rotationY, rotationZ } from './rotation'
import { centreArray, indexRange, moveArray, pairElements, rotateArray, rotateCopy } from './transforms'

const iso = { type: 'iso', parameters: {} }
const points = (array) => Array.from({ length: array.count }, (_, n) => vectorAt(array.position, n))
const gaps = (array) =>
  points(array).map((a, m, all) => Math.min(...all.filter((_, n) => n !== m).map((b) => norm(subtract(a, b)))))

function expectRows(array, rows, skipped = -1) {
  expect(array.count).toBe(rows.length)
  rows.forEach((row, n) => {
    const ours = [...array.rotation.subarray(9 * n, 9 * n + 9), ...vectorAt(array.position, n)]
    if (n !== skipped) ours.forEach((value, i) => expect(value).toBeCloseTo(row[i], 7))
  })
}

describe('agrees with ArrayCalc on', () => {
  test('rings', () => {
    const fixed = { firstCount: 6, rings: 2, spacing: 0.0857, ringSpacing: 0.0857, turnWithRing: false }
    expectRows(rings(iso, { ...fixed, elementAngle: toRadians(20) }), reference.fixedRings)
    const turning = { firstCount: 5, rings: 3, spacing: 0.08, ringSpacing: 0.07, turnWithRing: true }
    expectRows(rings(iso, { ...turning, elementAngle: toRadians(15) }), reference.turningRings)
  })

  test('a cylinder', () => {
    const options = { perRing: 6, rings: 2, spacing: 0.0857, ringSpacing: 0.0857, elementAngle: toRadians(25) }
    expectRows(centreArray(cylinder(iso, options)), reference.cylinder)
  })

  test('offset rows', () => {
    const options = { columns: 4, rows: 3, spacingX: 0.0857, spacingY: 0.0857, offsetX: 0.0429, offsetY: 0.01 }
    expectRows(centreArray(grid(iso, { ...options, elementAngle: toRadians(-10) })), reference.offsetRows)
  })

  test('circular-polarisation pairs', () => {
    const line = centreArray(grid(iso, { columns: 8, rows: 1, spacingX: 0.8, spacingY: 0 }))
    const paired = pairElements(line, { angle: Math.PI / 2, phase: -1, gain: 0.5 })
    expectRows(paired, reference.pairs)
    expect([paired.amplitude[7], paired.phase[7], paired.amplitude[8], paired.phase[8]]).toEqual([1, 0, 0.5, -1])
  })

  test('moves, turns and copies over clipped ranges', () => {
    let array = rotateArray(single(iso, [0.4, 0, 0]), rotationX(toRadians(-30)))
    array = rotateCopy(array, rotationZ(toRadians(-100)))
    array = rotateCopy(array, rotationY(toRadians(25)), indexRange(array, 0, 99))
    array = rotateCopy(array, rotationX(toRadians(-70)), indexRange(array, 1, 3))
    array = moveArray(array, [0.1, 0.2, -0.3], indexRange(array, 1, 4))
    array = rotateArray(array, rotationZ(toRadians(-15)), indexRange(array, 2, 6))
    // The reference goes on to replace its fourth element.
    expectRows(array, reference.copies, 3)
  })
})

test('a hexagon has a centred hexagonal number of elements, one pitch apart', () => {
  const array = hexagonal(iso, { rings: 3, spacing: 0.7 })
  expect(array.count).toBe(37)
  for (const gap of gaps(array)) expect(gap).toBeCloseTo(0.7, 12)
  expect(Math.max(...points(array).map(norm))).toBeCloseTo(2.1, 12)
})

test("a disc holds Gauss's circle numbers of sites, with those on the rim", () => {
  const count = (radius, lattice) => disc(iso, { diameter: 0.2 * radius, spacing: 0.1, lattice }).count
  expect([0.4, 1, 2, 3, 5, 10, 100].map((radius) => count(radius, 'square'))).toEqual([1, 5, 13, 29, 81, 317, 31417])
  expect([1, 2, 3, 4].map((radius) => count(radius, 'triangular'))).toEqual([7, 19, 37, 61])
})

test('a spiral gives each element the square of its spacing', () => {
  const array = spiral(iso, { count: 200, spacing: 0.5 })
  expect((Math.PI * Math.max(...points(array).map(norm)) ** 2) / 200).toBeCloseTo(0.25, 2)
  expect(Math.min(...gaps(array))).toBeGreaterThan(0.4)
})

test('a dome faces outwards and covers equal areas', () => {
  const array = dome(iso, { count: 100, radius: 2, rimAngle: Math.PI / 2 })
  points(array).forEach((point, n) => {
    expect(norm(point)).toBeCloseTo(2, 12)
    point.forEach((value, i) => expect(array.rotation[9 * n + 6 + i]).toBeCloseTo(value / 2, 12))
    expect(array.rotation[9 * n]).toBeGreaterThan(0)
  })
  expect(points(array).filter(([, , z]) => z > 1)).toHaveLength(50)
})

test('an arc keeps its spacing and is centred on +x', () => {
  const [first, middle, last] = points(cylinder(iso, { perRing: 3, rings: 1, spacing: 1, ringSpacing: 1, arc: 1.5 }))
  expect(middle).toEqual([2, 0, 0])
  expect([first[1], last[1]]).toEqual([-2 * Math.sin(0.5), 2 * Math.sin(0.5)])
})

test('thinning keeps an exact share, follows its seed, and crowds the centre when tapered', () => {
  const options = { columns: 30, rows: 30, spacingX: 1, spacingY: 1, fill: 0.3, seed: 4, densityTaper: 0 }
  const sites = (change) => points(thinned(iso, { ...options, ...change }))
  const meanRadius = (list) => list.reduce((sum, point) => sum + norm(point), 0) / list.length
  expect(sites()).toHaveLength(270)
  expect(sites()).toEqual(sites())
  expect(sites({ seed: 5 })).not.toEqual(sites())
  expect(sites({ fill: 0.5 }).map(String)).toEqual(expect.arrayContaining(sites().map(String)))
  expect(meanRadius(sites({ densityTaper: 1 }))).toBeLessThan(0.85 * meanRadius(sites()))
})

test('every builder refuses too many elements before allocating', () => {
  const huge = { columns: 1e6, rows: 1e6, rings: 1e6, perRing: 1e6, firstCount: 6, count: 1e12, diameter: 1e9 }
  const options = { ...huge, spacing: 1, ringSpacing: 1, spacingX: 1, spacingY: 1, lattice: 'square' }
  for (const builder of [grid, rings, cylinder, hexagonal, disc, spiral, dome, thinned]) {
    expect(() => builder(iso, options)).toThrow('the limit is 1,048,576')
  }
  expect(() => rings(iso, { ...options, rings: 2, spacing: 0 })).toThrow('Ring 2 has no room')
})
