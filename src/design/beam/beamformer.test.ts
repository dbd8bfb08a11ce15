import { describe, expect, it } from 'vitest'
import { toDegrees } from '../../engine/units'
import { steps } from '../../engine/weights/testing/arrays'
import { resolve } from '../resolve'
import { solve } from '../solve'
import { beamformerSettings } from './beamformerSettings'
import { group, ungroup } from './edits'
import { overrideAmplitudes } from './overrides'
import { beamResults } from './results'
import { belowFirst, cutDb, designOf, edited, layout, steer } from './testing/designs'

function peakDeg(design, from, to) {
  const angles = steps(from, to, 0.02)
  const levels = cutDb(design, angles)
  return angles[levels.indexOf(Math.max(...levels))]
}
const degrees = (phases) => Array.from(phases, (phase: number) => Math.round(1e6 * toDegrees(phase)) / 1e6 + 0)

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
