import { describe, expect, it } from 'vitest'
import { steps } from '../../engine/weights/testing/arrays'
import { resolve } from '../resolve'
import { solve } from '../solve'
import { addNull, setFailed } from './edits'
import { overrideAmplitudes } from './overrides'
import { beamResults } from './results'
import { belowFirst, cutDb, designOf, edited } from './testing/designs'

describe('nulls in a design', () => {
  const nulled = edited(designOf(16), ({ beam }) => addNull(beam, 25.04, 0))

  it('leave the weights as they were when one is impossible', () => {
    const before = resolve(nulled).array
    const after = resolve(edited(nulled, ({ beam }) => addNull(beam, 1, 0)))
    expect(after.array).toEqual(before)
    expect(after.beam.nulls[0].idealDb).toBeLessThan(-80)
    expect(after.notices.map(({ text }) => text)).toEqual([expect.stringMatching(/θ = 1°, φ = 0° is in the main beam/)])
  })

  it('say what is left after quantisation', () => {
    const design = edited(nulled, ({ hardware }) => (hardware.phaseBits = 4))
    const [leftDb] = beamResults(solve(design)).nullDepthsDb
    expect(leftDb).toBeGreaterThan(-50)
    expect(leftDb).toBeCloseTo(belowFirst(cutDb(design, [0, 25]))[0], 1)
  })

  it('find the highest level left across a wide one', () => {
    const design = designOf(16, { nulls: [{ thetaDeg: 35, widthDeg: 8 }] }, { phaseBits: 4 })
    const leftDb = Math.max(...cutDb(design, steps(31, 39, 0.02))) - Math.max(...cutDb(design, steps(-2, 2, 0.02)))
    expect(beamResults(solve(design)).nullDepthsDb[0]).toBeCloseTo(leftDb, 1)
  })

  it('work round a hand-set weight and a known failure, but not an unknown one', () => {
    const { ids } = resolve(nulled)
    const damaged = edited(nulled, ({ beam, hardware }) => {
      overrideAmplitudes(beam, [ids[0]], 0.3)
      setFailed(hardware, [ids[5]], true)
    })
    const repaired = edited(damaged, ({ hardware }) => (hardware.failures.known = true))
    expect(belowFirst(cutDb(damaged, [0, 25]))[0]).toBeGreaterThan(-30)
    expect(belowFirst(cutDb(repaired, [0, 25]))[0]).toBeLessThan(-80)
    expect(resolve(repaired).array.amplitude[0]).toBeCloseTo(0.3, 12)
    expect(resolve(repaired).array.amplitude[5]).toBe(0)
  })

  it('go deeper under MVDR as the interferer grows', () => {
    const depthDb = (strengthDb) =>
      belowFirst(cutDb(designOf(16, { nullMethod: 'mvdr', nulls: [{ thetaDeg: 25, strengthDb }] }), [0, 25]))[0]
    expect(depthDb(10) - depthDb(30)).toBeCloseTo(20 * Math.log10(16001 / 161), 1)
  })
})
