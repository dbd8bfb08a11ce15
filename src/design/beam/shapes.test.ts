import { describe, expect, it } from 'vitest'
import { createField } from '../../engine/field/field'
import { levelsDb, steps, towards } from '../../engine/weights/testing/arrays'
import { createDesign } from '../document'
import { STARTER } from '../examples/starter'
import { resolve } from '../resolve'
import { solve } from '../solve'
import { steeredTo } from './edits'
import { boundsFrom, FLAT_TOP, profileFrom, roomOf } from './presets'
import { maskTest } from './resolve'
import { beamResults } from './results'
import { chooseShape } from './shapes'
import { belowFirst, cutDb, designOf, edited, steer } from './testing/designs'

describe('shapes', () => {
  it('put a Fourier beam on the side asked for', () => {
    const points = profileFrom({ ...FLAT_TOP, fromDeg: 10, toDeg: 40 }, { lobeDeg: 4, reachDeg: 90 })
    const [near, far, mirror] = belowFirst(
      cutDb(designOf(48, { shape: 'profile', profile: { points } }), [25, 15, 35, -25]),
    )
    expect(Math.max(Math.abs(near), Math.abs(far))).toBeLessThan(1)
    expect(mirror).toBeLessThan(-25)
  })

  it('give several beams their levels, whatever the scan loss', () => {
    const elements = [{ id: 'e', name: 'Element', type: 'cosn', parameters: {} }]
    const otherBeams = [{ thetaDeg: 50 }, { thetaDeg: -30, levelDb: -10 }]
    const [second, third] = belowFirst(
      cutDb(designOf(24, { shape: 'several', otherBeams }, {}, { elements }), [0, 50, -30]),
    )
    expect(second).toBeCloseTo(0, 1)
    expect(third).toBeCloseTo(-10, 1)
  })

  it('give a steered difference pattern its null, its sidelobes and a slope below the greatest possible', () => {
    const design = designOf(32, { ...steer(20), shape: 'monopulse', monopulse: { sidelobeDb: 30, nbar: 7 } })
    const peakDb = Math.max(...cutDb(design, steps(20, 26, 0.05)))
    expect(cutDb(design, [20])[0] - peakDb).toBeLessThan(-200)
    expect(Math.abs(Math.max(...cutDb(design, steps(-60, 10, 0.1))) - peakDb + 30)).toBeLessThan(0.7)
    // Weights in proportion to x give the steepest slope, k·rms(x)·cos θ per radian.
    const steepest = (2 * Math.PI * 0.5 * Math.sqrt((32 ** 2 - 1) / 12) * Math.cos(Math.PI / 9) * Math.PI) / 180
    const { slopePerDeg } = beamResults(solve(design)).monopulse
    expect(slopePerDeg / steepest).toBeGreaterThan(0.7)
    expect(slopePerDeg / steepest).toBeLessThan(1)
  })

  it.each([
    [{ kind: 'pencil', fromDeg: 30, toDeg: 30 }, 16],
    [{ kind: 'flatTop' }, 16],
    [{ kind: 'flatTop', fromDeg: 0, toDeg: 45, sidelobeDb: 35 }, 40],
    [{ kind: 'cosecant', fromDeg: 10, toDeg: 45, rippleDb: 2 }, 24],
  ])('size the preset %o so that it can be met', (preset, count) => {
    const room = roomOf(resolve(designOf(count)).array, 1, { varies: 'theta', fixedDeg: 0 })
    const design = designOf(count, { shape: 'mask', mask: boundsFrom({ ...FLAT_TOP, ...preset }, room) })
    const { array, conditions } = resolve(design)
    expect(maskTest(design)(createField(array, conditions)).met).toBe(true)
  })

  it('start a small or steered array on a mask that it can meet', () => {
    const starter = createDesign(STARTER.design)
    for (const before of [starter, designOf(16, steer(-30, 180))]) {
      const design = edited(before, (draft) => chooseShape(draft, 'mask', resolve(before).array))
      const { array, conditions } = resolve(design)
      expect(maskTest(design)(createField(array, conditions)).met).toBe(true)
    }
  })

  it('meet a ceiling and hold a null at once, and only check it when told to', () => {
    const design = designOf(16, { shape: 'ceiling', ceiling: { mainLobeDeg: 22 }, nulls: [{ thetaDeg: 30 }] })
    expect(beamResults(solve(design)).compliance.met).toBe(true)
    expect(belowFirst(cutDb(design, [0, 30]))[0]).toBeLessThan(-80)
    const checked = designOf(16, { shape: 'ceiling', ceiling: { mainLobeDeg: 14.4 }, solveFor: 'nothing' })
    const { compliance, notices } = beamResults(solve(checked))
    expect(compliance.excessDb).toBeCloseTo(25 - 13.15, 1)
    expect(notices[0].text).toMatch(/not met: the pattern is 11.8\d dB above/)
  })

  it('reach the same final weights after a drag as without one', () => {
    const design = designOf(12, { shape: 'ceiling' })
    const direct = resolve(steeredTo(design, 20, 0)).array
    resolve(design)
    const draft = steeredTo(design, 10, 0)
    const { array, conditions } = resolve(draft, { quality: 'draft' })
    const levels = levelsDb(
      array,
      [10, ...steps(-60, -10, 1)].map((angle) => towards(angle)),
      conditions,
    )
    expect(Math.max(...belowFirst(levels))).toBeLessThan(-24)
    expect(resolve(steeredTo(design, 20, 0)).array).toEqual(direct)
  })
})
