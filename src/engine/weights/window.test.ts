import { describe, expect, it } from 'vitest'
import { InputError } from '../errors'
import { wrapPhase } from '../units'
import { bayliss } from './bayliss'
import { binomial } from './binomial'
import { chebyshev } from './chebyshev'
import reference from './fixtures/synthesis.json'
import { fourierWeights, sampleProfile } from './fourier'
import { modifiedTaylor, taylorNbar } from './taylor'
import { lobeLevelsDb } from './testing/lineFactor'
import { blackman, hamming, hann, kaiser, sampleWindow } from './window'

const worstSidelobeDb = (weights, lobes?) => Math.max(...lobeLevelsDb(weights, lobes).slice(1))

const COMMANDS = {
  chebwin1: (count, level) => ({ amplitude: chebyshev(count, level) }),
  binomial1: (count) => ({ amplitude: binomial(count) }),
  modtaylor: (count, level) => ({ amplitude: sampleWindow(modifiedTaylor(level), count) }),
  fourier1: (count, pitch, [angles, levels]) =>
    fourierWeights(
      new Float64Array(count).map((_, n) => (n - (count - 1) / 2) * pitch),
      2 * Math.PI,
      sampleProfile(angles.map((angleDeg, at) => ({ angleDeg, levelDb: levels[at] }))),
    ),
}

describe('line weights', () => {
  it.each(reference.cases)('match ArrayCalc for $command $args.0', ({ command, args, volts, phaseRad }) => {
    const { amplitude, phase } = COMMANDS[command](...args)
    expect(amplitude).toHaveLength(volts.length)
    volts.forEach((value, n) => expect(Math.abs(amplitude[n] - value)).toBeLessThan(1e-6))
    phaseRad?.forEach((value, n) => expect(Math.abs(wrapPhase(phase[n] - value))).toBeLessThan(1e-6))
  })

  it.each([5, 64, 4001])('put every Chebyshev sidelobe of %i elements at the level asked for', (count) => {
    const sidelobes = lobeLevelsDb(chebyshev(count, 40), Math.min(count / 2, 6)).slice(1)
    expect(sidelobes.length).toBeGreaterThan(0)
    for (const level of sidelobes) expect(level).toBeCloseTo(-40, 2)
  })

  it('give binomial weights of thousands of elements the variance (N − 1)/4', () => {
    const weights = binomial(5001)
    const moment = (power) => weights.reduce((sum, weight, n) => sum + weight * (n - 2500) ** power, 0)
    expect(moment(2) / moment(0)).toBeCloseTo(1250, 6)
  })

  it('hold for one and two elements', () => {
    for (const count of [1, 2]) {
      for (const weights of [chebyshev(count, 30), binomial(count), sampleWindow(hann, count)]) {
        expect([...weights]).toEqual(Array(count).fill(1))
      }
    }
  })

  // The first four levels are from Harris's table of windows (Proc. IEEE, 1978).
  it.each([
    ['Hann', hann, -31.5, 0.1],
    ['Hamming', hamming, -42.7, 0.1],
    ['Blackman', blackman, -58.1, 0.1],
    ['Kaiser', kaiser(2 * Math.PI), -46, 0.3],
    ['modified Taylor', modifiedTaylor(35), -35, 0.05],
    ['Taylor n̄', taylorNbar(35, 8), -35, 0.2],
    ['Bayliss, 20 dB', bayliss(20, 10), -20, 0.3],
    ['Bayliss, 30 dB', bayliss(30, 10), -30, 0.3],
    ['Bayliss, 40 dB', bayliss(40, 12), -40, 0.3],
  ])('give %s its sidelobe level', (_, window, levelDb, toleranceDb) => {
    expect(Math.abs(worstSidelobeDb(sampleWindow(window, 256), 14) - levelDb)).toBeLessThan(toleranceDb)
  })

  it('continue as J₀ beyond the aperture', () => {
    const firstZeroOfJ0 = 2.404825557695773
    expect(kaiser(3)(Math.hypot(1, firstZeroOfJ0 / 3))).toBeCloseTo(0, 12)
  })

  it('are uniform where a modified Taylor taper is asked for sidelobes above 13.26 dB', () => {
    expect([...sampleWindow(modifiedTaylor(10), 3)]).toEqual([1, 1, 1])
  })

  it.each([NaN, -3, 1e4])('refuse a sidelobe level of %d', (level) => {
    expect(() => chebyshev(8, level)).toThrow(InputError)
    expect(() => modifiedTaylor(level)).toThrow(InputError)
    expect(() => bayliss(level, 5)).toThrow(InputError)
  })
})
