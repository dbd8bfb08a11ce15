import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createArray, joinArrays } from '../array'
import { InputError } from '../errors'
import { directionsOf, evenAngles, gridDirections } from '../field/directions'
import { createField } from '../field/field'
import { plainSum } from '../field/plainSum'
import { powerAt } from '../field/polarisation'
import * as arrays from '../field/testing/arrays'
import { LAYOUTS } from '../field/testing/layouts'
import { cylinder, rings } from '../geometry/builders'
import { rotationX, rotationY, rotationZ } from '../geometry/rotation'
import { centreArray, moveArray, pairElements, rotateArray, turnInPlace } from '../geometry/transforms'
import { seededRandom } from '../random'
import { powerToDb, toDegrees, toRadians } from '../units'
import { binomial } from '../weights/binomial'
import { chebyshev } from '../weights/chebyshev'
import { analyse } from './analyse'
import { sphereAngles } from './sphere'

const { arrayAt, degrees, designOf, FAR, isotropicMeanPower, lattice, randomDirection, randomRotation, steered } =
  arrays
const [ISO, PATCH, DIPOLE] = ['iso', 'patchr', 'dipole'].map((type) => designOf(type))
const line = (count, design = ISO, spacing = 0.5) => lattice(design, count, 1, spacing)
const figuresOf = (array, towards, conditions = FAR) =>
  analyse(towards ? steered(array, towards) : array, conditions, { towards }).figures
const expectWithin = (value, expected, tolerance) => expect(Math.abs(value - expected)).toBeLessThan(tolerance)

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

describe('the figures of', () => {
  test('sixteen isotropic elements at λ/2', () => {
    const figures = figuresOf(line(16))
    expect(figures).toMatchObject({ peakThetaDeg: 0, peakPhiDeg: 0, beamwidthPhiDeg: null, frontToBackDb: 0 })
    expect(figures.directivityDbi).toBeCloseTo(12.04, 2)
    expect(figures.beamwidthThetaDeg).toBeCloseTo(6.36, 2)
    expect(figures.sidelobeDb).toBeCloseTo(-13.15, 2)
    expect(figures.taperEfficiency).toBe(1)
    expect(figures.axialRatioDb).toBeCloseTo(0, 6)
  })

  test('one isotropic element', () => {
    expect(figuresOf(line(1))).toMatchObject({ peakThetaDeg: 0, beamwidthThetaDeg: null, sidelobeDb: null })
    expect(figuresOf(line(1), degrees(25, 200))).toMatchObject({ peakThetaDeg: 25, peakPhiDeg: 200 })
  })

  test('one half-wave dipole, however it is turned', () => {
    const upright = figuresOf(rotateArray(line(1, DIPOLE), rotationY(Math.PI / 2)))
    expect(upright).toMatchObject({ peakPhiDeg: 0, beamwidthPhiDeg: null, sidelobeDb: null, axialRatioDb: null })
    expect(upright.peakThetaDeg).toBeCloseTo(90, 2)
    expect(upright.beamwidthThetaDeg).toBeCloseTo(78.08, 1)
    const leaning = figuresOf(rotateArray(line(1, DIPOLE), rotationY(0.4)))
    expect(leaning.peakThetaDeg).toBeCloseTo(toDegrees(0.4), 2)
    expect(leaning.sidelobeDb).toBeNull()
  })

  test('a cosine element: 90° wide with nothing behind', () => {
    const figures = figuresOf(rotateArray(line(1, designOf('cosn')), rotationY(0.1)))
    expect(figures).toMatchObject({ frontToBackDb: null, sidelobeDb: null, peakPhiDeg: 0 })
    for (const width of [figures.beamwidthThetaDeg, figures.beamwidthPhiDeg]) expect(width).toBeCloseTo(90, 2)
  })

  test('a 3GPP sector: its own beamwidths and front-to-back, and no sidelobe on its level floor', () => {
    const figures = figuresOf(line(1, designOf('sector')))
    expect(figures.beamwidthPhiDeg).toBeCloseTo(65 * Math.sqrt(3.0103 / 3), 1)
    expect(figures.frontToBackDb).toBeCloseTo(30, 3)
    expect(figures.sidelobeDb).toBeNull()
  })
})

