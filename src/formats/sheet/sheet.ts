import { counted } from '../../design/wording'
import { lineError, Lines, quoted } from '../lines'
import { LONGEST_NUMBER, plainNumber, splitUnit, type DecimalMark } from '../numbers'
import { InputError } from '../../engine/errors'
import { clamp } from '../../engine/units'
import { looksNumeric, splitCells } from './cells'
import { bothReadings, MARK_ADVICE, markEvidence, twoWays } from './decimalMark'
import { closeQuotes, findLayout, isComment, isFiller, type Layout } from './layout'

const [SPACE, QUOTE, MINUS, NINE] = [...' "-9'].map((character) => character.charCodeAt(0))
const MOST_COLUMNS = 16_384
const LISTED_LINES = 5
const TOTAL = /^[\s,;|"]*((grand |sub)?totals?|sum|summe|gesamt|mean|average)\b:?"?(?= *[,;|\t]| +[-+\d.]+ )/i

/** A column's numbers, and the unit written in its cells, if any. */
export interface NumberColumn {
  values: Float64Array
  unit: string
}

function lineList(lines: number[]): string {
  const more = lines.length > LISTED_LINES ? ` and ${lines.length - LISTED_LINES} more` : ''
  return `${lines.length === 1 ? 'Line' : 'Lines'} ${lines.slice(0, LISTED_LINES).join(', ')}${more}`
}

/** A table as people save it. It keeps only where each cell lies in the text, and reads a column when asked. */
export class Sheet {
  readonly layout: Layout
  /** The line of each row. */
  readonly lines: number[] = []
  /** Rows of numbers that are commented out. */
  private readonly commentedOut: number[] = []
  /** A spreadsheet's rows of totals, which are not data. */
  private readonly totals: number[] = []
  /** Where each cell starts and ends. */
  private bounds = new Int32Array(1024)
  /** Rows whose cells are not plain stretches of the text, by their place. */
  private readonly unquoted = new Map<number, string[]>()
  private mark: DecimalMark | undefined
  private readonly markChosen: boolean
  /** Kept from line to line, or a file without delimiters would be searched to its end for each. */
  private nextDelimiter = -1
  private settledFor: string | undefined
  private mixedMarks = false
  private markDoubt: string | undefined

  constructor(
    private readonly text: string,
    knows: (name: string) => boolean,
    mark?: DecimalMark,
  ) {
    this.layout = findLayout(text, knows)
    this.mark = mark
    this.markChosen = mark !== undefined
    const { delimiter, firstLine, header, width } = this.layout
    if (width > MOST_COLUMNS) throw lineError(firstLine, `the row has ${counted(width, 'cell')}, too many for a table.`)
    const lines = new Lines(text)
    while (lines.next()) {
      const { number } = lines
      if (number < firstLine) continue
      const first = text.charCodeAt(lines.start)
      const startsPlainly = first >= MINUS && first <= NINE && text.charCodeAt(lines.start + 1) !== first
      if (!startsPlainly) {
        const { line } = lines
        if (isFiller(line)) continue
        if (isComment(line)) {
          const cells = splitCells(line.slice(1), delimiter)
          if (cells.length >= width && 2 * cells.filter(looksNumeric).length >= width) this.commentedOut.push(number)
          continue
        }
        if (TOTAL.test(line)) {
          this.totals.push(number)
          continue
        }
        if (header[0] && line.includes(header[0]) && splitCells(line, delimiter).join() === header.join()) continue
      }
      if (!this.scan(lines.start, lines.end)) this.split(closeQuotes(lines), number)
      this.lines.push(number)
    }
  }

  get rowCount(): number {
    return this.lines.length
  }

  /** Notes where the cells of a plain, full row lie, and tells whether it was one. */
  private scan(start: number, end: number): boolean {
    const { text } = this
    const { delimiter, width } = this.layout
    let slot = 2 * width * this.lines.length
    // Short rows are counted in full, so a file of them could otherwise take far more memory than its size.
    if (slot > 4 * text.length + 2 * MOST_COLUMNS)
      throw new InputError(`Most rows have fewer cells than the ${width} of the header.`)
    if (slot + 2 * width > this.bounds.length) {
      // The rows so far tell how many there will be.
      const grown = new Int32Array(Math.ceil((slot + 2 * width) * clamp((1.1 * text.length) / end, 1.25, 64)))
      grown.set(this.bounds)
      this.bounds = grown
    }
    const { bounds } = this
    const spaced = delimiter === ' '
    const stop = delimiter === 'tabs' ? -1 : delimiter.charCodeAt(0)
    let at = start
    for (let column = 0; column < width; column++) {
      if (at > end || stop < 0) return false
      while (at < end && (spaced ? text.charCodeAt(at) <= SPACE : text.charCodeAt(at) === SPACE)) at++
      const inQuotes = text.charCodeAt(at) === QUOTE
      if (inQuotes) at++
      bounds[slot++] = at
      if (inQuotes) while (at < end && text.charCodeAt(at) !== QUOTE) at++
      else if (spaced) while (at < end && text.charCodeAt(at) > SPACE) at++
      else {
        if (this.nextDelimiter < at) this.nextDelimiter = text.indexOf(delimiter, at)
        if (this.nextDelimiter < 0) this.nextDelimiter = text.length
        at = Math.min(end, this.nextDelimiter)
      }
      bounds[slot++] = at
      if (inQuotes && (at++ === end || (at < end && text.charCodeAt(at) !== stop))) return false
      if (spaced && text[at - 1] === ';') return false
      at++
    }
    while (at < end && (text.charCodeAt(at) <= SPACE || text.charCodeAt(at) === stop)) at++
    return at >= end
  }

  private split(line: string, number: number): void {
    const { delimiter, width, header } = this.layout
    const cells = splitCells(line, delimiter)
    const count = cells.findLastIndex(Boolean) + 1
    if (count > width && !isComment(cells[width])) {
      const hint = delimiter === ',' ? ' If it has decimal commas, part the columns with semicolons.' : ''
      throw lineError(
        number,
        `the row has ${count} cells, but ${header.length ? 'the header has' : 'the others have'} ${width}.${hint}`,
      )
    }
    this.unquoted.set(this.lines.length, cells)
  }

  cell(row: number, column: number): string {
    const cells = this.unquoted.get(row)
    if (cells) return cells[column] ?? ''
    const slot = 2 * (row * this.layout.width + column)
    return this.text.slice(this.bounds[slot], this.bounds[slot + 1]).trim()
  }

  /** The header's name for a column, or its number. */
  title(column: number): string {
    return this.layout.header[column] ? quoted(this.layout.header[column]) : `column ${column + 1}`
  }

  /** Whether a column holds numbers, going by its first rows. */
  isNumeric(column: number): boolean {
    const cells = this.lines.slice(0, 20).map((_, row) => this.cell(row, column))
    return 2 * cells.filter(looksNumeric).length >= Math.max(1, cells.filter(Boolean).length)
  }

  /** Whether a column is meant as numbers, however badly they are written, rather than as names. */
  hasFigures(column: number): boolean {
    return this.lines
      .slice(0, 20)
      .some((_, row) => /^[^\p{L}]*\d/u.test(this.cell(row, column).slice(0, LONGEST_NUMBER)))
  }

  /**
   * The decimal mark that the numbers in these columns show, or the reason why they don't: `1,250` could be either.
   * Call it before `numbers`.
   */
  settleDecimalMark(columns: number[]): string | undefined {
    const { delimiter } = this.layout
    const hasCommas = delimiter === ',' ? this.text.includes('"') : this.text.includes(',')
    if (this.markChosen || !hasCommas || this.settledFor === columns.join()) return this.markDoubt
    this.settledFor = columns.join()
    const { marks, doubt } = markEvidence(this, columns)
    this.mixedMarks = marks.length > 1
    this.mark = marks.includes(',') || (marks.length === 0 && doubt) ? ',' : '.'
    // Spreadsheets part cells with semicolons just where the comma is the decimal mark.
    this.markDoubt = marks.length > 0 || delimiter === ';' ? undefined : doubt
    return this.markDoubt
  }

  /** A number that is not plainly written, or NaN. A spreadsheet leaves the other mark in cells that it took for text. */
  private written(number: string, row: number): number {
    const { mark = '.' } = this
    const readings = bothReadings(number)
    const [own, other] = [readings[mark], readings[mark === '.' ? ',' : '.']]
    const inDoubt = !this.markChosen && (this.mixedMarks || (mark === ',' && number.includes('.')))
    if (inDoubt && Math.abs(own - other) > 0)
      throw lineError(this.lines[row], `${twoWays(number, readings)} ${MARK_ADVICE}`)
    return Number.isNaN(own) ? other : own
  }

  /** A column's numbers in the given rows. A cell that is not a number is an error, but for the ±∞ dB of no field where `allowOff`. */
  numbers(column: number, { rows, allowOff }: { rows?: ArrayLike<number>; allowOff?: boolean } = {}): NumberColumn {
    const { text, bounds, unquoted, mark = '.' } = this
    const { width } = this.layout
    const values = new Float64Array(rows ? rows.length : this.rowCount)
    let unit = ''
    for (let at = 0; at < values.length; at++) {
      const row = rows ? rows[at] : at
      const slot = 2 * (row * width + column)
      const isPlain = !this.mixedMarks && (unquoted.size === 0 || !unquoted.has(row))
      let value = isPlain ? plainNumber(text, bounds[slot], bounds[slot + 1], mark) : NaN
      if (!Number.isFinite(value)) {
        const cell = this.cell(row, column)
        const [number, ownUnit] = splitUnit(cell.replace(/\s[#%].*/, ''))
        value = this.written(number, row)
        if (!Number.isFinite(value) && !(allowOff && !Number.isNaN(value))) throw this.badCell(row, column)
        if (unit && ownUnit && ownUnit !== unit) {
          throw lineError(this.lines[row], `${this.title(column)} changes its unit from ${unit} to ${ownUnit}.`)
        }
        unit ||= ownUnit
      }
      values[at] = value
    }
    return { values, unit }
  }

  private badCell(row: number, column: number): InputError {
    const [cell, title, line] = [this.cell(row, column), this.title(column), this.lines[row]]
    if (!cell) return lineError(line, `there is no value for ${title}.`)
    const hint = cell === '#NAME?' ? ' A spreadsheet may have made it of -Inf.' : ''
    return lineError(line, `${quoted(cell)} in ${title} is not a finite number.${hint}`)
  }

  /** What was left out above and between the rows, as sentences. */
  omissions(): string[] {
    const { titleLines } = this.layout
    const said = (lines: number[], what: string): string[] =>
      lines.length ? [`${lineList(lines)} ${lines.length === 1 ? 'was' : 'were'} skipped as ${what}.`] : []
    return [
      ...said(titleLines, 'a title'),
      ...said(this.commentedOut, 'commented out'),
      ...said(this.totals, 'a row of totals'),
    ]
  }
}
