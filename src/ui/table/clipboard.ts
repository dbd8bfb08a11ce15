import type { Design } from '../../design/document'
import type { NamedElementDesign } from '../../design/elements/schema'
import { setElementDesigns } from '../../design/geometry/edits'
import { rowIds } from '../../design/geometry/ids'
import { setProperties, type PropertyValues } from '../../design/geometry/properties'
import { addStep } from '../../design/geometry/steps'
import { tableStepFrom } from '../../design/geometry/table'
import { counted } from '../../design/wording'
import { checkCount, createArray } from '../../engine/array'
import { InputError } from '../../engine/errors'
import { csvCell } from '../../formats/csv'
import { isElementColumn } from '../../formats/elements/columns'
import { quoted } from '../../formats/lines'
import { findDelimiter, looksNumeric, splitCells } from '../../formats/sheet/cells'
import { isEditable, readCell, type Column, type PropertyColumn } from './columns'
import type { RowOrder } from './rowOrder'

/** A spreadsheet hands back the digits that it shows, so values this many resolutions apart count as unchanged. */
const SPREADSHEET_ROUNDING = { length: 1e4, other: 1e6 }
const LINES_PROBED = 20

/** Tab-separated cells. Whole rows come with the headings, which let them be pasted back in any order. */
export function copiedText(columns: Column[], rows: Iterable<number>): string {
  const lines = columns[0].kind === 'number' ? [columns.map(({ heading }) => heading).join('\t')] : []
  for (const row of rows) {
    lines.push(columns.map(({ kind, exact }) => (kind === 'design' ? csvCell(exact(row)) : exact(row))).join('\t'))
  }
  return lines.join('\n')
}

export function pastedCells(text: string): string[][] {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n?|\n/)
  checkCount(lines.length - 1)
  const probed = lines.slice(0, LINES_PROBED)
  // A lone "0,5" is one number with a decimal comma, and a lone name may hold anything.
  const undivided = probed.every((line) => looksNumeric(line) || !/\d[^\d]*[\s,;|][^\d]*\d/.test(line))
  const delimiter = text.includes('\t') || undivided ? '\t' : findDelimiter(probed)
  return lines.map((line) => splitCells(line, delimiter))
}

function columnsNamed(cells: string[], columns: Column[]): (Column | undefined)[] | undefined {
  const named = cells.map((cell) => columns.find(({ heading }) => heading === cell))
  const ours = named.some(Boolean) && named.every((column, at) => column || !isElementColumn(cells[at]))
  return ours ? named : undefined
}

/** Whether the cells are somebody's own table, with its own headings, which is better read as a file. */
export function isForeignTable([first, ...rest]: string[][], columns: Column[]): boolean {
  return rest.length > 0 && !first.some(looksNumeric) && first.some(isElementColumn) && !columnsNamed(first, columns)
}

export interface PasteTarget {
  columns: Column[]
  /** The elements, in the array's order. */
  ids: Float64Array
  order?: RowOrder
  /** The selected elements' places in the array, from the top of the table down. */
  rows: ArrayLike<number>
  /** The first selected column. */
  column: number
}

function columnsFrom({ columns, column }: PasteTarget, width: number): Column[] {
  const first = column === 0 && width < columns.length ? 1 : column
  if (first + width <= columns.length) return columns.slice(first, first + width)
  throw new InputError(`There is room for ${counted(columns.length - first, 'column')} here, not ${width}.`)
}

/** Rows go by their numbers if they have any, else into as many selected rows, else downwards from the first. */
function rowsFor(lines: string[][], numberAt: number, { rows, ids, order }: PasteTarget): number[] {
  const top = order?.rows[rows[0]] ?? rows[0] ?? 0
  if (numberAt < 0)
    return lines.map((_, n) => (lines.length === rows.length ? rows[n] : (order?.indices[top + n] ?? top + n)))
  const seen = new Set<number>()
  let next = ids.length
  return lines.map((cells) => {
    const number = Number(cells[numberAt] || Infinity)
    if (number > ids.length) return next++
    if (!Number.isInteger(number) || number < 1)
      throw new InputError(`${quoted(cells[numberAt])} is not an element's number.`)
    if (seen.has(number)) throw new InputError(`Element ${number} has two rows.`)
    seen.add(number)
    return number - 1
  })
}