describe('the sidelobe level', () => {
  const tapered = (count, levelDb, design = ISO) => ({ ...line(count, design), amplitude: chebyshev(count, levelDb) })

  test.each([
    [16, 30, 0],
    [16, 30, 35],
    [33, 20, 50],
    [1500, 45, 20],
    [40, 100, 10],
  ])('of %i Chebyshev elements is −%i dB, steered to %i°', (count, levelDb, thetaDeg) => {
    const figures = figuresOf(tapered(count, levelDb), degrees(thetaDeg, 0))
    expect(figures.sidelobeDb).toBeCloseTo(-levelDb, 2)
    expect(figures).toMatchObject({ peakThetaDeg: thetaDeg, peakPhiDeg: 0 })
  })

  test('leaves out the cone of a line that is tilted, off the origin and at a finite range', () => {
    const turned = rotateArray(steered(tapered(16, 30), degrees(30, 0)), randomRotation(seededRandom(6)))
    expectWithin(figuresOf(moveArray(turned, [3, 1, -2]), undefined, { ...FAR, range: 9999 }).sidelobeDb, -30, 0.05)
  })

  test('leaves out both halves of the cone of a line of upright dipoles', () => {
    const array = turnInPlace(tapered(16, 30, DIPOLE), rotationY(Math.PI / 2))
    expect(figuresOf(array, degrees(90, 60)).sidelobeDb).toBeCloseTo(-30, 2)
  })

  test('leaves out the mirror image behind a flat array in free space', () => {
    const array = rotateArray(steered(lattice(ISO, 16, 16), degrees(25, 40)), randomRotation(seededRandom(7)))
    expect(figuresOf(array).sidelobeDb).toBeCloseTo(-13.15, 2)
  })

  test('leaves out the whole of a ring’s conical beam', () => {
    const ring = rings(ISO, { firstCount: 48, rings: 1, spacing: 0.25, ringSpacing: 1, turnWithRing: false })
    const figures = figuresOf({ ...ring, phase: ring.phase.map((_, n) => (2 * Math.PI * n) / 48) })
    // The pattern is J₁(12 sin θ), whose first two extremes are 0.58187 at 1.84118, and −0.34613.
    expect(figures.sidelobeDb).toBeCloseTo(20 * Math.log10(0.34613 / 0.58187), 2)
    expect(figures.peakThetaDeg).toBeCloseTo(toDegrees(Math.asin(1.84118 / 12)), 2)
    expect(figures.peakPhiDeg).toBe(0)
  })

  test('leaves out the beam behind a pair of crossed dipoles', () => {
    const turnstile = pairElements(line(1, DIPOLE), { angle: Math.PI / 2, phase: -Math.PI / 2, gain: 1 })
    expect(figuresOf(turnstile)).toMatchObject({ sidelobeDb: null, frontToBackDb: 0 })
  })

  test('names a grating lobe’s cone by its place in the plane of the beam', () => {
    const figures = figuresOf(line(10, ISO, 0.8), degrees(30, 0))
    expect(figures).toMatchObject({ sidelobeDb: 0, sidelobePhiDeg: 180 })
    expect(figures.sidelobeThetaDeg).toBeCloseTo(toDegrees(Math.asin(1 / 0.8 - 0.5)), 2)
  })

  test('leaves out the ridge of a sampled dipole that lies aslant', () => {
    const [thetaDeg, phiDeg] = [evenAngles(0, 180, 36), evenAngles(0, 355, 71)]
    const grid = gridDirections(thetaDeg.map(toRadians), phiDeg.map(toRadians))
    const samples = plainSum(rotateArray(line(1, DIPOLE), randomRotation(seededRandom(8))), FAR, grid)
    const blocks = [Float32Array.from(samples, (value) => Number(value.toFixed(3)))]
    const table = { thetaDeg, phiDeg, frequenciesHz: [], content: 'field', blocks }
    expect(figuresOf(line(1, { type: 'interp', parameters: {}, table })).sidelobeDb).toBeNull()
  })

  test('of a binomial line is null', () => {
    expect(figuresOf({ ...line(12), amplitude: binomial(12) }).sidelobeDb).toBeNull()
  })

  test('counts a grating lobe, whole or cut off by the horizon', () => {
    expect(figuresOf(lattice(ISO, 8, 8, 1), degrees(20, 0)).sidelobeDb).toBe(0)
    const psi = 2 * Math.PI * 0.64 * 1.5
    const atHorizon = 20 * Math.log10(Math.abs(Math.sin(4 * psi) / (8 * Math.sin(psi / 2))))
    const figures = figuresOf(lattice(designOf('user1'), 8, 8, 0.64), degrees(30, 0))
    expect(figures.sidelobeDb).toBeCloseTo(atHorizon, 2)
    expect(figures.sidelobeThetaDeg).toBeCloseTo(90, 0)
  })
})

