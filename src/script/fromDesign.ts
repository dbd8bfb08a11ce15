import { wireRadius } from '../design/coupling/schema'
import { seriesOhmsOf } from '../design/coupling/wires'
import type { Design } from '../design/document'
import { resolve } from '../design/resolve'
import type { Report } from '../design/stages'
import type { ElementArray } from '../engine/array'
import { parameterValues } from '../engine/elements/design'
import { ELEMENT_TYPES } from '../engine/elements/registry'
import { gridAt } from '../engine/elements/table/frequency'
import type { PatternTable } from '../engine/elements/types'
import { InputError } from '../engine/errors'
import { inverse, rotationAt, toEuler } from '../engine/geometry/rotation'
import { amplitudeToDb, toDegrees, wrapPhase } from '../engine/units'
import { vectorAt } from '../engine/vector'
import { scriptParameters } from './variables'

/** Past this a script is too long for an editor. */
const MOST_ELEMENTS = 100_000
/** Enough to give a position far from the origin to a small part of a wavelength. */
const DIGITS = 15
/** A pattern's samples are held to this many. */
const SAMPLE_DIGITS = 8

const literal = (value: number, digits = DIGITS): string =>
  String(Number(value.toPrecision(digits))).replace('Infinity', 'Inf')
const vector = (values: number[]): string => `[${values.map((value) => literal(value)).join(', ')}]`
/** Users' text stays on its line, so that it can never become code. */
const oneLine = (text: string): string => text.replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, ' ').trim()
const quoted = (text: string): string => `'${oneLine(text).replaceAll("'", "''")}'`

/** A matrix longer than this is written as text to scan, which the interpreter reads many times faster. */
const MOST_PLAIN_ROWS = 2000
const ROWS_A_LINE = 100

function matrixOf(rows: string[], columns: number): string {
  if (rows.length <= MOST_PLAIN_ROWS) return `[\n  ${rows.join('\n  ')}\n]`
  const lines = Array.from({ length: Math.ceil(rows.length / ROWS_A_LINE) }, (_, n) =>
    rows.slice(n * ROWS_A_LINE, (n + 1) * ROWS_A_LINE),
  )
  return `reshape([\n${lines.map((line) => `  sscanf('${line.join(' ')}', '%f')\n`).join('')}], ${columns}, ${rows.length})'`
}

function tableRows(table: PatternTable, frequencyHz: number): string {
  const { thetaDeg, phiDeg, width, values } = gridAt(table, frequencyHz)
  const rows = Array.from({ length: values.length / width }, (_, n) => {
    const sample = [...values.subarray(n * width, (n + 1) * width)]
    const angles = [thetaDeg[Math.floor(n / phiDeg.length)], phiDeg[n % phiDeg.length]]
    return [...angles, ...(width === 1 ? sample.map(amplitudeToDb) : sample)]
      .map((value) => literal(value, SAMPLE_DIGITS))
      .join(' ')
  })
  return matrixOf(rows, 2 + width)
}

/** The toolbox's own variable where it can hold the design, so that the script also runs in ArrayCalc. */
function defineElements({ designs }: ElementArray, frequencyHz: number): { names: string[]; lines: string[] } {
  const lines: string[] = []
  const names = designs.map((design, at) => {
    const { type, formula, table } = design
    const values = parameterValues(design)
    const all = ELEMENT_TYPES[type].parameters
    const isPlain =
      !formula && !table && all.every(({ name, appOnly, default: usual }) => !appOnly || values[name] === usual)
    const own = scriptParameters(type).map(({ name }) => values[name])
    if (isPlain && (own.length === 0 || designs.findIndex((other) => other.type === type) === at)) {
      if (own.length > 0) lines.push(`${type}_config = ${vector(own)};`)
      return type
    }
    const name = `${type}_${at + 1}`
    const pattern = table ? `, ${tableRows(table, frequencyHz)}` : formula ? `, ${quoted(formula)}` : ''
    lines.push(
      `define_element('${name}', '${type}', ${vector(all.map((parameter) => values[parameter.name]))}${pattern});`,
    )
    return name
  })
  return { names, lines }
}

const ELEMENT_COLUMNS = 9

