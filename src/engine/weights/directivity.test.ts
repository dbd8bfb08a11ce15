import { describe, expect, it } from 'vitest'
import { analyse } from '../metrics/analyse'
import { maximiseDirectivity } from './directivity'
import { conditions, lattice, levelsDb, patchCylinder, steered, towards } from './testing/arrays'

function solved(array, beam, sensitivity) {
  const start = steered(array, beam)
  return { ...start, ...maximiseDirectivity(start, conditions, { beam, sensitivity }) }
}
const directivityDb = (array, beam) =>
  levelsDb(array, [beam])[0] - 10 * Math.log10(analyse(array, conditions).meanPower)

describe('maximum directivity', () => {
  const endfire = towards(90)

  it('reaches 2(1 − s cos kd)/(1 − s²), where s = sinc kd, for a close pair', () => {
    const kd = 0.2 * Math.PI
    const s = Math.sin(kd) / kd
    const expected = 10 * Math.log10((2 * (1 - s * Math.cos(kd))) / (1 - s * s))
    expect(directivityDb(solved(lattice(2, 1, 'iso', 0.1), endfire, 1e6), endfire)).toBeCloseTo(expected, 2)
  })

  it('is uniform at half-wave spacing', () => {
    for (const amplitude of solved(lattice(8), towards(20), 100).amplitude) expect(amplitude).toBeCloseTo(1, 4)
  })

  it('spends exactly the sensitivity that it is allowed, and gains by it', () => {
    const results = [1, 2, 30].map((sensitivity) => {
      const array = solved(lattice(8, 1, 'iso', 0.25), endfire, sensitivity)
      const power = array.amplitude.reduce((sum, value) => sum + value ** 2, 0)
      expect((8 * power) / 10 ** (levelsDb(array, [endfire])[0] / 10)).toBeCloseTo(sensitivity, 3)
      return directivityDb(array, endfire)
    })
    expect(results[0]).toBeCloseTo(10 * Math.log10(8), 2)
    expect(results[1]).toBeGreaterThan(results[0] + 2)
    expect(results[2]).toBeGreaterThan(results[1] + 1)
  })

  it('beats plain steering on a cylinder of patches', () => {
    const array = patchCylinder(12, 2)
    const plain = directivityDb(steered(array, endfire), endfire)
    expect(directivityDb(solved(array, endfire, 2), endfire)).toBeGreaterThan(plain + 3)
  })

  it('says when no element faces the beam', () => {
    expect(() => solved(lattice(2, 2, 'patchr'), towards(160), 2)).toThrow(/radiates towards θ = 160°/)
  })
})
