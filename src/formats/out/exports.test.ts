import { describe, expect, it } from 'vitest'
import { directiveField } from '../../design/cuts/compute'
import { createDesign } from '../../design/document'
import { solve } from '../../design/solve'
import { directionsOf } from '../../engine/field/directions'
import { SPEED_OF_LIGHT, toRadians } from '../../engine/units'
import { certainRows } from '../elements/read'
import { sphereToCsv } from '../figure/patternCsv'
import { readFile, readPattern } from '../read'
import { bytesOf, largestError } from '../testing/antenna'
import { designFromFile } from '../toDesign'
import { exportBeamformerTable } from './beamformerTable'
import { exportFarField } from './farField'
import { exportMsi } from './msi'
import { exportNecDeck } from './necDeck'
import { writeReport } from './report'

const quiet = () => {}
/** At one metre a wavelength. */
const designOf = (element, steps, rest = {}) =>
  createDesign({
    elements: [{ id: 'e', ...element }],
    geometry: { steps: steps.map((step, n) => ({ id: `s${n}`, ...step })) },
    ...rest,
    settings: { designFrequencyHz: SPEED_OF_LIGHT, ...rest.settings },
  })
const steered = (thetaDeg, phiDeg = 0) => ({ steering: { enabled: true, thetaDeg, phiDeg } })
const fieldOf = (solved) => (theta, phi) => [
  ...directiveField(solved, directionsOf([{ theta: toRadians(theta), phi: toRadians(phi) }]), 'exact'),
]
const cellsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(','))
const columnOf = (text, name) =>
  cellsOf(text)
    .slice(1)
    .map((row) => Number(row[cellsOf(text)[0].indexOf(name)]))

describe('the array’s pattern', () => {
  const pairs = [
    { kind: 'grid', columns: 2, rows: 2, elementAngleDeg: 20 },
    { kind: 'circularPairs', levelDb: -4 },
    { kind: 'move', zM: 0.2 },
  ]
  const design = designOf({ type: 'dipole' }, pairs, { beam: steered(30, 50), views: { cuts: { sphereStepDeg: 5 } } })

  it.each([
    ['ffd', () => exportFarField(design, 'ffd', quiet).text],
    ['ffs', () => exportFarField(design, 'ffs', quiet).text],
    ['csv', () => sphereToCsv(solve(design), 5)],
  ])('reads back from %s as one element with the same field and gain', (_, write) => {
    const bytes = bytesOf(write())
    const original = solve(design)
    const back = solve(designFromFile('array.txt', bytes).design)
    expect(back.resolved.conditions.frequencyHz).toBe(SPEED_OF_LIGHT)
    expect(largestError(fieldOf(back), fieldOf(original))).toBeLessThan(1e-3)
    expect(
      Math.abs(readPattern('array.txt', bytes).gain.peaksDbi[0] - original.analysis.figures.directivityDbi),
    ).toBeLessThan(0.1)
  })

  it('stands a panel up for MSI, with +y up and clockwise away from +x', () => {
    const panel = designOf({ type: 'cosn' }, [{ kind: 'grid', columns: 8, rows: 8 }], {
      name: 'Pañel\nGAIN 99',
      beam: steered(20, 315),
    })
    const { text } = exportMsi(panel, quiet)
    const { peakThetaDeg, peakPhiDeg, directivityDbi } = solve(panel).analysis.figures
    const leastLoss = (rows) =>
      rows.map((row) => row.split(' ').map(Number)).reduce((best, row) => (row[1] < best[1] ? row : best))[0]
    const lines = text.split('\r\n')
    const [theta, phi] = [peakThetaDeg, peakPhiDeg].map(toRadians)
    expect(toRadians(leastLoss(lines.slice(7, 367)) - 360)).toBeCloseTo(-Math.atan(Math.tan(theta) * Math.cos(phi)), 1)
    expect(toRadians(leastLoss(lines.slice(368, 728)))).toBeCloseTo(-Math.asin(Math.sin(theta) * Math.sin(phi)), 1)
    expect(lines[0]).toBe('NAME Panel GAIN 99')
    expect(readPattern('a.msi', bytesOf(text)).gain.peaksDbi[0]).toBeCloseTo(directivityDbi, 1)
  })
})

