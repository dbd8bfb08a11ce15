import { expect, test } from 'vitest'
import { createDesign } from '../document'
import { solve } from '../solve'
import { toleranceEnvelope } from '../studies/envelope'
import { COUPLING_EXAMPLES } from './examples'

test('errors in a Yagi’s one source change its level, and leave the shape that the parasites give it', () => {
  const cuts = { list: [{ sweep: 'theta', atDeg: 90, fromDeg: -90, toDeg: 90, stepDeg: 30 }] }
  const studies = { tolerance: { runs: 20, phaseDeg: 30, amplitudeDb: 3 } }
  const solved = solve(createDesign({ ...COUPLING_EXAMPLES[0].design, views: { cuts, studies } }))
  const { traces, bands } = toleranceEnvelope(solved, () => {}).chart
  const [nominal, { low, high }] = [traces[0].y, bands[0]]
  // An uncoupled dipole would be level all round this cut.
  expect(nominal.at(-1) - nominal[0]).toBeGreaterThan(10)
  expect(high[0] - low[0]).toBeGreaterThan(1)
  for (let n = 1; n < nominal.length; n++) {
    expect(high[n] - nominal[n]).toBeCloseTo(high[0] - nominal[0], 3)
    expect(low[n] - nominal[n]).toBeCloseTo(low[0] - nominal[0], 3)
  }
})
