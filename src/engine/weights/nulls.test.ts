import { describe, expect, it } from 'vitest'
import { toRadians } from '../units'
import { dot, unitVector } from '../vector'
import { HELD } from './channels'
import { squaredNorm, toComplex } from './complexWeights'
import { fourierWeights, sampleProfile } from './fourier'
import { placeNulls } from './nulls'
import { conditions, lattice, levelsDb, patchCylinder, steered, steps, towards } from './testing/arrays'

const depthDb = (array, beam, directions, under?) =>
  Math.max(...levelsDb(array, directions, under)) - levelsDb(array, [beam], under)[0]
const change = (a, b) => squaredNorm(toComplex(a).map((value, i) => value - toComplex(b)[i]))
const power = (array, direction) => 10 ** (levelsDb(array, [direction])[0] / 10)

describe('nulls', () => {
  const line = lattice(16)

  it('change the weights by the least possible, |F|²/N', () => {
    const nulled = placeNulls(line, conditions, [towards(25)])
    expect(depthDb(nulled, towards(0), [towards(25)])).toBeLessThan(-200)
    expect(change(nulled, line)).toBeCloseTo(power(line, towards(25)) / 16, 10)
  })

  it('null both polarisations of a curved array, near and far, in both models', () => {
    const beam = towards(80, 10)
    const array = steered(patchCylinder(20, 4), beam)
    const nulls = [towards(60, 55), towards(115, -40)]
    for (const under of [conditions, { ...conditions, range: 30, model: 'classic' } as const]) {
      expect(depthDb(placeNulls(array, under, nulls), beam, nulls, under)).toBeLessThan(-80)
    }
  })

  it.each([
    ['a line', lattice(32), 12],
    ['a panel of patches', lattice(12, 12, 'patchr'), 8],
  ])('hold a whole cone below −80 dB on %s', (_, array, widthDeg) => {
    const aim = { ...towards(40, 20), width: toRadians(widthDeg) }
    const cone = steps(30, 50, 0.25)
      .flatMap((theta) => steps(0, 40, 0.5).map((phi) => towards(theta, phi)))
      .filter((direction) => dot(unitVector(direction), unitVector(aim)) >= Math.cos(aim.width / 2))
    const nulled = placeNulls(array, conditions, [aim, towards(-30)])
    expect(depthDb(nulled, towards(0), [...cone, towards(-30)])).toBeLessThan(-80)
    expect(depthDb(nulled, towards(0), cone)).toBeGreaterThan(-90)
  })

  it('give MVDR its suppression of 1/(1 + N·INR)', () => {
    const nulled = placeNulls(line, conditions, [{ ...towards(25), strength: 100 }])
    expect(Math.sqrt(power(line, towards(25)) / power(nulled, towards(25)))).toBeCloseTo(1601, 6)
  })

  it('work round held elements, and move a channel as one', () => {
    const of = Int32Array.from({ length: 16 }, (_, n) => (n < 2 ? HELD : (n >> 1) - 1))
    const nulled = placeNulls(line, conditions, [towards(25)], { channels: { count: 7, of } })
    expect(depthDb(nulled, towards(0), [towards(25)])).toBeLessThan(-200)
    expect(nulled.amplitude[0]).toBeCloseTo(1, 12)
    expect(nulled.phase[1]).toBe(0)
    expect(nulled.phase[6]).toBe(nulled.phase[7])
  })

  it('can keep the amplitudes', () => {
    const nulled = placeNulls(line, conditions, [towards(25), towards(-40)], { phaseOnly: true })
    expect(depthDb(nulled, towards(0), [towards(25), towards(-40)])).toBeLessThan(-80)
    for (const amplitude of nulled.amplitude) expect(amplitude).toBeCloseTo(1, 12)
  })

  it('change nothing for a direction that no element sees, and count a repeat once', () => {
    const panel = lattice(2, 1, 'patchr')
    expect(change(placeNulls(panel, conditions, [towards(150)]), panel)).toBeLessThan(1e-20)
    const twice = placeNulls(panel, conditions, [towards(60), towards(60), towards(-60, 180)])
    expect(depthDb(twice, towards(0), [towards(60)])).toBeLessThan(-200)
  })

  it('can be placed anywhere in an all-round pattern', () => {
    const oneOn = { ...line, amplitude: line.amplitude.map((_, n) => Number(n === 7)) }
    expect(depthDb(placeNulls(oneOn, conditions, [towards(30)]), towards(-30), [towards(30)])).toBeLessThan(-200)
  })

  const long = lattice(48)
  const sector = sampleProfile([-20, 20].map((angleDeg) => ({ angleDeg, levelDb: 0 })))
  const flatTop = {
    ...long,
    ...fourierWeights(
      long.position.filter((_, i) => i % 3 === 0),
      2 * Math.PI,
      sector,
    ),
  }

  it.each([
    [/main beam/, flatTop, [towards(10)]],
    [/main beam/, line, [towards(2)]],
    [/main beam/, line, [{ ...towards(8), width: toRadians(14) }]],
    [/4 weights have room for 3/, lattice(4), [25, 40, -35, -60].map((angle) => towards(angle))],
    [/no room for any/, lattice(1, 1, 'patchr'), [towards(80)]],
    [/so wide/, lattice(4), [{ ...towards(45), width: toRadians(50) }]],
  ])('explain an impossible request: %s', (message, array, nulls) => {
    expect(() => placeNulls(array, conditions, nulls)).toThrow(message)
  })
})
