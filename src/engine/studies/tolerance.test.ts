import { expect, test } from 'vitest'
import { sizedDesign } from '../elements/design'
import { plainSum } from '../field/plainSum'
import { magnitudeAt } from '../field/polarisation'
import { dome, grid } from '../geometry/builders'
import { toRadians } from '../units'
import { runTolerance } from './tolerance'
import { drawErrors, withErrors } from './weightErrors'

const conditions = { frequencyHz: 3e8, velocity: 3e8, range: Infinity, model: 'physical' }
const line = (type, columns) => grid(sizedDesign(type, conditions), { columns, rows: 1, spacingX: 0.5, spacingY: 0.5 })
const cut = (anglesDeg) => ({ theta: Float64Array.from(anglesDeg, toRadians), phi: new Float64Array(anglesDeg.length) })
const ERRORS = { phaseDeg: 30, amplitudeDb: 3, runs: 6, seed: 5 }

test.each([
  ['total', Infinity, line('patchr', 7)],
  ...['total', 'vp', 'lhcp', 'y'].map((polarisation) => [
    polarisation,
    9,
    dome(sizedDesign('patchr', conditions), { count: 13, radius: 1, rimAngle: 1 }),
  ]),
])('each run of the %s field at range %d is the plain sum of its own weights', (polarisation, range, array) => {
  const directions = { ...cut([-170, -60, -5, 0, 20, 45, 100]), phi: new Float64Array(7).fill(0.6) }
  const runs = []
  const onRun = (magnitudes) => runs.push(magnitudes)
  const result = runTolerance(array, { ...conditions, range }, { ...ERRORS, directions, polarisation, onRun })
  const expected = [...drawErrors(array.count, ERRORS)].map((errors) => {
    const field = plainSum(withErrors(array, errors), { ...conditions, range }, directions)
    return [...directions.phi].map((phi, i) => magnitudeAt(field, i, polarisation, phi))
  })
  const near = (value) => expect.closeTo(value, 5)
  expect(runs.map((run) => [...run])).toEqual(expected.map((run) => run.map(near)))
  expect([...result.min]).toEqual(expected[0].map((_, i) => near(Math.min(...expected.map((run) => run[i])))))
  expect([...result.max]).toEqual(expected[0].map((_, i) => near(Math.max(...expected.map((run) => run[i])))))
})

test('the mean power follows the theory of random errors, which fills a null', () => {
  const options = { ...ERRORS, runs: 20_000, directions: cut([0, 30]), polarisation: 'total' }
  const { rms, nominal, drawnPhaseDeg, drawnAmplitudeDb } = runTolerance(line('iso', 16), conditions, options)
  // E|F|² = |E g|² |F₀|² + N (E|g|² − |E g|²) for g = exp(a + jp), with a and p Gaussian.
  const [a, p] = [Math.LN10 / 20, toRadians(10)]
  const coherent = Math.exp(a ** 2 - p ** 2)
  const scattered = 16 * (Math.exp(2 * a ** 2) - coherent)
  expect(nominal[1]).toBeLessThan(1e-12)
  expect(rms[0] ** 2 / (256 * coherent + scattered)).toBeCloseTo(1, 2)
  expect(Math.abs(rms[1] ** 2 / scattered - 1)).toBeLessThan(0.02)
  expect(drawnPhaseDeg[3]).toBeCloseTo(30, 0)
  expect(drawnAmplitudeDb[3]).toBeCloseTo(3, 1)
})

test('a seed repeats, another differs, and normalised runs all peak at 1', () => {
  const run = (more) =>
    runTolerance(line('iso', 8), conditions, { ...ERRORS, directions: cut([0, 40]), polarisation: 'total', ...more })
  expect(run({})).toEqual(run({}))
  expect(run({ seed: 6 }).max).not.toEqual(run({}).max)
  expect(run({ normalise: true }).min[0]).toBe(1)
  expect(() => run({ runs: 0 })).toThrow('number of runs')
  expect(() => run({ phaseDeg: NaN })).toThrow('phase tolerance')
})
