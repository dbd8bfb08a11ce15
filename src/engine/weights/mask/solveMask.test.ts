import { describe, expect, it } from 'vitest'
import { createField } from '../../field/field'
import { toDegrees, toRadians } from '../../units'
import { dot, unitVector } from '../../vector'
import { chebyshev } from '../chebyshev'
import { taperAmplitudes } from '../taper'
import { conditions, lattice, levelsDb, patchCylinder, steered, steps, towards } from '../testing/arrays'
import { cutMask } from './cutMask'
import { readMask, worstOf } from './mask'
import { solveMask } from './solveMask'
import { sphereMask } from './sphereMask'

const line = (...corners) => corners.map(([angleDeg, levelDb]) => ({ angleDeg, levelDb }))
const flatTop = (edge, foot, rippleDb, sidelobeDb) => ({
  varies: 'theta',
  fixedDeg: 0,
  polarisation: 'total',
  upper: line([-90, sidelobeDb], [-foot, sidelobeDb], [-foot, 0], [foot, 0], [foot, sidelobeDb], [90, sidelobeDb]),
  lower: line([-edge, -rippleDb], [edge, -rippleDb]),
})
const solved = (array, mask, options?) => ({ ...array, ...solveMask(array, conditions, mask, options) })
const reportedDb = (array, mask) => worstOf(readMask(mask, createField(array, conditions))).excessDb

/** Levels from the plain sum between two angles on each side of the φ = 0 cut, relative to that cut's peak. */
function between(array, fromDeg, toDeg) {
  const at = (angles) =>
    levelsDb(
      array,
      angles.map((angle) => towards(angle)),
    )
  const angles = steps(0, 1, 1 / 400).map((share) => fromDeg + share * (toDeg - fromDeg))
  const peakDb = Math.max(...at(steps(-30, 30, 0.1)))
  return at([...angles, ...angles.map((angle) => -angle)]).map((level) => level - peakDb)
}

describe('a sidelobe ceiling', () => {
  // The first null of a 30 dB Chebyshev line of 16, and the angle at which its main lobe falls to −30 dB.
  const x0 = Math.cosh(Math.acosh(10 ** 1.5) / 15)
  const angleOf = (x) => toDegrees(Math.asin((2 * Math.acos(x / x0)) / Math.PI))
  const [nullDeg, footDeg] = [angleOf(Math.cos(Math.PI / 30)), angleOf(1)]
  const outside = (edgeDeg, sidelobeDb) =>
    sphereMask(lattice(16), conditions, { beam: towards(0), sidelobeDb, width: toRadians(2 * edgeDeg) })

  it.each([nullDeg, footDeg])('is met to 0.3 dB outside the 30 dB Chebyshev main lobe, from %d°', (edgeDeg) => {
    expect(Math.max(...between(solved(lattice(16), outside(edgeDeg, 30)), edgeDeg, 90))).toBeLessThan(-29.7)
  })

  it('ends at Chebyshev’s weights and owns up to the 10 dB missing, when asked for more than they can give', () => {
    const mask = outside(footDeg, 40)
    const array = solved(lattice(16), mask)
    const worstDb = Math.max(...between(array, footDeg, 90))
    expect(worstDb).toBeCloseTo(-30, 1)
    expect(reportedDb(array, mask)).toBeCloseTo(worstDb + 40, 1)
    const peak = Math.max(...array.amplitude)
    chebyshev(16, 30).forEach((weight, n) => expect(Math.abs(array.amplitude[n] / peak - weight)).toBeLessThan(0.01))
  })

  it('lowers the sidelobes of a cylinder of patches by over 12 dB, all over the sphere', () => {
    const beam = towards(90)
    const before = steered(patchCylinder(16, 5), beam)
    const after = solved(before, sphereMask(before, conditions, { beam, sidelobeDb: 22, width: toRadians(56) }))
    const away = steps(1, 179, 4)
      .flatMap((theta) => steps(-179, 179, 4).map((phi) => towards(theta, phi)))
      .filter((direction) => dot(unitVector(direction), unitVector(beam)) < Math.cos(toRadians(36)))
    const [was, is] = [before, after].map((array) => Math.max(...levelsDb(array, away)) - levelsDb(array, [beam])[0])
    expect(is).toBeLessThan(-21.9)
    expect(was - is).toBeGreaterThan(12)
  })

  it('can be met by phase alone, from a symmetrical start', () => {
    const mask = sphereMask(lattice(32), conditions, { beam: towards(0), sidelobeDb: 15.5, width: toRadians(8) })
    const array = solved(lattice(32), mask, { phaseOnly: true })
    expect(Math.max(...between(array, 4, 90))).toBeLessThan(-15.49)
    for (const amplitude of array.amplitude) expect(amplitude).toBeCloseTo(1, 12)
  })

  it('leaves weights that meet it as they are', () => {
    const array = { ...lattice(16), amplitude: chebyshev(16, 30) }
    expect(solved(array, outside(nullDeg, 29)).amplitude).toBe(array.amplitude)
  })
})

