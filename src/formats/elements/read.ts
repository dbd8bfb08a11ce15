import { checkCount } from '../../engine/array'
import type { ElementTypeName } from '../../engine/elements/types'
import { InputError } from '../../engine/errors'
import { dbToAmplitude, toRadians } from '../../engine/units'
import { lineError, quoted } from '../lines'
import type { DecimalMark } from '../numbers'
import type { NumberColumn, Sheet } from '../sheet/sheet'
import { AXES, isAxis, METRES_PER, ROLES, type ColumnChoice, type Role, type Unit } from './roles'
import { readName } from './columns'
import { elementTypeOf, guessRoles, switchOf, type Guess } from './guess'
import { settleUnits } from './units'

/** A table's rows in SI units. What it has no column for is left out. */
export interface ElementRows {
  count: number
  /** x, y, z of each, in metres or, if `inWavelengths`, in those. A table of weights alone has none. */
  position?: Float64Array
  inWavelengths: boolean
  /** Linear, and never negative. */
  amplitude?: Float64Array
  /** An advance, in radians. */
  phase?: Float64Array
  /** The angles about x, y and z of each, in radians, with T = Rz·Ry·Rx. */
  angles?: Float64Array
  types?: ElementTypeName[]
}

/** The user's answers, where a table can be read in more than one way. */
export interface TableChoices {
  columns?: ColumnChoice[]
  /** Keeps the rows that have all of these values. */
  keep?: { column: number; value: string }[]
  decimalMark?: DecimalMark
}

export interface ElementTable {
  columns: ColumnChoice[]
  /** Left out when there is a `fault`. With `doubts`, it is only a guess. */
  rows?: ElementRows
  assumptions: string[]
  /** What the file leaves open. */
  doubts: string[]
  /** Whether one of the doubts is the decimal mark. */
  markInDoubt: boolean
  /** Why the table cannot be read with these columns. */
  fault?: string
}

/** Past this, a sum of squares would overflow, and the value is surely a slip. */
const LARGEST_VALUE = 1e30

export function keptRows(sheet: Sheet, keep: TableChoices['keep']): number[] | undefined {
  if (!keep?.length) return undefined
  return [...sheet.lines.keys()].filter((row) => keep.every(({ column, value }) => sheet.cell(row, column) === value))
}

function convert(values: Float64Array, unit: Unit | undefined): Float64Array {
  if (unit === 'dB') return values.map(dbToAmplitude)
  if (unit === 'dB of loss') return values.map((loss) => dbToAmplitude(-loss))
  if (unit === 'power') return values.map(Math.sqrt)
  if (unit === 'deg') return values.map(toRadians)
  if (unit === 'deg of delay') return values.map((delay) => 0 - toRadians(delay))
  if (unit === 'rad of delay') return values.map((delay) => 0 - delay)
  if (unit === undefined || unit === 'm' || unit === 'λ' || unit === 'rad' || unit === 'linear') return values
  // Dividing by a whole number gives the nearest double to 12.3 mm; multiplying by 0.001 may not.
  const perMetre = 1 / METRES_PER[unit]
  return values.map((value) => (Number.isInteger(perMetre) ? value / perMetre : value * METRES_PER[unit]))
}

function isZero(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) if (values[at] !== 0) return false
  return true
}

function triples(parts: (Float64Array | undefined)[], count: number): Float64Array | undefined {
  if (!parts.some(Boolean)) return undefined
  const values = new Float64Array(3 * count)
  parts.forEach((part, axis) => {
    for (let row = 0; part && row < count; row++) values[3 * row + axis] = part[row]
  })
  return values
}

function weightsOf(
  column: (role: Role) => Float64Array | undefined,
  count: number,
): Pick<ElementRows, 'amplitude' | 'phase'> {
  const [re, im, amplitude, phase] = (['re', 'im', 'amplitude', 'phase'] as const).map(column)
  if (re || im) {
    const parts = (of: (y: number, x: number) => number): Float64Array =>
      new Float64Array(count).map((_, n) => of(im?.[n] ?? 0, re?.[n] ?? 0))
    return { amplitude: parts(Math.hypot), phase: parts(Math.atan2) }
  }
  if (!amplitude?.some((value) => value < 0)) return { amplitude, phase }
  return {
    amplitude: amplitude.map(Math.abs),
    phase: amplitude.map((value, n) => (phase?.[n] ?? 0) + (value < 0 ? Math.PI : 0)),
  }
}

function typesOf(sheet: Sheet, column: number, rows: number[]): ElementTypeName[] {
  let [lastCell, lastType]: [string, ElementTypeName | undefined] = ['', undefined]
  return rows.map((row) => {
    const cell = sheet.cell(row, column)
    if (cell !== lastCell) [lastCell, lastType] = [cell, elementTypeOf(cell)]
    if (lastType) return lastType
    throw lineError(sheet.lines[row], cell ? `${quoted(cell)} is not an element type.` : 'the element type is missing.')
  })
}

/** 1 for each element that is on, and 0 for each that is off. */
function switchesOf(sheet: Sheet, column: number, rows: number[]): Float64Array {
  return Float64Array.from(rows, (row) => {
    const state = switchOf(sheet.cell(row, column).toLowerCase())
    if (!state)
      throw lineError(
        sheet.lines[row],
        `${quoted(sheet.cell(row, column))} in ${sheet.title(column)} is neither on nor off.`,
      )
    return state === 'on' ? 1 : 0
  })
}