describe('the peak', () => {
  test('among hundreds of equal lobes is the one steered to, or else the one nearest +z', () => {
    const array = steered(lattice(ISO, 3, 3, 14), degrees(52, 200))
    expect(analyse(array, FAR, { towards: degrees(52, 200) }).figures).toMatchObject({
      peakThetaDeg: 52,
      peakPhiDeg: 200,
    })
    const folded = (cosine) => cosine - Math.round(14 * cosine) / 14
    const { theta, phi } = degrees(52, 200)
    const nearest = Math.asin(
      Math.hypot(folded(Math.sin(theta) * Math.cos(phi)), folded(Math.sin(theta) * Math.sin(phi))),
    )
    expect(figuresOf(array).peakThetaDeg).toBeCloseTo(toDegrees(nearest), 2)
  })

  test('of a cone is its point nearest +z, and may be behind if steered there', () => {
    const figures = figuresOf(rotateArray(steered(line(20), degrees(30, 0)), rotationZ(2)))
    expect(figures.peakThetaDeg).toBeCloseTo(30, 2)
    expect(figures.peakPhiDeg).toBeCloseTo(toDegrees(2), 2)
    expect(figuresOf(lattice(ISO, 8, 8), degrees(160, 10)).peakThetaDeg).toBe(160)
  })

  test('of an endfire beam is on the array’s own axis or edge, however flat its top', () => {
    expect(figuresOf(steered(line(20, ISO, 0.25), degrees(90, 0)))).toMatchObject({ peakThetaDeg: 90, peakPhiDeg: 0 })
    const edgewise = figuresOf(steered(lattice(ISO, 6, 6, 0.3), degrees(90, 40)))
    expect(edgewise.peakThetaDeg).toBe(90)
    expect(edgewise.peakPhiDeg).toBeCloseTo(40, 1)
  })

  test('is never a line of no width, along which the horizons of opposite faces meet', () => {
    const face = moveArray(lattice(designOf('piston'), 10, 6), [0, 0, 2.6])
    const box = steered(
      joinArrays([0, 1, 2, 3].map((turn) => rotateArray(face, rotationY((turn * Math.PI) / 2)))),
      degrees(0, 0),
    )
    const beside = powerAt(plainSum(box, FAR, directionsOf([degrees(1e-4, 0)])), 0)
    const on = powerAt(plainSum(box, FAR, directionsOf([degrees(0, 0)])), 0)
    const peakPower = analyse(box, FAR, { towards: degrees(0, 0) }).peakPower
    expect(on).toBeGreaterThan(1.5 * beside)
    expectWithin(powerToDb(peakPower / beside), 0, 0.02)
  })

  test('has the same widths on the seam and at either pole', () => {
    const array = lattice(PATCH, 12, 5)
    const upright = figuresOf(array)
    for (const angle of [0.02, Math.PI / 2, Math.PI]) {
      const turned = figuresOf(rotateArray(array, rotationY(angle)))
      expect(turned.peakThetaDeg).toBeCloseTo(toDegrees(angle), 2)
      expect(turned.peakPhiDeg).toBe(0)
      expect(turned.beamwidthThetaDeg).toBeCloseTo(upright.beamwidthThetaDeg, 2)
      expect(turned.beamwidthPhiDeg).toBeCloseTo(upright.beamwidthPhiDeg, 2)
    }
  })
})

