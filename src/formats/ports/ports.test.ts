import { strToU8, unzipSync } from 'fflate'
import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { addImport, buildFromPorts } from '../../design/coupling/edits'
import { nearestElements, portPositions } from '../../design/coupling/portMap'
import { portPatterns } from '../../design/coupling/ports'
import { couplingResults } from '../../design/coupling/results'
import { dipoleLine } from '../../design/coupling/testing/dipoleLine'
import { createDesign } from '../../design/document'
import { analysisConditions } from '../../design/settings'
import { solve } from '../../design/solve'
import { evenAngles, gridDirections } from '../../engine/field/directions'
import { dot, unitVector, vectorAt } from '../../engine/vector'
import { writeFfd, writeFfs } from '../patterns/write'
import { readPorts } from './read'
import { embeddedArchive } from './write'

const quiet = () => {}
const change = (design, recipe) => produce(design, (draft) => void recipe(draft))
const steered = (design) =>
  change(design, (draft) => Object.assign(draft.beam.steering, { enabled: true, thetaDeg: 35, phiDeg: 20 }))

const line = steered(dipoleLine(4, 0.6))
const panel = steered(
  createDesign({
    settings: { designFrequencyHz: 3e9 },
    elements: [{ id: 'dipole', type: 'dipoleg', parameters: { length: 0.047, height: 0.025 } }],
    geometry: {
      steps: [
        { id: 'grid', kind: 'grid', columns: 3, rows: 2, spacingXM: 0.055, spacingYM: 0.05, elementAngleDeg: 30 },
      ],
    },
    coupling: { method: 'wires' },
  }),
)

function imported(design, files) {
  const contents = readPorts(files, analysisConditions(design.settings), quiet)
  return change(design, (draft) => addImport(draft.coupling, contents))
}

/** Compares complex fields at unit power, between the files' samples, and the realised gains. */
function expectSamePattern(design, original) {
  const directions = gridDirections(evenAngles(0.03, 3.1, 23), evenAngles(0.04, 6.2, 31))
  const [ours, theirs] = [design, original].map((each) => {
    const solved = solve(each)
    const field = solved.field.at(directions).map((value) => value / Math.sqrt(solved.analysis.meanPower))
    return { field, ...solved.analysis.figures, ...couplingResults(solved) }
  })
  expect(ours.report.pattern).toBe('coupled')
  const error = Math.max(...ours.field.map((value, i) => Math.abs(value - theirs.field[i])))
  expect(error / 10 ** (theirs.directivityDbi / 20)).toBeLessThan(2e-3)
  expect(ours.directivityDbi).toBeCloseTo(theirs.directivityDbi, 2)
  expect(ours.realisedGainDbi).toBeCloseTo(theirs.realisedGainDbi, 2)
  return [ours.report, theirs.report]
}

/** One file a port on a 5° grid, with the phases referred to `origin`, or to each element if that is null. */
function portFiles(design, extension, origin) {
  const { frequencyHz, velocity } = analysisConditions(design.settings)
  const directions = gridDirections(evenAngles(0, Math.PI, 36), evenAngles(0, 2 * Math.PI, 72))
  return [...portPatterns(design, quiet)].map(({ reference, field }, port) => {
    const samples = field.at(directions)
    const offset = reference.map((value, i) => (origin ? value - origin[i] : 0))
    directions.theta.forEach((theta, at) => {
      const phase =
        ((2 * Math.PI * frequencyHz) / velocity) * dot(unitVector({ theta, phi: directions.phi[at] }), offset)
      for (const i of [4 * at, 4 * at + 2]) {
        const [re, im] = samples.subarray(i)
        samples.set([re * Math.cos(phase) - im * Math.sin(phase), re * Math.sin(phase) + im * Math.cos(phase)], i)
      }
    })
    const block = { frequencyHz, thetaCount: 37, phiCount: 73, field: samples }
    // CST's ports are sent half a watt.
    const halved = { ...block, field: samples.map((value) => value * Math.SQRT1_2) }
    const text = extension === 'ffs' ? writeFfs(halved, 0.5) : writeFfd([block])
    return { name: `farfield [${8 + port}].${extension}`, bytes: strToU8(text) }
  })
}

