import { expect, test } from 'vitest'
import { directionsOf, gridDirections } from '../field/directions'
import { createField } from '../field/field'
import { powerAt } from '../field/polarisation'
import { degrees, FAR, lattice, steered } from '../field/testing/arrays'
import { powerToDb } from '../units'
import { sphereAngles } from './sphere'
import { expectWithin, figuresOf, line, PATCH } from './testing/figures'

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
