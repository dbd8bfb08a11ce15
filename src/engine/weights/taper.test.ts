import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { joinArrays, selectElements } from '../array'
import { cylinder, dome, grid, hexagonal, rings, spiral } from '../geometry/builders'
import { jinc } from '../maths/bessel'
import { seededRandom } from '../random'
import { chebyshev } from './chebyshev'
import { TAPER_DIRECTIONS, TAPER_TYPES, taperAmplitudes } from './taper'
import { levelsDb, steps } from './testing/arrays'
import { lobeLevelsDb } from './testing/lineFactor'

const iso = { type: 'iso', parameters: {} } as const
const lattice = (columns, rows = 1) => grid(iso, { columns, rows, spacingX: 0.5, spacingY: 0.7 })
const taper = (along, type = 'chebyshev') => ({ type, along, sidelobeDb: 30, nbar: 4, beta: 4 })
const moved = (array, move) => ({ ...array, position: array.position.map(move) })
const furthest = (a, b) => Math.max(...a.map((value, n) => Math.abs(value - b[n])))

describe('aperture tapers', () => {
  it.each(['x', 'xy', 'radius'])('give a line −30.00 dB sidelobes along %s, even on a slant', (along) => {
    const line = lattice(16)
    const slanting = moved(line, (_, i) => 3 + line.position[i - (i % 3)] * [0.8, 0.6, 0][i % 3])
    for (const array of [line, slanting]) {
      const sidelobes = lobeLevelsDb(taperAmplitudes(array, taper(along))).slice(1)
      expect(Math.max(...sidelobes)).toBeCloseTo(-30, 2)
    }
  })

  it('multiply the two axes of a grid, and treat a pair at one place as one element', () => {
    const [x, y] = [chebyshev(7, 30), chebyshev(4, 30)]
    const weights = taperAmplitudes(joinArrays([lattice(7, 4), lattice(7, 4)]), taper('xy'))
    const expected = weights.map((_, n) => x[n % 7] * y[Math.floor(n / 7) % 4])
    expect(furthest(weights, expected)).toBeLessThan(1e-12)
  })

  it('keep the sites of a thinned line', () => {
    const kept = [0, 1, 3, 5, 6, 8, 11, 13, 15]
    const weights = taperAmplitudes(selectElements(lattice(16), kept), taper('x'))
    const expected = kept.map((n) => chebyshev(16, 30)[n])
    expect(furthest(weights, expected)).toBeLessThan(1e-12)
  })

  it.each([
    ['a corner, a little', lattice(8, 8), 0, [-0.13, 0.1, 0]],
    ['a corner, far away', lattice(8, 8), 0, [-7.3, -4.1, 2]],
    ['the middle of a line', lattice(16), 5, [0.2, 0.9, 0]],
    ['the end of a line', lattice(16), 15, [0.2, 0, 0]],
  ])('leave the others alone when one element is dragged: %s', (_, array, index, by) => {
    const dragged = moved(array, (at, i) => at + (by[i - 3 * index] ?? 0))
    const [before, after] = [array, dragged].map((one) => [...taperAmplitudes(one, taper('xy'))].toSpliced(index, 1))
    expect(furthest(before, after)).toBeLessThan(1e-9)
  })

  it('change little under jitter', () => {
    const random = seededRandom(1)
    for (const array of [lattice(16), lattice(12, 12)]) {
      const jittered = moved(array, (at) => at + 0.01 * random.normal())
      expect(furthest(...[array, jittered].map((one) => taperAmplitudes(one, taper('xy'))))).toBeLessThan(0.03)
    }
  })

  it('rise and fall once across tilted panels', () => {
    const folded = moved(lattice(12), (_, i) => {
      const s = (Math.floor(i / 3) - 5.5) / 2
      const wing = Math.max(0, Math.abs(s) - 1)
      return [s - Math.sign(s) * wing * (1 - Math.cos(0.7)), 0, -wing * Math.sin(0.7)][i % 3]
    })
    const weights = [...taperAmplitudes(folded, taper('x', 'modifiedTaylor'))]
    expect(furthest(weights, weights.toReversed())).toBeLessThan(1e-9)
    expect(weights.slice(0, 6)).toEqual(weights.slice(0, 6).toSorted((a, b) => a - b))
    expect(weights[0]).toBeLessThan(0.2)
  })

  it('give a disc the first sidelobe of Taylor’s circular pattern', () => {
    const array = spiral(iso, { count: 1200, spacing: 0.5 })
    const amplitude = taperAmplitudes(array, taper('radius', 'taylor'))
    const diameter = Math.sqrt(1200 / Math.PI)
    const directions = [0, ...steps(1.6, 2.3, 0.01)].map((u) => ({ theta: Math.asin(u / diameter), phi: 0 }))
    const [peakDb, ...sidelobeDb] = levelsDb({ ...array, amplitude }, directions)
    // Taylor's pattern is 2J₁(πu)/πu with its first three zeros moved. The last of these is the first that stays.
    const zerosOfJ1 = [1.2196699, 2.2331306, 3.2383155, 4.2410629]
    const ideal = (n) => Math.hypot(Math.acosh(10 ** 1.5) / Math.PI, n + 0.5)
    const shift = (u, n) => (1 - ((u * ideal(3)) / (zerosOfJ1[3] * ideal(n))) ** 2) / (1 - (u / zerosOfJ1[n]) ** 2)
    const pattern = (u) => Math.abs(jinc(Math.PI * u) * shift(u, 0) * shift(u, 1) * shift(u, 2))
    const firstSidelobe = Math.max(...Array.from({ length: 70 }, (_, i) => pattern(1.6 + i / 100)))
    expect(Math.max(...sidelobeDb) - peakDb).toBeCloseTo(20 * Math.log10(firstSidelobe), 0)
  })

  it('fall from the top of a dome to its rim', () => {
    const weights = taperAmplitudes(
      dome(iso, { count: 200, radius: 2, rimAngle: Math.PI / 2 }),
      taper('radius', 'hann'),
    )
    expect(weights[0]).toBeGreaterThan(0.95)
    expect(weights[199]).toBeLessThan(0.1)
  })

  it('are finite and independent of element order on any layout', () => {
    const layouts = [
      lattice(1),
      lattice(2),
      joinArrays([lattice(1), lattice(1)]),
      hexagonal(iso, { rings: 3, spacing: 0.6 }),
      spiral(iso, { count: 150, spacing: 0.6 }),
      rings(iso, { firstCount: 6, rings: 3, spacing: 0.5, ringSpacing: 0.5, turnWithRing: false }),
      cylinder(iso, { perRing: 14, rings: 3, spacing: 0.5, ringSpacing: 0.5 }),
    ]
    const choices = [layouts, TAPER_DIRECTIONS, TAPER_TYPES].map((list) => fc.constantFrom(...list))
    const property = fc.property(...choices, (array, along, type) => {
      const order = Array.from({ length: array.count }, (_, n) => array.count - 1 - n)
      const weights = taperAmplitudes(array, taper(along, type))
      expect(Math.max(...weights)).toBe(1)
      const reversed = taperAmplitudes(selectElements(array, order), taper(along, type))
      expect(furthest(weights, reversed.reverse())).toBeLessThan(1e-9)
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})