function designNamed(cell: string, designs: NamedElementDesign[]): string | undefined {
  const name = cell.replace(/^'/, '')
  const like = ({ name: own, type }: NamedElementDesign): boolean =>
    [own.toLowerCase(), type].includes(name.toLowerCase())
  return (designs.find((design) => design.name === name || design.name === cell) ?? designs.find(like))?.id
}

function isUnchanged({ property, scale, value }: PropertyColumn, row: number, pasted: number): boolean {
  const gap = Math.abs(pasted - value(row))
  const slack = scale.resolution * SPREADSHEET_ROUNDING[property.endsWith('M') ? 'length' : 'other']
  return (property.endsWith('Deg') ? Math.abs(gap - 360 * Math.round(gap / 360)) : gap) < slack
}

/**
 * NaN for what is blank or unchanged, so that pasting a table back does not fix its weights against the taper and the
 * steering. A column of weights that differs anywhere is taken whole, since half of one would make no beam.
 */
function changesIn(column: PropertyColumn, values: Float64Array, rows: number[], count: number): Float64Array {
  const changes = values.map((value, n) => (rows[n] < count && isUnchanged(column, rows[n], value) ? NaN : value))
  const weights = column.property === 'amplitudeDb' || column.property === 'phaseDeg'
  return weights && changes.some((value, n) => rows[n] < count && !Number.isNaN(value)) ? values : changes
}

/** Adds a step for the rows past the end of the table, and returns the id of every pasted row. */
function idsWithNewRows(design: Design, rows: number[], { ids }: PasteTarget, values: PropertyValues): Float64Array {
  const fresh = [...rows.keys()].filter((n) => rows[n] >= ids.length)
  if (fresh.length === 0) return Float64Array.from(rows, (row) => ids[row])
  if (!values.xM && !values.yM && !values.zM) {
    throw new InputError(`The table ends ${counted(fresh.length, 'row')} too soon, and new elements need positions.`)
  }
  checkCount(ids.length + fresh.length)
  const array = createArray(fresh.length, [])
  const axes = [values.xM, values.yM, values.zM]
  array.position.set(array.position.map((_, at) => axes[at % 3]?.[fresh[Math.floor(at / 3)]] || 0))
  const step = tableStepFrom(array, [], 'the clipboard')
  addStep(design.geometry, step)
  const freshIds = rowIds(step.id, fresh.length)
  return Float64Array.from(rows, (row) => ids[row] ?? freshIds[row - ids.length])
}

/** Pastes cells into a draft of the design, and returns the ids of their rows. One bad cell refuses them all. */
export function pasteCells(design: Design, cells: string[][], target: PasteTarget): Float64Array {
  const named = columnsNamed(cells[0], target.columns)
  const given = named ? cells.slice(1).filter((line) => line.some(Boolean)) : cells
  const width = given.reduce((widest, line) => Math.max(widest, line.findLastIndex(Boolean) + 1), 0)
  const columns = named ?? columnsFrom(target, width)
  if (width > 0 && !columns.some((column) => column && isEditable(column))) {
    throw new InputError('These cells are worked out from the design, and cannot be changed.')
  }
  const numberAt = columns.findIndex((column) => column?.kind === 'number')
  // One line fills every selected row.
  const lines =
    given.length === 1 && numberAt < 0 ? Array.from({ length: target.rows.length || 1 }, () => given[0]) : given
  const rows = rowsFor(lines, numberAt, target)
  const fault = (n: number, { heading }: Column, cell: string, cause: string): InputError =>
    new InputError(`${quoted(cell)} for ${heading} of element ${rows[n] + 1}: ${cause}`)

  const values: PropertyValues = {}
  let designIds: (string | undefined)[] = []
  for (const [at, column] of columns.entries()) {
    if (column?.kind === 'property') {
      const read = Float64Array.from(lines, ({ [at]: cell }, n) => {
        const reading = cell ? readCell(cell, column) : { value: NaN }
        if ('problem' in reading) throw fault(n, column, cell, reading.problem)
        return reading.value
      })
      values[column.property] = changesIn(column, read, rows, target.ids.length)
    } else if (column?.kind === 'design') {
      const designs = design.elements.map((each) => ({ ...each }))
      designIds = lines.map(({ [at]: cell }, n) => {
        if (!cell) return undefined
        const designId = designNamed(cell, designs)
        if (!designId) throw fault(n, column, cell, 'No element design has that name.')
        const present = rows[n] < target.ids.length ? designNamed(column.exact(rows[n]), designs) : designs[0].id
        return designId === present ? undefined : designId
      })
    }
  }
  const ids = idsWithNewRows(design, rows, target, values)
  setProperties(design, ids, values)
  if (designIds.some(Boolean)) setElementDesigns(design.geometry, ids, (n) => designIds[n])
  return ids
}
