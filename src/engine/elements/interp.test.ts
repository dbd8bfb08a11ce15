import { describe, expect, it } from 'vitest'
import { antenna, fieldOf, largestError, range } from '../../formats/testing/antenna'
import { seededRandom } from '../random'
import { toDegrees } from '../units'
import { unitVector } from '../vector'
import { elementPattern } from './pattern'
import { foldSamples, tableFromLevels } from './table/fold'
import { turnTable } from './table/turn'

const WAVE = { frequencyHz: 3e9, velocity: 3e8 }

function samplesOf(field, theta, phi, frequencyHz = 3e9) {
  const pairs = theta.flatMap((t) => phi.map((p) => [t, p]))
  const [thetaDeg, phiDeg] = [0, 1].map((side) => Float64Array.from(pairs, (pair) => pair[side]))
  return { frequencyHz, thetaDeg, phiDeg, values: Float64Array.from(pairs.flatMap(([t, p]) => field(t, p))) }
}
const tableOf = (...blocks) => foldSamples(blocks, 'field').table
const [cos, sin] = [Math.cos, Math.sin].map((of) => (degrees) => of((degrees * Math.PI) / 180))
const shortDipole = (theta, phi) => [cos(theta) * cos(phi), 0, -sin(phi), 0]

describe('a tabulated pattern', () => {
  it('converges as the fourth power of the step', () => {
    const errorAt = (step) =>
      largestError(fieldOf(tableOf(samplesOf(antenna, range(0, 180, step), range(0, 360, step)))))
    expect(errorAt(10) / errorAt(5)).toBeGreaterThan(12)
    expect(errorAt(5)).toBeLessThan(3e-5)
  })

  it('takes uneven steps, and a grid that misses the poles', () => {
    const uneven = [...range(0, 30, 2), ...range(36, 180, 9)]
    expect(largestError(fieldOf(tableOf(samplesOf(antenna, uneven, range(3, 353, 7)))))).toBeLessThan(1e-3)
    expect(largestError(fieldOf(tableOf(samplesOf(antenna, range(1, 179, 2), range(0, 355, 5)))))).toBeLessThan(3e-3)
  })

  it('rebuilds a dipole from its principal planes', () => {
    const table = tableOf(samplesOf(shortDipole, range(-180, 180, 10), [0, 90]))
    expect(largestError(fieldOf(table), shortDipole)).toBeLessThan(5e-3)
  })

  it('keeps its level between frequencies whose phases differ', () => {
    const turnedBy = (angle, gain) => (theta, phi) => {
      const f = antenna(theta, phi)
      return [0, 2].flatMap((at) => [
        gain * (f[at] * cos(angle) - f[at + 1] * sin(angle)),
        gain * (f[at] * sin(angle) + f[at + 1] * cos(angle)),
      ])
    }
    const grid = [range(0, 180, 5), range(0, 355, 5)]
    const table = tableOf(samplesOf(antenna, ...grid, 2e9), samplesOf(turnedBy(160, 3), ...grid, 4e9))
    expect(largestError(fieldOf(table, 3e9), turnedBy(80, 2))).toBeLessThan(1e-3)
    expect(largestError(fieldOf(table, 1e9))).toBeLessThan(1e-3)
    expect(largestError(fieldOf(table, 9e9), turnedBy(160, 3))).toBeLessThan(1e-3)
  })

  it('radiates unit power, and knows how fast it varies', () => {
    const table = tableOf(samplesOf(shortDipole, range(0, 180, 2), range(0, 358, 2)))
    const pattern = elementPattern({ type: 'interp', parameters: {}, table }, { ...WAVE, model: 'physical' })
    const out = new Float64Array(6)
    pattern.field(0, 0, 1, out)
    expect(out[0] ** 2).toBeCloseTo(1.5, 5)
    expect(pattern.halfSpace).toBe(false)
    expect(pattern.radius).toBeLessThan(0.05)
  })

  it('sees a source’s distance through noise', () => {
    const random = seededRandom(1)
    const offset = (theta) =>
      [cos, sin].map((part) => part(toDegrees(20 * cos(theta))) + 0.02 * random.normal()).concat(0, 0)
    const table = tableOf(samplesOf(offset, range(0, 180, 0.25), range(0, 330, 30)))
    const kR =
      20 * Math.PI * elementPattern({ type: 'interp', parameters: {}, table }, { ...WAVE, model: 'physical' }).radius
    expect(kR).toBeGreaterThan(20)
    expect(kR).toBeLessThan(50)
  })

  it('is linear in dB in the classic model, and zero past its rows', () => {
    const table = tableFromLevels(
      [0, 90, 180, 270].flatMap((phi) => [
        [0, phi, 6],
        [90, phi, -34],
      ]),
    )
    const { amplitude, halfSpace } = elementPattern(
      { type: 'interp', parameters: {}, table },
      { ...WAVE, model: 'classic' },
    )
    expect(amplitude(...unitVector({ theta: Math.PI / 4, phi: 1 }))).toBeCloseTo(10 ** (-14 / 20), 5)
    expect([halfSpace, amplitude(0, 0.6, -0.8)]).toEqual([true, 0])
    expect(() =>
      tableFromLevels([
        [0, 0, 0],
        [10, NaN, 0],
      ]),
    ).toThrow('Row 2')
  })

  it('turns with its polarisation', () => {
    // Turning +x to +z takes a current along z to one along −x.
    const alongZ = tableOf(samplesOf((theta) => [-sin(theta), 0, 0, 0], range(0, 180, 5), range(0, 355, 5)))
    const turned = fieldOf(turnTable(alongZ, { theta: Math.PI / 2, phi: 0 }))
    expect(largestError(turned, (theta, phi) => shortDipole(theta, phi).map((part) => -part))).toBeLessThan(1e-4)
  })
})
