import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createArray } from '../array'
import { InputError } from '../errors'
import { plainSum } from '../field/plainSum'
import { powerToDb, toRadians } from '../units'
import { unitVector } from '../vector'
import { sizedDesign } from './design'
import tilted from './fixtures/tilted.json'
import { elementPattern } from './pattern'
import { magnitudeOf } from './radiators'
import { ELEMENT_TYPE_NAMES, ELEMENT_TYPES } from './registry'

/** One metre a wavelength. */
const wave = { frequencyHz: 3e8, velocity: 3e8 }
const analytic = ELEMENT_TYPE_NAMES.filter((type) => type !== 'interp')

function amplitudeOf(design, model = 'physical') {
  const pattern = elementPattern({ parameters: {}, ...design }, { ...wave, model })
  return pattern.kind === 'vector' ? magnitudeOf(pattern.field) : pattern.amplitude
}
const towards = (thetaDeg, phiDeg) => unitVector({ theta: toRadians(thetaDeg), phi: toRadians(phiDeg) })
const dbi = (design, thetaDeg = 0, phiDeg = 0) => powerToDb(amplitudeOf(design)(...towards(thetaDeg, phiDeg)) ** 2)

describe.each(tilted.cases)('a tilted $type', ({ type, frequencyHz, config, classic, physical }) => {
  const parameters = Object.fromEntries(config.map((value, i) => [ELEMENT_TYPES[type].parameters[i].name, value]))
  const array = createArray(1, [{ type, parameters }])
  array.rotation.set(tilted.rotation)
  array.position.set(tilted.position)
  array.amplitude[0] = tilted.amplitude
  array.phase[0] = tilted.phase
  const sum = (rows, model, range) => {
    const [theta, phi] = [0, 1].map((column) => Float64Array.from(rows, (row) => toRadians(row[column])))
    return plainSum(array, { frequencyHz, velocity: 3e8, range, model }, { theta, phi })
  }

  test('has ArrayCalc’s field', () => {
    const field = sum(classic, 'classic', 999).map((value) => value / (4 * Math.PI * 999))
    const tolerance = 1e-3 * Math.max(...classic.map((row) => row[2]))
    classic.forEach(([, , total, lhcp], i) => {
      const [a, b, c, d] = field.subarray(4 * i)
      expect(Math.abs(Math.hypot(a, b, c, d) - total)).toBeLessThan(tolerance)
      expect(Math.abs(Math.hypot(a + d, b - c) * Math.SQRT1_2 - lhcp)).toBeLessThan(tolerance)
    })
  })

  test('has the physical field at unit power', () => {
    const expected = physical.flatMap((row) => row.slice(2))
    const tolerance = 5e-4 * Math.max(...expected.map(Math.abs))
    sum(physical, 'physical', Infinity).forEach((value, i) => {
      expect(Math.abs(value / tilted.amplitude - expected[i])).toBeLessThan(tolerance)
    })
  })
})

describe('unit power', () => {
  test.each([
    ['a half-wave dipole', { type: 'dipole' }, 1.640922],
    ['a tiny dipole', { type: 'dipole', parameters: { length: 1e-7 } }, 1.5],
    ['a tiny dipole close to the ground', { type: 'dipoleg', parameters: { length: 1e-4, height: 1e-4 } }, 7.5],
    ['a tiny slot', { type: 'aprect', parameters: { a: 1e-4, b: 1e-4 } }, 3],
    ['a 200 × 100 λ aperture', { type: 'aprect', parameters: { a: 200, b: 100 } }, 4 * Math.PI * 2e4],
    ['a 200 × 100 λ horn', { type: 'wgr', parameters: { a: 200, b: 100 } }, (32 / Math.PI) * 2e4],
    ['a 300 λ round horn', { type: 'wgc', parameters: { diameter: 300 } }, 0.8368 * (300 * Math.PI) ** 2],
    [
      'a 300 λ dish lit as 1 − r²',
      { type: 'dish', parameters: { diameter: 300, exponent: 1, edgeTaperDb: 300 } },
      0.75 * (300 * Math.PI) ** 2,
    ],
    // (ka)²/(1 − J₁(2ka)/ka), with J₁(4) = −0.066043.
    ['a piston with ka = 2', { type: 'piston', parameters: { diameter: 2 / Math.PI } }, 4 / (1 + 0.066043 / 2)],
    ['cos^1.5', { type: 'cosn', parameters: { exponent: 1.5 } }, 8],
    ['the default formula', { type: 'user1' }, 2],
    ['a root of a cosine', { type: 'user1', formula: 'sqrt(cos(θ))' }, 4],
    ['a 0.1° Gaussian', { type: 'user1', formula: 'exp(-(theta/0.001)^2/2)' }, 4e6],
    ['a cone with a sharp edge', { type: 'user1', formula: 'theta < 20°' }, 2 / (1 - Math.cos(toRadians(20)))],
    ['a cardioid', { type: 'user1', formula: '1 + w', parameters: { behind: 1, hand: 0 } }, 3],
    ['a script’s cardioid', { type: 'user1', custom: (theta) => ({ amplitude: 1 + Math.cos(theta), hand: 0 }) }, 3],
  ])('gives %s its known directivity', (_, design, directivity) => {
    expect(Math.abs(dbi(design) - powerToDb(directivity))).toBeLessThan(0.01)
  })

  test('finds a narrow beam away from the axis', () => {
    const formula = 'exp(-((u - 0.6)^2 + v^2 + (w - 0.8)^2) / (2 * 0.004^2))'
    expect(amplitudeOf({ type: 'user1', formula })(0.6, 0, 0.8) ** 2 / (4 / 0.004 ** 2)).toBeCloseTo(1, 3)
  })

  test.each(analytic)('holds for %s on a plain fine grid', (type) => {
    const amplitude = amplitudeOf(sizedDesign(type, wave))
    let mean = 0
    for (let theta = 0.125; theta < 180; theta += 0.25) {
      const weight = (Math.sin(toRadians(theta)) * toRadians(0.25)) / (2 * 60)
      for (let phi = 1; phi < 360; phi += 6) mean += weight * amplitude(...towards(theta, phi)) ** 2
    }
    expect(mean).toBeCloseTo(1, 3)
  })

  test('is refused at once for an element of absurd size', () => {
    expect(() => dbi({ type: 'aprect', parameters: { a: 5e4, b: 5e4 } })).toThrow(/wavelengths across/)
  })
})

