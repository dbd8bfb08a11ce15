import { describe, expect, test } from 'vitest'
import { joinArrays } from '../array'
import { directionsOf } from '../field/directions'
import { plainSum } from '../field/plainSum'
import { powerAt } from '../field/polarisation'
import { degrees, designOf, FAR, lattice, steered } from '../field/testing/arrays'
import { rotationY, rotationZ } from '../geometry/rotation'
import { moveArray, rotateArray } from '../geometry/transforms'
import { powerToDb, toDegrees } from '../units'
import { analyse } from './analyse'
import { expectWithin, figuresOf, ISO, line, PATCH } from './testing/figures'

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
