import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { SPEED_OF_LIGHT } from '../../engine/units'
import { createDesign } from '../document'
import { resolve } from '../resolve'
import { retune } from '../retune'
import { solve } from '../solve'
import { connectPort, setParasites, setWireLengths } from './edits'
import { COUPLING_EXAMPLES } from './examples'
import { comparisonChart, matrixChart } from './figures'
import { couplingResults } from './results'
import { frequencySweep, scanSweep } from './sweeps'
import { dipoleLine } from './testing/dipoleLine'

const quiet = () => {}
const change = (design, recipe) => produce(design, (draft) => void recipe(draft))
const column = (design, id) => [...resolve(design).columns.find((found) => found.id === id).values]

/** NEC-2's three-element Yagi: 31.11 + j4.54 Ω and 8.43 dBi. It is made as a user would make it, from a line. */
function yagi() {
  let design = dipoleLine(3, 0.2)
  const { ids } = resolve(design)
  design = change(design, (draft) => setParasites(draft.coupling, [ids[0], ids[2]], {}))
  for (const [index, length] of [
    [0, 0.6],
    [2, 0.44],
    [0, 0.5],
  ]) {
    const layout = resolve(design)
    design = change(design, (draft) => setWireLengths(draft, layout, [index], length))
  }
  return design
}

describe('solved wires', () => {
  test('a line becomes a Yagi with NEC-2’s impedance and gain, at any design frequency', () => {
    expect(yagi().elements).toHaveLength(3)
    for (const design of [yagi(), change(yagi(), (draft) => retune(draft, { designFrequencyHz: 28e9 }))]) {
      const [reflector, resistance] = column(design, 'activeResistance')
      expect(reflector).toBeNaN()
      expect(Math.hypot(resistance - 31.11, column(design, 'activeReactance')[1] - 4.54)).toBeLessThan(1)
      const solved = solve(design)
      expect(solved.analysis.figures.directivityDbi).toBeCloseTo(8.43, 1)
      const mismatchDb = 10 * Math.log10((4 * 50 * 31.11) / (81.11 ** 2 + 4.54 ** 2))
      expect(couplingResults(solved).realisedGainDbi).toBeCloseTo(8.43 + mismatchDb, 1)
    }
  })

  test('the ideal pattern of a Yagi is its driven dipole’s', () => {
    const [coupled, ideal] = comparisonChart(yagi(), null, quiet).traces.map(({ y }) => Math.max(...y))
    expect(coupled).toBeCloseTo(8.43, 1)
    expect(ideal).toBeCloseTo(2.11, 1)
  })

  test('an open parasite hardly scatters, and a load equal to the source’s is an element switched off', () => {
    const line = dipoleLine(2, 0.3)
    const second = (to) => change(line, (draft) => setParasites(draft.coupling, [resolve(line).ids[1]], to))
    expect(column(second({ termination: 'open' }), 'feedCurrent')[1]).toBeLessThan(1e-5)
    const [s11] = matrixChart(line, quiet).values
    expect(column(second({ termination: 'loaded', resistanceOhms: 50 }), 'activeReflection')[0]).toBeCloseTo(s11, 4)
  })

  test('the classic model does not change a coupled pattern', () => {
    const classic = change(yagi(), (draft) => (draft.settings.fieldModel = 'classic'))
    expect(solve(classic).analysis.figures.directivityDbi).toBeCloseTo(8.43, 1)
  })

  test('a scan sweep passes through NEC-2’s line of 8 at 45°', () => {
    const { vswr, gain } = scanSweep(dipoleLine(8, 0.5), { phiDeg: 0, limitDeg: 45 }, quiet)
    const reflection = Math.hypot(104.6 - 50, 32.32) / Math.hypot(104.6 + 50, 32.32)
    for (const end of [0, -1]) expect(vswr.traces[0].y.at(end)).toBeCloseTo((1 + reflection) / (1 - reflection), 1)
    // NEC-2's directivity there is 10.63 dBi, and its impedances send back 6.6% of the power.
    expect(gain.traces[0].y.at(-1)).toBeCloseTo(10.63 + 10 * Math.log10(1 - 0.066), 1)
  })

  test('a frequency sweep passes through NEC-2’s half-wave dipole', () => {
    const { impedance } = frequencySweep(dipoleLine(1, 1), { spanPercent: 100 * (0.5 / 0.47 - 1) }, quiet)
    const [resistance, reactance] = impedance.traces.map(({ y }) => y.at(-1))
    expect(Math.hypot(resistance - 84.82, reactance - 48.03)).toBeLessThan(1)
  })

  test('wires that touch leave the ideal pattern, marked as uncoupled', () => {
    const design = dipoleLine(2, 0.001)
    const { coupling, columns, notices, radiators, array } = resolve(design)
    expect(coupling).toEqual({ pattern: 'uncoupled', problem: expect.stringMatching(/1 and 2 touch/) })
    expect(notices[0].text).toMatch(/^Uncoupled/)
    expect(columns.map(({ id }) => id)).not.toContain('activeVswr')
    expect(radiators).toBe(array)
    expect(() => comparisonChart(design, null, quiet)).toThrow(/touch/)
  })

  test.each(COUPLING_EXAMPLES)('the example $design.name is coupled and matched', ({ design }) => {
    const { pattern, ports } = resolve(createDesign(design)).coupling
    expect(pattern).toBe('coupled')
    expect(ports.vswr[ports.worst]).toBeLessThan(2.5)
  })
})

