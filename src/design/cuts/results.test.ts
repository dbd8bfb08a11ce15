import fc from 'fast-check'
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { toRadians } from '../../engine/units'
import { solve } from '../solve'
import { addMeasuredTrace, pinCuts } from './edits'
import { peakOf } from './quantities'
import { cutResults } from './results'
import { cutsSchema } from './schema'
import { gridDesign, lineDirectivity, steered } from './testing/designs'
import { uvMap } from './uvMap'

const sine = (degrees) => Math.sin(toRadians(degrees))
const resultsOf = (design) => cutResults(solve(design))
const tracesOf = (design) => resultsOf(design).cartesian.traces
const at = ({ x, y }, angle) => y[x.findIndex((value) => Math.abs(value - angle) < 1e-6)]
const withCuts = (cuts) => ({ views: { cuts } })
const DIPOLE = { elements: [{ id: 'element', type: 'dipole', parameters: { length: 0.5 } }] }
const FRONT = { elements: [{ id: 'element', type: 'cosn' }] }

test('a cut of a steered line is its array factor, in dBi', () => {
  const [{ x, y }] = tracesOf(gridDesign(16, 1, steered(-30)))
  expect([x[0], x.at(-1)]).toEqual([-180, 180])
  x.forEach((angle, i) => expect(10 ** (y[i] / 10)).toBeCloseTo(lineDirectivity(16, sine(angle), -0.5), 1))
})

test.each([
  [0, 0, ['θ cut, φ = 0°', 'θ cut, φ = 90°']],
  [30, 120, ['θ cut, φ = 120°', 'θ cut, φ = 30°']],
  [80, 40, ['θ cut, φ = 40°', 'φ cut, θ = 80°']],
])('steered to %i°, %i°, the default cuts are %j', (thetaDeg, phiDeg, labels) => {
  expect(tracesOf(gridDesign(8, 8, steered(thetaDeg, phiDeg), 0.4)).map(({ label }) => label)).toEqual(labels)
})

test('the cuts along and across the beam pass through its top, wherever it is steered', () => {
  const both = withCuts({ list: [{ sweep: 'theta' }, { sweep: 'across' }] })
  fc.assert(
    fc.property(fc.integer({ min: -600, max: 600 }), fc.integer({ min: 0, max: 359 }), (tenths, phiDeg) => {
      const solved = solve(gridDesign(10, 4, { ...FRONT, ...both, ...steered(tenths / 10, phiDeg) }))
      for (const { levelDbi, anglesDeg } of cutResults(solved).cuts) {
        expect(Math.abs(peakOf(levelDbi) - solved.analysis.figures.directivityDbi)).toBeLessThan(0.03)
        expect([anglesDeg[0], anglesDeg.at(-1)]).toEqual([-90, 90])
      }
    }),
    { seed: 2, numRuns: 8 },
  )
})

test('a beam 0.2° wide keeps its peak and its first sidelobe', () => {
  const [{ x, y }] = tracesOf(gridDesign(500, 1, steered(17.123)))
  const peak = peakOf(y)
  expect(peak).toBeCloseTo(10 * Math.log10(500), 1)
  expect(peakOf(y.filter((_, i) => x[i] > 17.4 && x[i] < 90)) - peak).toBeCloseTo(-13.26, 1)
})

test('a cut keeps its own range and step, and too fine a step is reported', () => {
  const list = [
    { sweep: 'phi', atDeg: 90, fromDeg: 200, toDeg: 201, stepDeg: 0.3 },
    { sweep: 'theta', stepDeg: 1e-6 },
  ]
  const { cuts, notices } = resultsOf(gridDesign(2, 1, withCuts({ list })))
  expect([...cuts[0].anglesDeg]).toEqual([200, 200.3, 200.6, 200.9])
  expect(notices[0].text).toContain('limited to steps of 0.005°')
})

test("a dipole's polarisations are what its geometry gives", () => {
  const list = [0, 90, 45].map((atDeg) => ({ sweep: 'theta', atDeg }))
  const shown = (quantity, more) => tracesOf(gridDesign(1, 1, { ...DIPOLE, ...withCuts({ list, quantity, ...more }) }))
  expect(at(shown('horizontal')[1], 50)).toBeCloseTo(2.15, 2)
  expect(at(shown('vertical')[1], 50)).toBeLessThan(-200)
  expect(at(shown('lhcp')[0], 0)).toBeCloseTo(2.15 - 3.01, 2)
  // In the diagonal plane, cross over co is (1 − cos θ)/(1 + cos θ).
  expect(at(shown('cross')[2], 60) - at(shown('co')[2], 60)).toBeCloseTo(20 * Math.log10(1 / 3), 6)
  expect(shown('axialRatio')[0].y.every(Number.isNaN)).toBe(true)
  // Neither a missing polarisation nor a cross-polar one is raised to 0 dB.
  expect(peakOf(shown('vertical', { normalise: 'each' })[1].y)).toBeLessThan(-100)
  expect(at(shown('cross', { normalise: 'each' })[2], 10)).toBeLessThan(-40)
})