/** In dialect 2.4, T = Rx(−xr)·Ry(−yr)·Rz(−zr), so its inverse is Rz(zr)·Ry(yr)·Rx(xr); and a phase is a delay. */
function elementRow({ rotation, position, amplitude, phase, designIndex }: ElementArray, n: number): string {
  const degrees = [...toEuler(inverse(rotationAt(rotation, n))), wrapPhase(-phase[n])].map((angle) =>
    Number(toDegrees(angle).toFixed(9)),
  )
  const levelDb = Number((20 * Math.log10(amplitude[n])).toFixed(9))
  return [...vectorAt(position, n), ...degrees.slice(0, 3), levelDb, degrees[3], designIndex[n] + 1]
    .map((value) => literal(value))
    .join(' ')
}

function couplingLine({ coupling, settings }: Design, ids: Float64Array): string {
  const ohms = seriesOhmsOf(coupling, ids)
  const each = Array.from(
    ids,
    (_, n) =>
      literal(ohms[2 * n]) + (ohms[2 * n + 1] ? `${ohms[2 * n + 1] > 0 ? '+' : ''}${literal(ohms[2 * n + 1])}j` : ''),
  )
  const sources = new Set(each).size === 1 ? each[0] : `[${each.join(', ')}]`
  return `[Z, I] = calc_impedance(${literal(wireRadius(coupling, settings))}, ${sources});`
}

export interface ExportedScript {
  source: string
  /** What the script does not carry. */
  notes: string[]
}

/** A script, in dialect 2.4, that gives the design's numbers. */
export function fromDesign(design: Design, report?: Report): ExportedScript {
  const resolved = resolve(design, { report })
  const { conditions, coupling } = resolved
  const isWires = coupling.pattern === 'coupled' && design.coupling.method === 'wires'
  // Embedded patterns are elements like any other.
  const array = isWires ? resolved.array : resolved.radiators
  if (array.count === 0) throw new InputError('The design has no elements to write.')
  if (array.count > MOST_ELEMENTS) {
    throw new InputError(
      `A script can list ${MOST_ELEMENTS.toLocaleString('en')} elements at most. Export the element table instead.`,
    )
  }
  const { names, lines } = defineElements(array, conditions.frequencyHz)
  const rows = Array.from({ length: array.count }, (_, n) => elementRow(array, n))
  const notes: string[] = []
  if (array.designs.some(({ table }) => table && table.frequenciesHz.length > 1)) {
    notes.push('The script holds imported patterns at this frequency only.')
  }
  if (design.coupling.method !== 'off' && !isWires) {
    notes.push(
      coupling.pattern === 'coupled'
        ? 'The script has the embedded patterns with their present weights, but not the S-parameters.'
        : 'The script has the pattern without coupling, as the design does now, and no impedances.',
    )
  }
  const source = [
    `% Beamwright design: ${oneLine(design.name)}`,
    '% The weights are final: they include any taper, steering, nulls and quantisation.',
    '% Dialect 2.4, where a positive phase is a delay.',
    ...notes.map((note) => `% ${note}`),
    'init;',
    `freq_config = ${literal(conditions.frequencyHz)};`,
    `velocity_config = ${literal(conditions.velocity)};`,
    `range_config = ${literal(conditions.range)};`,
    `fieldmodel_config = '${conditions.model}';`,
    ...lines,
    '',
    `types = {${names.map(quoted).join(', ')}};`,
    '% x, y, z (m); turns about x, y, z (degrees); level (dB); phase (degrees); place in types',
    `elements = ${matrixOf(rows, ELEMENT_COLUMNS)};`,
    'for n = 1:size(elements, 1)',
    '  e = elements(n, :);',
    '  place_element(n, e(4), e(5), e(6), e(1), e(2), e(3), types{e(9)}, e(7), e(8));',
    'end',
    '',
    ...(isWires ? [couplingLine(design, resolved.ids)] : []),
    'calc_directivity(5, 5);',
    'plot_geom3d(1, 0);',
    "plot_theta(-180, 0.25, 180, [0, 90], 'tot', 'none');",
    "plot_pattern3d(2, 4, 'tot', 'no');",
    '',
  ].join('\n')
  return { source, notes }
}
