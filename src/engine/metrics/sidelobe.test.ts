import { describe, expect, test } from 'vitest'
import { evenAngles, gridDirections } from '../field/directions'
import { plainSum } from '../field/plainSum'
import { degrees, designOf, FAR, lattice, randomRotation, steered } from '../field/testing/arrays'
import { rings } from '../geometry/builders'
import { rotationY } from '../geometry/rotation'
import { moveArray, pairElements, rotateArray, turnInPlace } from '../geometry/transforms'
import { seededRandom } from '../random'
import { toDegrees, toRadians } from '../units'
import { binomial } from '../weights/binomial'
import { chebyshev } from '../weights/chebyshev'
import { DIPOLE, expectWithin, figuresOf, ISO, line } from './testing/figures'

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