/** The order that sorts a weights table by its element numbers, which must then count from 0 or 1 without a gap. */
function orderOf(numbers: Float64Array, title: string): number[] {
  const order = [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b])
  const first = numbers[order[0]]
  const gap = order.findIndex((row, place) => numbers[row] !== first + place)
  if (gap < 0) return order
  throw new InputError(
    `The element numbers in ${title} go from ${numbers[order[gap - 1]]} to ${numbers[order[gap]]}. Give each element one row.`,
  )
}

function rowsOf(
  sheet: Sheet,
  columns: ColumnChoice[],
  numbers: Map<number, NumberColumn>,
  kept: number[],
): ElementRows {
  const count = kept.length
  const placeOf = (role: Role): number => columns.findIndex((column) => column.role === role)
  const indices = numbers.get(placeOf('index'))
  const order = indices && orderOf(indices.values, sheet.title(placeOf('index')))
  const column = (role: Role): Float64Array | undefined => {
    const at = placeOf(role)
    const written = numbers.get(at)?.values
    if (!written) return undefined
    // Most columns of a large table hold nothing but zeros.
    if (role !== 'amplitude' && isZero(written)) return written
    const values = convert(written, columns[at].unit)
    const bad = values.findIndex((value) => !(Math.abs(value) < LARGEST_VALUE))
    if (bad >= 0)
      throw lineError(
        sheet.lines[kept[bad]],
        `${quoted(sheet.cell(kept[bad], at))} in ${sheet.title(at)} is out of range.`,
      )
    return order ? Float64Array.from(order, (row) => values[row]) : values
  }
  const inWavelengths = columns.filter(({ role }) => isAxis(role)).map(({ unit }) => unit === 'λ')
  if (new Set(inWavelengths).size > 1)
    throw new InputError('Some positions are in wavelengths and some are not. Use one or the other.')
  const rows: ElementRows = {
    count,
    position: triples(AXES.map(column), count),
    inWavelengths: inWavelengths[0] ?? false,
    ...weightsOf(column, count),
    angles: triples((['rx', 'ry', 'rz'] as const).map(column), count),
    types: placeOf('type') < 0 ? undefined : typesOf(sheet, placeOf('type'), kept),
  }
  if (placeOf('on') >= 0) {
    const switches = switchesOf(sheet, placeOf('on'), order?.map((row) => kept[row]) ?? kept)
    rows.amplitude = switches.map((on, n) => on * (rows.amplitude?.[n] ?? 1))
  }
  if (!rows.position && !rows.amplitude && !rows.phase) throw new InputError('No column holds a position or a weight.')
  return rows
}

function chosenRoles(chosen: ColumnChoice[]): Guess {
  const columns = chosen.map((column) => ({ ...column, family: '', word: '' }))
  const twice = chosen.find(({ role }, at) => role !== 'none' && chosen.findIndex((other) => other.role === role) < at)
  return {
    columns,
    assumptions: [],
    doubts: twice ? [`Two columns are chosen as ${quoted(ROLES[twice.role].label)}.`] : [],
  }
}

/** Reads a sheet as elements or as weights alone. It reports faults rather than throwing, as other choices may mend them. */
export function readElementTable(sheet: Sheet, choices: TableChoices = {}): ElementTable {
  const guess = choices.columns ? chosenRoles(choices.columns) : guessRoles(sheet)
  const { columns, assumptions, doubts } = guess
  const placed = columns.some(({ role }) => isAxis(role))
  const numeric = [...columns.keys()].filter(
    (at) => !['none', 'type', 'on', placed ? 'index' : 'none'].includes(columns[at].role),
  )
  const markDoubt = sheet.settleDecimalMark(numeric)
  if (markDoubt) doubts.push(markDoubt)
  const table: Pick<ElementTable, 'rows' | 'fault'> = {}
  try {
    const rows = keptRows(sheet, choices.keep)
    if (rows?.length === 0) throw new InputError('No row has those values.')
    checkCount(rows?.length ?? sheet.rowCount)
    const numbers = new Map(
      numeric.map((at) => [at, sheet.numbers(at, { rows, allowOff: columns[at].role === 'amplitude' })]),
    )
    settleUnits(sheet, guess, numbers)
    table.rows = rowsOf(sheet, columns, numbers, rows ?? [...sheet.lines.keys()])
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    table.fault = error.message
  }
  const unused = [...columns.keys()].filter(
    (at) =>
      columns[at].role === 'none' &&
      sheet.layout.header[at] !== '' &&
      (sheet.isNumeric(at) || readName(sheet.layout.header[at] ?? '').role !== 'none'),
  )
  if (unused.length > 0 && !choices.columns)
    assumptions.push(
      `Not used: ${unused
        .slice(0, 12)
        .map((at) => sheet.title(at))
        .join(', ')}.`,
    )
  return {
    ...table,
    columns: columns.map(({ role, unit }) => ({ role, unit })),
    assumptions: [...new Set([...assumptions, ...sheet.omissions()])],
    doubts: [...new Set(doubts)],
    markInDoubt: markDoubt !== undefined,
  }
}

/** A table's rows where nothing is left open, for a caller that cannot ask the user. */
export function certainRows({ rows, doubts, fault }: ElementTable): ElementRows {
  if (rows && doubts.length === 0) return rows
  throw new InputError(doubts.length > 0 ? doubts.join(' ').replaceAll('\n', ' ') : fault)
}
