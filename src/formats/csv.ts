/** `null`, `undefined` and NaN are written as an empty cell. */
export type Cell = string | number | null | undefined

/** A spreadsheet runs a cell that starts with one of these as a formula, even inside quotes. */
const FORMULA_START = /^\s*[=+\-@]|^[\t\r]/
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/

/** A number is written in the fewest digits that read back exactly. Text stays text in a spreadsheet. */
export function csvCell(cell: Cell): string {
  if (typeof cell === 'number') {
    if (Number.isFinite(cell)) return String(cell)
    return Number.isNaN(cell) ? '' : cell > 0 ? 'Inf' : '-Inf'
  }
  if (!cell) return ''
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Comma-separated rows, each ending in a newline. */
export function toCsv(rows: Iterable<readonly Cell[]>): string {
  const lines: string[] = []
  for (const row of rows) lines.push(`${row.map(csvCell).join(',')}\n`)
  return lines.join('')
}

/** A number cut to so many significant digits, so that rounding noise stays out of a file. */
export const significant = (value: number, digits: number): number => Number(value.toPrecision(digits))