describe('a cylinder of apertures, whose horizons meet along meridians', () => {
  const drum = (perRing, elementAngle) =>
    cylinder(designOf('aprect', { a: 0.45, b: 0.2 }), {
      perRing,
      rings: 2,
      spacing: 0.6,
      ringSpacing: 0.6,
      elementAngle,
    })

  // From a separate implementation, on 120 × 720 directions with every step at the edge of a cell.
  test.each([
    [12, 5.6143],
    [24, 5.9799],
  ])('has the directivity of its true lobes, with %i to a ring', (perRing, expected) => {
    expectWithin(figuresOf(drum(perRing, Math.PI / 2)).directivityDbi, expected, 0.01)
  })

  test('names a direction in which the peak is really found', () => {
    const array = drum(8, Math.PI / 2)
    const { figures, peakPower } = analyse(array, FAR)
    const there = plainSum(array, FAR, directionsOf([degrees(figures.peakThetaDeg, figures.peakPhiDeg)]))
    expectWithin(powerToDb(powerAt(there, 0) / peakPower), 0, 0.005)
  })

  test('never has a beam wider than a circle, though a finite range cuts narrow notches in it', () => {
    const array = centreArray(drum(12, 0))
    expect(figuresOf(array, undefined, { ...FAR, model: 'classic', range: 999 }).beamwidthPhiDeg).toBeLessThan(360)
  })
})

test('apertures at different heights have a horizon each at a finite range', () => {
  const array = createArray(4, [designOf('aprect', { a: 0.45, b: 0.2 })])
  array.position.set([-0.43, 0.21, 0.56, 0.43, 0.83, 0.72, 0.84, -0.95, -0.13, -0.03, -0.87, -0.99])
  const { meanPower } = analyse(array, { ...FAR, model: 'classic', range: 50 })
  // From a separate implementation, on two million directions.
  expectWithin(powerToDb(meanPower), 0.1618, 0.006)
})

describe('refusals', () => {
  test.each([
    ['no elements', createArray(0, []), /no elements/],
    ['no amplitude', { ...line(3), amplitude: new Float64Array(3) }, /zero amplitude/],
    [
      'weights that cancel',
      joinArrays([line(40), { ...line(40), phase: new Float64Array(40).fill(Math.PI) }]),
      /cancel/,
    ],
    ['a position that is not a number', arrayAt(ISO, 3, (n) => [n === 1 ? NaN : n, 0, 0]), /position of element 2/],
    ['millimetres read as metres', lattice(PATCH, 8, 8, 500), /4,950 wavelengths across.*millimetres/],
  ])('%s', (_, array, message) => {
    expect(() => analyse(array, FAR)).toThrow(InputError)
    expect(() => analyse(array, FAR)).toThrow(message)
  })

  test('millimetres read as metres, at a range that the array reaches past', () => {
    const near = { ...FAR, range: 999 }
    expect(() => analyse(lattice(PATCH, 8, 8, 500), near)).toThrow(/millimetres.*test range of 999 m/)
  })
})

test.each([90_000, 18_000])('a sphere of %i samples shows a 0.4° beam', (samples) => {
  const towards = degrees(33.5, 359.6)
  const array = steered(lattice(PATCH, 16, 16, 8), towards)
  const field = createField(array, FAR)
  const figures = { ...figuresOf(line(1)), peakThetaDeg: 33.5, peakPhiDeg: 359.6, beamwidthThetaDeg: 0.4 }
  const { theta, phi } = sphereAngles(figures, samples)
  expect(theta.length * phi.length).toBeLessThanOrEqual(samples)
  expect([theta[0], theta.at(-1), phi[0], phi.at(-1)]).toEqual([0, Math.PI, 0, 2 * Math.PI])
  const grid = gridDirections(theta, phi)
  const values = field.at(grid, 'surface')
  const isNear = (m) => Math.hypot(grid.theta[m] - towards.theta, grid.phi[m] - towards.phi) < 0.02
  const seen = grid.theta.reduce((most, _, m) => (isNear(m) ? Math.max(most, powerAt(values, m)) : most), 0)
  expectWithin(powerToDb(seen / powerAt(field.at(directionsOf([towards])), 0)), 0, 0.2)
})