describe.each(['physical', 'classic'])('in the %s model', (model) => {
  test.each(analytic.filter((type) => type !== 'sector'))('%s takes its limit along every axis', (type) => {
    const amplitude = amplitudeOf(sizedDesign(type, wave), model)
    for (const axis of [
      [1, 0, 0],
      [-1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
      [0, 0, -1],
    ]) {
      const beside = axis.map((part) => part || 1e-8)
      expect(amplitude(...axis)).toBeCloseTo(amplitude(...beside), 5)
    }
  })

  test.each([
    ['wgr', { a: 1, b: 0.5 }, 0.5],
    ['wgc', { diameter: 1 }, 1.8411837813406593 / Math.PI],
    ['helix', { turns: 4, spacing: 1.75 }, Math.sqrt(0.75)],
  ])('%s is smooth through its 0/0', (type, parameters, sine) => {
    const at = (v) => amplitudeOf({ type, parameters }, model)(0, v, Math.sqrt(1 - v * v))
    expect(at(sine)).toBeCloseTo((at(sine - 1e-5) + at(sine + 1e-5)) / 2, 6)
  })
})

test('the sector element has the beamwidths and limits of TR 38.901', () => {
  const below = (theta, phi) => dbi({ type: 'sector' }) - dbi({ type: 'sector' }, theta, phi)
  expect(below(32.5, 0)).toBeCloseTo(3, 9)
  expect(below(32.5, 90)).toBeCloseTo(3, 9)
  expect(below(180, 0)).toBeCloseTo(30, 9)
})

test.each([1, -1])('a helix of hand %i is circular on its axis', (hand) => {
  const out = new Float64Array(6)
  elementPattern({ type: 'helix', parameters: { hand } }, { ...wave, model: 'physical' }).field(0, 0, 1, out)
  expect(out[3] / out[0]).toBeCloseTo(-hand, 12)
})

test('equal designs share one pattern, and another frequency has its own', () => {
  const design = sizedDesign('patchr', wave)
  const conditions = { ...wave, model: 'physical' }
  expect(elementPattern(structuredClone(design), conditions)).toBe(elementPattern(design, conditions))
  expect(elementPattern(design, { ...conditions, frequencyHz: 4e8 })).not.toBe(elementPattern(design, conditions))
})

test('any parameters give a finite field or a plain refusal', () => {
  const value = fc.constantFrom(-1, 0, 1e-320, 1e-29, 1e-6, 0.5, 1, 2.5, 40, 1e6, 1e300)
  const values = fc.array(value, { minLength: 4, maxLength: 4 })
  const holds = (type, numbers, model) => {
    const parameters = Object.fromEntries(ELEMENT_TYPES[type].parameters.map(({ name }, i) => [name, numbers[i]]))
    try {
      return Number.isFinite(amplitudeOf({ type, parameters }, model)(0.36, 0.48, 0.8))
    } catch (error) {
      return error instanceof InputError
    }
  }
  const property = fc.property(fc.constantFrom(...analytic), values, fc.constantFrom('physical', 'classic'), holds)
  fc.assert(property, { seed: 1, numRuns: 600 })
})
