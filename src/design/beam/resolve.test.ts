import { produce } from 'immer'
import { describe, expect, it } from 'vitest'
import { createField } from '../../engine/field/field'
import { toDegrees } from '../../engine/units'
import { levelsDb, steps, towards } from '../../engine/weights/testing/arrays'
import { createDesign } from '../document'
import { STARTER } from '../examples/starter'
import { moveElements } from '../geometry/edits'
import { resolve } from '../resolve'
import { solve } from '../solve'
import { beamformerSettings } from './beamformerSettings'
import { addNull, group, setFailed, steeredTo, ungroup } from './edits'
import { clearOverrides, isOverridden, overrideAmplitudes, overridePhases } from './overrides'
import { boundsFrom, FLAT_TOP, profileFrom, roomOf } from './presets'
import { maskTest } from './resolve'
import { beamResults } from './results'
import { chooseShape } from './shapes'

/** Isotropic elements at a wavelength of 1 m, by default in a line at half that. */
function designOf(count, beam = {}, hardware = {}, more = {}) {
  return createDesign({
    elements: [{ id: 'e', name: 'Element', type: 'iso', parameters: {} }],
    geometry: { steps: [{ id: 'g', kind: 'line', count, spacingM: 0.5 }] },
    beam,
    hardware,
    ...more,
    settings: { designFrequencyHz: 3e8, velocity: 3e8, ...more.settings },
  })
}
const layout = (step) => ({ geometry: { steps: [{ id: 'g', ...step }] } })
const steer = (thetaDeg, phiDeg = 0) => ({ steering: { enabled: true, thetaDeg, phiDeg } })
const edited = (design, recipe) => produce(design, (draft) => void recipe(draft))

function cutDb(design, angles) {
  const { array, conditions } = resolve(design)
  return levelsDb(
    array,
    angles.map((angle) => towards(angle)),
    conditions,
  )
}
const belowFirst = ([first, ...others]) => others.map((level) => level - first)
function peakDeg(design, from, to) {
  const angles = steps(from, to, 0.02)
  const levels = cutDb(design, angles)
  return angles[levels.indexOf(Math.max(...levels))]
}
const degrees = (phases) => Array.from(phases, (phase: number) => Math.round(1e6 * toDegrees(phase)) / 1e6 + 0)

describe('taper, steering and weights set by hand', () => {
  it('keep a steered Chebyshev line at −30.00 dB', () => {
    const design = designOf(16, { ...steer(25), taper: { type: 'chebyshev', sidelobeDb: 30 } })
    expect(Math.max(...belowFirst(cutDb(design, [25, ...steps(-90, 12, 0.1)])))).toBeCloseTo(-30, 2)
  })

  it('bring every element into phase at a focus', () => {
    const design = designOf(8, { steering: { enabled: true, thetaDeg: 0, focusM: 2 } })
    const { position, phase } = resolve(design).array
    const arrivals = phase.map((advance, n) => Math.cos(advance - 2 * Math.PI * Math.hypot(position[3 * n], 2)))
    for (const arrival of arrivals) expect(arrival).toBeCloseTo(1, 9)
  })

  it('switch off the elements of a cylinder that face away', () => {
    const cylinder = layout({ kind: 'cylinder', perRing: 12, rings: 1, spacingM: 0.5 })
    const design = designOf(0, { steering: { enabled: true, thetaDeg: 90, sectorDeg: 60 } }, {}, cylinder)
    expect([...resolve(design).array.amplitude]).toEqual([1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1])
    expect(resolve(steeredTo(design, 0, 0)).notices[0].text).toMatch(/No element faces within 60°/)
  })

  it('let a hand-set weight follow its element, and give it back', () => {
    const plain = designOf(4, steer(30))
    const { ids } = resolve(plain)
    const set = edited(plain, ({ beam }) => {
      overrideAmplitudes(beam, [ids[1], ids[2]], [0.5, NaN])
      overridePhases(beam, [ids[0], ids[2]], 1)
      overridePhases(beam, [ids[2]], () => Math.PI / 2)
    })
    const longer = resolve(edited(set, ({ geometry }) => (geometry.steps[0].count = 5))).array
    expect([...longer.amplitude]).toEqual([1, 0.5, 1, 1, 1])
    expect([longer.phase[0], longer.phase[2]]).toEqual([1, Math.PI / 2])
    expect([1, 2].map((n) => isOverridden(set.beam, 'amplitude', ids[n]))).toEqual([true, false])
    expect(resolve(edited(set, ({ beam }) => clearOverrides(beam, [ids[0]]))).beam.overridden).toBe(2)
    expect(resolve(edited(set, ({ beam }) => clearOverrides(beam))).array).toEqual(resolve(plain).array)
  })

  it('keep the very same weights while an element of an unsteered array is dragged', () => {
    const design = designOf(8, { taper: { type: 'hann' } })
    const first = edited(design, ({ geometry }) => moveElements(geometry, [resolve(design).ids[0]], [0.1, 0, 0]))
    const before = resolve(first)
    const after = resolve(edited(first, ({ geometry }) => moveElements(geometry, [before.ids[0]], [-3, 1, 0])))
    expect(after.array.amplitude).toBe(before.array.amplitude)
    expect(after.array.phase).toBe(before.array.phase)
  })
})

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