describe('a mask on a cut', () => {
  const onCut = (array, bounds, options?) => solved(array, cutMask(array, conditions, bounds), options)

  it('gives 32 elements a flat top of ±20° with under 1 dB of ripple and −25 dB beyond ±28°', () => {
    const array = onCut(lattice(32), flatTop(20, 28, 1, -25))
    expect(Math.min(...between(array, 0, 20))).toBeGreaterThan(-1)
    expect(Math.max(...between(array, 28, 90))).toBeLessThan(-25)
  })

  it('reports the worst violation of one that cannot be met', () => {
    const mask = cutMask(lattice(8), conditions, flatTop(20, 28, 1, -25))
    const array = solved(lattice(8), mask)
    const trueDb = Math.max(-1 - Math.min(...between(array, 0, 20)), Math.max(...between(array, 28, 90)) + 25)
    expect(trueDb).toBeGreaterThan(1)
    expect(reportedDb(array, mask)).toBeCloseTo(trueDb, 2)
  })

  it('shapes a sector by phase alone, with progress', () => {
    const shares = []
    const array = onCut(lattice(32), flatTop(20, 30, 3, -12), {
      phaseOnly: true,
      onProgress: (share) => shares.push(share),
    })
    expect(Math.min(...between(array, 0, 20))).toBeGreaterThan(-3)
    expect(Math.max(...between(array, 30, 90))).toBeLessThan(-12)
    expect(shares.length).toBeGreaterThan(10)
    expect(shares).toEqual(shares.toSorted((a, b) => a - b))
    expect(shares.at(-1)).toBeLessThanOrEqual(1)
  })

  it('keeps a panel’s taper across the cut', () => {
    const panel = lattice(12, 5, 'patchr')
    const amplitude = taperAmplitudes(panel, { type: 'chebyshev', along: 'y', sidelobeDb: 30 })
    const array = onCut({ ...panel, amplitude }, flatTop(15, 32, 1, -20))
    expect(Math.min(...between(array, 0, 15))).toBeGreaterThan(-1)
    expect(array.amplitude[5] / array.amplitude[24 + 5]).toBeCloseTo(chebyshev(5, 30)[0], 6)
  })

  it.each([
    [/lower bound is above its upper bound at −30.0°/, flatTop(30, 20, 1, -25)],
    [/must reach 0 dB/, { ...flatTop(1, 2, 1, -25), lower: [], upper: line([-90, -10], [90, -10]) }],
    [/no bounds/, { ...flatTop(1, 2, 1, -25), lower: [], upper: [] }],
  ])('is explained if no pattern could fit: %s', (message, bounds) => {
    expect(() => cutMask(lattice(8), conditions, bounds)).toThrow(message)
  })
})
