import { describe, expect, test } from 'vitest'
import { degrees, designOf } from '../field/testing/arrays'
import { rotationY } from '../geometry/rotation'
import { rotateArray } from '../geometry/transforms'
import { toDegrees } from '../units'
import { DIPOLE, figuresOf, line } from './testing/figures'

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