describe('hardware', () => {
  const above = { settings: { analysisFrequencyHz: 3.3e8 } }
  const tilesOf = (columns, more = {}) => ({ subarrays: { grouping: 'tiles', columns, ...more } })

  it('squints from 45° to 40.0° at 10 % above the design frequency by phase, and stays with delay', () => {
    expect(peakDeg(designOf(32, steer(45), {}, above), 38, 47)).toBeCloseTo(40, 1)
    expect(peakDeg(designOf(32, steer(45), { shifter: 'delay' }, above), 38, 47)).toBeCloseTo(45, 1)
    const both = { shifter: 'delay', ...tilesOf(4, { steerAt: 'both', shifter: 'delay' }) }
    expect(peakDeg(designOf(32, steer(45), both, above), 38, 47)).toBeCloseTo(45, 1)
  })

  it('holds the beam with delay between subarrays, and loses only what a squinted subarray does', () => {
    const design = designOf(32, steer(45), tilesOf(4, { steerAt: 'both', shifter: 'delay' }), above)
    const half = (0.1 * Math.PI * Math.SQRT1_2) / 2
    expect(cutDb(design, [45])[0]).toBeCloseTo(20 * Math.log10((8 * Math.sin(4 * half)) / Math.sin(half)), 6)
    expect(peakDeg(design, 38, 47)).toBeCloseTo(45, 0)
  })

  describe('with several beams', () => {
    const beams = { ...steer(45), shape: 'several', otherBeams: [{ thetaDeg: -30, levelDb: -3 }] }
    const squinted = (angleDeg) => toDegrees(Math.asin(Math.sin((angleDeg * Math.PI) / 180) / 1.1))
    const tiled = (weightAt, steerAt) => tilesOf(2, { weightAt, steerAt, shifter: 'delay' })

    it.each([
      ['phase', {}, [squinted(45), squinted(-30)]],
      ['delay', { shifter: 'delay' }, [45, -30]],
      ['delay in steps', { shifter: 'delay', phaseBits: 5, attenuatorBits: 6 }, [45, -30]],
      ['delay at both levels', { shifter: 'delay', ...tiled('element', 'both') }, [45, -30]],
      ['delay between subarrays', tiled('element', 'both'), [45, -30]],
    ])('points each of them by %s', (_, hardware, expected) => {
      const design = designOf(64, beams, hardware, above)
      const peaks = [peakDeg(design, 38, 47), peakDeg(design, -33, -25)]
      peaks.forEach((angle, b) => expect(Math.abs(angle - expected[b])).toBeLessThan(0.15))
    })

    it('gives the weights of beams that were steered at the analysis frequency', () => {
      // Equal beams at sin θ = ±½ sum to cos(kx/2), scaled to peak at 1 at the design frequency.
      const thetaDeg = toDegrees(Math.asin(0.5))
      const pair = { ...steer(thetaDeg), shape: 'several', otherBeams: [{ thetaDeg: -thetaDeg }] }
      const { position, amplitude, phase } = resolve(designOf(8, pair, { shifter: 'delay' }, above)).array
      amplitude.forEach((value, n) => {
        const expected = Math.cos(1.1 * Math.PI * position[3 * n]) / Math.SQRT1_2
        expect([value * Math.cos(phase[n]), value * Math.sin(phase[n])]).toEqual([
          expect.closeTo(expected, 9),
          expect.closeTo(0, 9),
        ])
      })
    })

    it('holds beams that are formed from subarrays', () => {
      const near = { ...steer(10), shape: 'several', otherBeams: [{ thetaDeg: -15 }] }
      const design = designOf(64, near, { shifter: 'delay', ...tiled('subarray', 'both') }, above)
      expect(Math.abs(peakDeg(design, -17, -12) + 15)).toBeLessThan(0.15)
    })

    it('keeps their levels beside a null, and leaves a hand-set weight alone', () => {
      const nulled = designOf(64, { ...beams, nulls: [{ thetaDeg: -24, widthDeg: 4 }] }, { shifter: 'delay' }, above)
      expect(belowFirst(cutDb(nulled, [45, -30]))[0]).toBeCloseTo(-3, 0)
      const set = edited(nulled, ({ beam }) => overrideAmplitudes(beam, [resolve(nulled).ids[0]], 0.3))
      expect(resolve(set).array.amplitude[0]).toBeCloseTo(0.3, 12)
    })
  })

  it('raises a quantisation lobe where the subarrays repeat the beam', () => {
    const design = designOf(32, steer(5), tilesOf(4))
    const u = Math.sin((5 * Math.PI) / 180)
    const subarrayDb = (at) => 20 * Math.log10(Math.abs(Math.sin(2 * Math.PI * at) / Math.sin((Math.PI * at) / 2)))
    const [lobeDb] = belowFirst(cutDb(design, [5, toDegrees(Math.asin(u - 0.5))]))
    expect(lobeDb).toBeCloseTo(subarrayDb(u - 0.5) - subarrayDb(u), 6)
    expect(Array.from(resolve(design).columns[0].values.slice(2, 6))).toEqual([1, 1, 2, 2])
  })

  it('tapers and nulls by subarray', () => {
    const design = designOf(16, { taper: { type: 'binomial' } }, tilesOf(4))
    expect(Array.from(resolve(design).array.amplitude.slice(2, 6))).toEqual([1 / 3, 1 / 3, 1, 1])
    const nulled = designOf(16, { nulls: [{ thetaDeg: 11 }] }, tilesOf(4))
    expect(belowFirst(cutDb(nulled, [0, 11]))[0]).toBeLessThan(-80)
    expect(new Set(degrees(resolve(nulled).array.phase)).size).toBe(4)
  })

  it.each([
    [{ kind: 'grid', columns: 5, rows: 4 }, 6],
    [{ kind: 'offsetRows', columns: 4, rows: 4, spacingXM: 1, spacingYM: 1, offsetXM: 0.5 }, 4],
    [{ kind: 'cylinder', perRing: 12, rings: 4 }, 12],
  ])('tiles %o two by two', (step, count) => {
    const { values } = resolve(designOf(0, {}, tilesOf(2), layout(step))).columns[0]
    expect(Math.max(...values)).toBe(count)
    expect(values.filter((tile) => tile === 1)).toHaveLength(4)
  })

  it('groups selections, the later one winning', () => {
    const plain = designOf(6, {}, { subarrays: { grouping: 'selection' } })
    const ids = [...resolve(plain).ids]
    const grouped = edited(plain, ({ hardware }) => {
      group(hardware, ids.slice(0, 4))
      group(hardware, ids.slice(3))
      ungroup(hardware, [ids[0]])
    })
    expect([...resolve(grouped).columns[0].values]).toEqual([NaN, 1, 1, 2, 2, 2])
  })

  it.each(['element', 'subarray', 'both'])('steps phases and amplitudes at the level "%s"', (level) => {
    const hardware = {
      phaseBits: 3,
      attenuatorBits: 4,
      attenuatorStepDb: 2,
      ...tilesOf(2, { weightAt: level, steerAt: level }),
    }
    const design = designOf(8, { ...steer(17), taper: { type: 'hamming' } }, hardware)
    const { amplitude, phase } = resolve(design).array
    for (const value of degrees(phase)) expect(Math.abs(value % 45)).toBe(0)
    for (const value of amplitude) expect(Math.cos(Math.PI * 20 * Math.log10(value))).toBeCloseTo(1, 9)
    const { element, subarray, subarrayOf } = beamformerSettings(design)
    phase.forEach((value, n) => {
      expect(Math.cos((element?.phase[n] ?? 0) + (subarray?.phase[subarrayOf[n]] ?? 0) - value)).toBeCloseTo(1, 9)
      expect((element?.amplitude[n] ?? 1) * (subarray?.amplitude[subarrayOf[n]] ?? 1)).toBeCloseTo(amplitude[n], 9)
    })
  })

  it('fails a seeded share, and only adds to it as the share grows', () => {
    const failed = (randomPercent, seed = 1) =>
      [...resolve(designOf(50, {}, { failures: { randomPercent, seed } })).array.amplitude].flatMap((value, n) =>
        value ? [] : n,
      )
    expect(failed(10)).toHaveLength(5)
    expect(failed(20)).toEqual(expect.arrayContaining(failed(10)))
    expect(failed(10, 2)).not.toEqual(failed(10))
  })

  it('gives gain and EIRP', () => {
    const { gainDbi, eirpDbw } = beamResults(solve(designOf(16, {}, { inputPowerW: 100, efficiencyPercent: 50 })))
    expect(gainDbi).toBeCloseTo(10 * Math.log10(8), 2)
    expect(eirpDbw).toBeCloseTo(10 * Math.log10(800), 2)
  })
})