describe('the beamformer table', () => {
  // Steering half-wave spacing to 30° takes a lag of 90° an element. Binomial weights 1, 3, 3, 1 differ by 9.54 dB.
  const line = (hardware, settings) =>
    designOf({ type: 'iso' }, [{ kind: 'line', count: 4 }], {
      beam: { ...steered(30), taper: { type: 'binomial', along: 'x' } },
      hardware,
      settings,
    })
  const steps = (codes, states) => codes.slice(1).map((code, n) => (code - codes[n] + states) % states)

  it('has codes at the design’s bit depths, in its sense of phase', () => {
    const hardware = { phaseBits: 4, attenuatorBits: 5, attenuatorStepDb: 0.5 }
    const { text, remark } = exportBeamformerTable(line(hardware))
    expect(columnOf(text, 'attenuator_code')).toEqual([19, 0, 0, 19])
    expect(steps(columnOf(text, 'phase_code'), 16)).toEqual([12, 12, 12])
    expect(remark).toBeUndefined()
    const lagging = exportBeamformerTable(line(hardware, { phaseSense: 'lag' })).text
    expect(steps(columnOf(lagging, 'phase_code'), 16)).toEqual([4, 4, 4])
    for (const table of [text, lagging]) {
      const { amplitude, phase } = certainRows(readFile('codes.csv', bytesOf(table)).table)
      expect([amplitude[0], Math.sin(phase[1] - phase[0])]).toEqual([
        expect.closeTo(10 ** (-9.5 / 20), 6),
        expect.closeTo(-1, 6),
      ])
    }
  })

  it('gives delays unwrapped, and each subarray its own settings', () => {
    expect(columnOf(exportBeamformerTable(line({ phaseBits: 3, shifter: 'delay' })).text, 'delay_code')).toEqual([
      0, 2, 4, 6,
    ])
    const { text } = exportBeamformerTable(
      line({ phaseBits: 3, subarrays: { grouping: 'tiles', columns: 2, rows: 1 } }),
    )
    expect(columnOf(text, 'subarray')).toEqual([1, 1, 2, 2])
    expect(steps(columnOf(text, 'subarray_phase_code'), 8)).toEqual([0, 4, 0])
  })
})

describe('the NEC-2 deck', () => {
  const cardsOf = (design, name) =>
    exportNecDeck(design)
      .text.split('\n')
      .filter((card) => card.startsWith(name))
      .map((card) => card.split(' ').slice(1).map(Number))

  it('has a wire for each dipole, fed in its middle with its weight', () => {
    const design = designOf({ type: 'dipole' }, [{ kind: 'line', count: 2, axis: 'y' }], { beam: steered(30, 90) })
    expect(cardsOf(design, 'GW')).toEqual([
      [1, 21, -0.25, -0.25, 0, 0.25, -0.25, 0, 0.001],
      [2, 21, -0.25, 0.25, 0, 0.25, 0.25, 0, 0.001],
    ])
    const [first, second] = cardsOf(design, 'EX')
    expect([first[2], Math.atan2(second[5], second[4]) - Math.atan2(first[5], first[4])]).toEqual([
      11,
      expect.closeTo(-Math.PI / 2, 6),
    ])
    expect(cardsOf(design, 'LD')[1]).toEqual([4, 2, 11, 11, 50, 0])
  })

  it('puts a tilted ground at z = 0', () => {
    const design = designOf({ type: 'dipoleg' }, [{ kind: 'single', xM: 3, ryDeg: 90 }])
    expect(cardsOf(design, 'GW')[0].slice(2, 8)).toEqual([-0.25, 0, 0.25, 0.25, 0, 0.25])
    expect(cardsOf(design, 'GN')).toEqual([[1]])
  })

  it('refuses other elements', () =>
    expect(() => exportNecDeck(designOf({ type: 'helix' }, [{ kind: 'single' }]))).toThrow(/only dipoles/))
})

it('keeps the user’s text as text in the report', () => {
  const name = '<b>&"</title><script>'
  const chart = { kind: 'cartesian', title: name, x: { label: 'x' }, y: { label: 'y' }, traces: [] }
  const page = writeReport({
    title: name,
    subtitle: name,
    inputs: [{ label: name, value: name }],
    figures: [],
    notes: [name],
    charts: [chart],
  })
  expect(page).not.toMatch(/<b>|<script/)
  expect(page).toContain('&lt;b&gt;')
})

it('sets a report in smaller type for a long list of figures, as for one of inputs', () => {
  const facts = Array.from({ length: 20 }, () => ({ label: 'Gain', value: '3 dBi' }))
  const fit = (inputs, figures) =>
    Number(/--fit: ([\d.]+)/.exec(writeReport({ title: '', subtitle: '', inputs, figures, notes: [], charts: [] }))[1])
  expect(fit([], facts)).toBeLessThan(1)
  expect([fit(facts, []), fit(facts, facts)]).toEqual([fit([], facts), fit([], facts)])
})
