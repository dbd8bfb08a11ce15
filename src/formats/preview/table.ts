import type { LineChart } from '../../design/charts'
import type { ColumnChoice } from '../elements/roles'
import { boxOf, isGeocentric, manyStations, toLocalHorizon } from '../elements/place'
import { keptRows, type ElementRows, type ElementTable, type TableChoices } from '../elements/read'
import type { Sheet } from '../sheet/sheet'

/** A column by whose value rows can be kept. */
export interface RowFilter {
  column: number
  name: string
  values: { value: string; rows: number }[]
}

/** What the page shows of a table before it is imported. Plain data. */
export interface TablePreview extends Omit<ElementTable, 'rows'> {
  columns: (ColumnChoice & { name: string })[]
  firstRows: { line: number; cells: string[] }[]
  rowCount: number
  keptCount: number
  filters: RowFilter[]
  holds: 'elements' | 'weights' | 'nothing'
  hasTypes: boolean
  geocentric: boolean
  warnings: string[]
  /** The longest side of the box round the elements. */
  span?: { length: number; inWavelengths: boolean; isLine: boolean }
  plan?: LineChart
  /** Whether it is bare numbers that could be a pattern's too. */
  couldBePattern: boolean
}

const SHOWN_ROWS = 5
const SHOWN_COLUMNS = 40
const LONGEST_CELL = 40
const MOST_FILTERS = 3
const MOST_FILTER_VALUES = 1000
const MOST_POINTS = 1500
const LONGEST_IN_METRES = 10_000

function filtersOf(sheet: Sheet, columns: ColumnChoice[], keep: TableChoices['keep'] = []): RowFilter[] {
  const spare = [...columns.keys()].slice(0, SHOWN_COLUMNS).filter((at) => ['none', 'type'].includes(columns[at].role))
  const textual = spare.filter((at) => !sheet.isNumeric(at))
  const countsIn = (column: number, rows: Iterable<number>): Map<string, number> => {
    const counts = new Map<string, number>()
    for (const row of rows) {
      const cell = sheet.cell(row, column)
      if (counts.set(cell, (counts.get(cell) ?? 0) + 1).size > MOST_FILTER_VALUES) break
    }
    return counts
  }
  const groups = (candidates: number[]): number[] =>
    candidates.filter((column) => {
      const { size } = countsIn(column, sheet.lines.keys())
      return size > 1 && size <= Math.min(MOST_FILTER_VALUES, sheet.rowCount / 2)
    })
  const named = groups(textual)
  return (named.length > 0 ? named : groups(spare)).slice(0, MOST_FILTERS).map((column) => {
    const rows =
      keptRows(
        sheet,
        keep.filter((other) => other.column !== column),
      ) ?? sheet.lines.keys()
    const values = [...countsIn(column, rows)].map(([value, count]) => ({ value, rows: count }))
    return { column, name: sheet.layout.header[column] || `Column ${column + 1}`, values }
  })
}

/** The elements seen along the axis on which they spread least. */
function planOf(position: Float64Array, unit: string, names: string[]): LineChart {
  if (unit === 'm' && boxOf(position).span > LONGEST_IN_METRES) {
    return planOf(
      position.map((value) => value / 1000),
      'km',
      names,
    )
  }
  const count = position.length / 3
  const stride = Math.ceil(count / MOST_POINTS)
  const along = [0, 1, 2].map((axis) =>
    Float64Array.from({ length: Math.ceil(count / stride) }, (_, n) => position[3 * n * stride + axis]),
  )
  const spreads = along.map((values) => Math.max(...values) - Math.min(...values))
  const [across, up] = [0, 1, 2].filter((axis) => axis !== spreads.lastIndexOf(Math.min(...spreads)))
  return {
    kind: 'cartesian',
    title: stride > 1 ? `One element in ${stride}` : 'Positions',
    x: { label: names[across], unit },
    y: { label: names[up], unit },
    traces: [{ label: 'Elements', x: along[across], y: along[up], dash: 'none', marker: true, unlisted: true }],
    square: true,
  }
}

/** The rows with geocentric positions turned to east, north and up, and a sentence that says so. */
export function levelled(rows: ElementRows): { rows: ElementRows; assumptions: string[] } {
  if (!rows.position || rows.inWavelengths || !isGeocentric(rows.position)) return { rows, assumptions: [] }
  const { position, latitudeDeg, longitudeDeg } = toLocalHorizon(rows.position)
  const place = `${Math.abs(latitudeDeg).toFixed(3)}° ${latitudeDeg < 0 ? 'S' : 'N'}, ${Math.abs(longitudeDeg).toFixed(3)}° ${longitudeDeg < 0 ? 'W' : 'E'}`
  return { rows: { ...rows, position }, assumptions: [`x, y and z are east, north and up at ${place}.`] }
}

export function previewTable(
  sheet: Sheet,
  { rows, ...table }: ElementTable,
  { keep, level }: TableChoices & { level?: boolean },
): TablePreview {
  const { header, width } = sheet.layout
  const kept = keptRows(sheet, keep)
  const geocentric = Boolean(rows?.position && !rows.inWavelengths && isGeocentric(rows.position))
  const shown = rows && level ? levelled(rows) : { rows, assumptions: [] }
  const position = shown.rows?.position
  const plan =
    position &&
    planOf(position, rows?.inWavelengths ? 'λ' : 'm', geocentric && level ? ['East', 'North', 'Up'] : ['x', 'y', 'z'])
  return {
    ...table,
    assumptions: [...table.assumptions, ...shown.assumptions],
    columns: table.columns.map((column, at) => ({ ...column, name: header[at] || `Column ${at + 1}` })),
    firstRows: (kept ?? [...sheet.lines.slice(0, SHOWN_ROWS).keys()]).slice(0, SHOWN_ROWS).map((row) => ({
      line: sheet.lines[row],
      cells: table.columns.slice(0, SHOWN_COLUMNS).map((_, at) => sheet.cell(row, at).slice(0, LONGEST_CELL)),
    })),
    rowCount: sheet.rowCount,
    keptCount: kept?.length ?? sheet.rowCount,
    filters: filtersOf(sheet, table.columns, keep),
    holds: position ? 'elements' : rows ? 'weights' : 'nothing',
    hasTypes: rows?.types !== undefined,
    warnings: rows?.position && !rows.inWavelengths ? manyStations(rows.position) : [],
    geocentric,
    span: position && {
      length: boxOf(position).span,
      inWavelengths: rows?.inWavelengths ?? false,
      isLine:
        plan?.traces.some(({ x, y }) => [x, y].some((values) => values.every((value) => value === values[0]))) ?? false,
    },
    plan,
    couldBePattern: header.length === 0 && (width === 2 || width === 3),
  }
}