describe('imported S-parameters', () => {
  // S11 = 0.2, S12 = 0.1, S21 = 0.3 and S22 = 0 at the design frequency, halfway between the file's two.
  const network = {
    fileName: 'pair.s2p',
    frequenciesHz: [0.9, 1.1].map((share) => share * SPEED_OF_LIGHT),
    referenceOhms: [50, 75],
    s: [Float64Array.of(0.1, 0, 0.1, 0, 0.3, 0, 0, 0), Float64Array.of(0.3, 0, 0.1, 0, 0.3, 0, 0, 0)],
  }
  const pair = (count = 2) => dipoleLine(count, 0.5, { method: 'imported', network })

  test('give Γ = Sa/a and Z = Z₀(1 + Γ)/(1 − Γ), but no coupled pattern', () => {
    const [first, second] = column(pair(), 'activeResistance')
    expect(first).toBeCloseTo((50 * 1.3) / 0.7, 9)
    expect(second).toBeCloseTo((75 * 1.3) / 0.7, 9)
    expect(resolve(pair()).coupling.pattern).toBe('uncoupled')
    const endfire = change(pair(), (draft) => Object.assign(draft.beam.steering, { enabled: true, thetaDeg: 90 }))
    expect(column(endfire, 'activeResistance')[0]).toBeCloseTo((50 * 1.1) / 0.9, 6)
  })

  test('follow the port map', () => {
    const swapped = change(pair(), (draft) => connectPort(draft.coupling, resolve(pair()).ids, 0, 1))
    expect(column(swapped, 'activeResistance')[0]).toBeCloseTo((75 * 1.3) / 0.7, 9)
    expect(10 ** (matrixChart(swapped, quiet).values[1] / 20)).toBeCloseTo(0.3, 6)
  })

  test('are refused for another count of elements or another frequency', () => {
    expect(resolve(pair(4)).coupling.problem).toBe(
      'pair.s2p has 2 ports but the array has 4 elements: there is no port for elements 3 and 4.',
    )
    expect(resolve(pair(1)).coupling.problem).toMatch(/port 2 has no element/)
    const high = change(pair(), (draft) => (draft.settings.analysisFrequencyHz = 1e9))
    expect(resolve(high).coupling.problem).toMatch(/is for 269.8.* to 329.7.* MHz, not 1 GHz/)
  })
})