describe.each([
  ['a line in free space', line],
  ['a panel over ground', panel],
])('the embedded patterns of %s give back its pattern', (_, design) => {
  test('from our own archive, with its impedances', () => {
    const files = [{ name: 'ports.zip', bytes: embeddedArchive(design, quiet) }]
    const [ours, theirs] = expectSamePattern(imported(design, files), design)
    ours.ports.ohms.forEach((ohms, i) => expect(ohms).toBeCloseTo(theirs.ports.ohms[i], 6))
  })

  test('from CST files that hold the phase of their positions', () => {
    expectSamePattern(imported(design, portFiles(design, 'ffs', [0, 0, 0]).reverse()), design)
  })

  test('from files referred to their own elements, with no index', () => {
    expectSamePattern(imported(design, portFiles(design, 'ffd', null)), design)
  })
})

test('patterns referred to an origin 12 λ away still interpolate, and tell where their ports are', () => {
  const away = [9, -8, 0]
  const { coupling } = imported(line, portFiles(line, 'ffd', away))
  const moved = change(line, (draft) => {
    draft.coupling = { ...coupling, patterns: coupling.patterns.map((pattern) => ({ ...pattern, referenceM: away })) }
  })
  expectSamePattern(moved, line)
  const elements = [2, 0, 3, 1].map((index) => vectorAt(solve(line).resolved.array.position, index))
  expect(nearestElements(portPositions(coupling.patterns), elements)).toEqual([1, 3, 0, 2])
})

describe('an HFSS export', () => {
  const files = Object.entries(unzipSync(embeddedArchive(line, quiet))).map(([name, bytes]) => ({ name, bytes }))
  const edited = (wanted, edit) =>
    files.map(({ name, bytes }) => ({
      name,
      bytes: name === wanted ? strToU8(edit(Buffer.from(bytes).toString())) : bytes,
    }))

  test('builds its own array, whatever the index’s order and whatever lies beside it', () => {
    const shuffled = edited('index.txt', (text) => text.replace(/(element_1 .*\n)([^]*)/, '$2$1'))
    const other = imported(steered(dipoleLine(7, 0.3)), [...shuffled, { name: 'model.xml', bytes: strToU8('<xml/>') }])
    expect(solve(other).resolved.coupling.problem).toMatch(/4 ports but the array has 7/)
    expectSamePattern(change(other, buildFromPorts), line)
  })

  test('says so when its two files name the ports differently', () => {
    const renamed = edited('index.txt', (text) => text.replace(/^element_2 /m, 'other '))
    expect(readPorts(renamed, analysisConditions(line.settings), quiet).notes).toEqual([
      expect.stringMatching(/in order/),
    ])
  })

  test('warns when the array is not where its ports are', () => {
    const { notices } = solve(imported(dipoleLine(4, 1), files)).resolved
    expect(notices[0].text).toMatch(/elements 1 and 4.*check the port map/)
  })

  test('names what is missing, damaged or without phase', () => {
    expect(() => imported(line, files.slice(1))).toThrow(/lists element_1, which is missing/)
    expect(() =>
      imported(
        line,
        edited('element_2.ffd', (text) => text.slice(0, 5000)),
      ),
    ).toThrow(/^element_2.ffd: /)
    expect(() => imported(line, [{ name: 'a.zip', bytes: strToU8('PK\x03\x04 and no more') }])).toThrow(/damaged/)
    const rows = [0, 45, 90].flatMap((theta) => [0, 90, 180, 270].map((phi) => `${theta},${phi},0`))
    const levels = { name: 'gain.csv', bytes: strToU8(['theta,phi,gain_db', ...rows].join('\n')) }
    expect(() => imported(line, [levels])).toThrow(/gain.csv holds no phase/)
  })
})
