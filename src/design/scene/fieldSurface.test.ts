import { expect, test } from 'vitest'
import { evenAngles } from '../../engine/field/directions'
import { norm, vectorAt } from '../../engine/vector'
import { fieldSurface } from './fieldSurface'

// A short dipole along z with a tenth as much field along φ̂ in quadrature: F = 3 sin θ (θ̂ + 0.1j φ̂).
const [theta, phi] = [evenAngles(0, Math.PI, 4), evenAngles(0, 2 * Math.PI, 4)]
const sphereOf = (cross) => ({
  theta,
  phi,
  field: Float64Array.from(
    [...theta].flatMap((t) => [...phi].flatMap(() => [3 * Math.sin(t), 0, 0, 3 * cross * Math.sin(t)])),
  ),
})
const EQUATOR = 2 * phi.length
const DEFAULTS = { polarisation: 'total', patternColour: 'level', normalised: false, rangeDb: 40, style: 'surface' }

function atEquator(options, cross = 0.1) {
  const peakPower = 9 * (1 + cross ** 2)
  const { surface } = fieldSurface(
    sphereOf(cross),
    { peakPower, meanPower: peakPower / 1.5 },
    { ...DEFAULTS, ...options },
  )
  return [surface.values[EQUATOR], norm(vectorAt(surface.points, EQUATOR))]
}
const near = (...values) => values.map((value) => expect.closeTo(value, 2))

test('in dBi a weak polarisation is drawn small, and normalised it fills the scale', () => {
  expect(atEquator({})).toEqual(near(1.761, 1))
  expect(atEquator({ polarisation: 'hp' })).toEqual(near(1.761 - 20.043, 0.499))
  expect(atEquator({ polarisation: 'hp', normalised: true })).toEqual(near(0, 1))
})

test('rounding noise is not normalised into a pattern', () => {
  expect(atEquator({ polarisation: 'hp', normalised: true }, 1e-5)[1]).toBe(0)
})

test('the axial ratio is major over minor in dB, and linear polarisation is the top of its scale', () => {
  expect(atEquator({ patternColour: 'axialRatio' }, 0.5)).toEqual(near(6.021, 1))
  expect(atEquator({ patternColour: 'axialRatio' }, 0)).toEqual(near(20, 1))
})
