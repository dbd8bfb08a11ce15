import { describe, expect, test } from 'vitest'
import { createArray } from '../array'
import { directionsOf } from '../field/directions'
import { plainSum } from '../field/plainSum'
import { powerAt } from '../field/polarisation'
import { degrees, designOf, FAR } from '../field/testing/arrays'
import { cylinder } from '../geometry/builders'
import { centreArray } from '../geometry/transforms'
import { powerToDb } from '../units'
import { analyse } from './analyse'
import { expectWithin, figuresOf } from './testing/figures'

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