test('the co-polar axis follows a turned element', () => {
  const geometry = { steps: [{ id: 'grid', kind: 'grid', columns: 2, rows: 2, elementAngleDeg: 45 }] }
  const { coAngleDeg, cartesian } = resultsOf(
    gridDesign(1, 1, { ...DIPOLE, geometry, ...withCuts({ quantity: 'cross' }) }),
  )
  expect(coAngleDeg).toBe(45)
  expect(at(cartesian.traces[0], 0)).toBeLessThan(-100)
})

test('the phase of a moved element leads by k x sin θ, and lags where that is the setting', () => {
  const steps = [
    { id: 'one', kind: 'grid', columns: 1, rows: 1 },
    { id: 'move', kind: 'move', xM: 0.25 },
  ]
  for (const [phaseSense, expected] of [
    ['lead', 45],
    ['lag', -45],
  ]) {
    const cuts = { quantity: 'phase', list: [{ sweep: 'theta', atDeg: 0 }] }
    const [trace] = tracesOf(gridDesign(1, 1, { geometry: { steps }, settings: { phaseSense }, ...withCuts(cuts) }))
    expect(at(trace, 30) - at(trace, 0)).toBeCloseTo(expected, 4)
  }
})

test('sound has only its total field', () => {
  const [trace] = tracesOf(gridDesign(4, 1, { settings: { sound: true }, ...withCuts({ quantity: 'lhcp' }) }))
  expect(peakOf(trace.y)).toBeCloseTo(6.02, 1)
})

test('a pinned trace outlives its design and is normalised with the rest', () => {
  const small = gridDesign(4, 1, withCuts({ list: [{ sweep: 'theta' }] }))
  const { cuts } = produce(small, (draft) => pinCuts(draft, resultsOf(small))).views
  const peaks = (normalise) => tracesOf(gridDesign(16, 1, withCuts({ ...cuts, normalise }))).map(({ y }) => peakOf(y))
  expect(peaks('dbi')).toEqual([expect.closeTo(12.04, 1), expect.closeTo(6.02, 1)])
  expect(peaks('first')).toEqual([0, expect.closeTo(-6.02, 1)])
  expect(peaks('each')).toEqual([0, 0])
  expect(cutsSchema.safeParse({ pinned: [{ ...cuts.pinned[0], field: new Float32Array(4) }] }).success).toBe(false)
})

test('a relative measurement is turned into the range and set level with the first cut', () => {
  const measured = {
    label: 'Range',
    plane: 'theta',
    anglesDeg: [0, 10, 20, 350],
    levelsDb: [-50, -53, NaN, -54],
    absolute: false,
  }
  const { x, y } = tracesOf(produce(gridDesign(16, 1), (draft) => addMeasuredTrace(draft, measured))).at(-1)
  expect([...x]).toEqual([-10, 0, 10])
  expect([...y]).toEqual([8.04, 12.04, 9.04].map((level) => expect.closeTo(level, 1)))
})

test('a null between the steps is sampled and marked', () => {
  const { cartesian } = resultsOf(gridDesign(16, 1, { beam: { nulls: [{ thetaDeg: 26.1, phiDeg: 180 }] } }))
  expect(cartesian.posts.map(({ x }) => x)).toEqual([expect.closeTo(-26.1, 9)])
  expect(at(cartesian.traces[0], -26.1)).toBeLessThan(-80)
})

test('the u-v map is the product of two array factors, and blank beyond the horizon', () => {
  const solved = solve(gridDesign(8, 4, steered(30, 90)))
  const { values, columns, x } = uvMap(solved, () => {}).chart
  const peakDbi = solved.analysis.figures.directivityDbi
  for (let cell = 0; cell < values.length; cell += 97) {
    const [u, v] = [cell % columns, Math.floor(cell / columns)].map((index) => x.min + (2 * (index + 0.5)) / columns)
    const expected = u * u + v * v > 1 ? NaN : (lineDirectivity(8, u) * lineDirectivity(4, v, 0.5)) / 32
    expect(10 ** ((values[cell] - peakDbi) / 10)).toEqual(Number.isNaN(expected) ? NaN : expect.closeTo(expected, 3))
  }
})

test('nulls in both principal planes stay on the default cuts, though they tilt the beam', () => {
  const nulls = [
    { thetaDeg: 38, phiDeg: 0 },
    { thetaDeg: 38, phiDeg: 90 },
  ]
  const { cuts } = resultsOf(gridDesign(4, 4, { ...FRONT, beam: { nulls } }))
  expect(cuts.map(({ nullsDeg }) => nullsDeg[0])).toEqual([expect.closeTo(38), expect.closeTo(38)])
})

test.each(['dbi', 'each'])('one isotropic element is within the scale, normalised as %s', (normalise) => {
  expect(resultsOf(gridDesign(1, 1, withCuts({ normalise }))).cartesian.notes).toBeUndefined()
})
