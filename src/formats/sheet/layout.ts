import { InputError } from '../../engine/errors'
import { Lines } from '../lines'
import { findDelimiter, looksNumeric, splitCells, type Delimiter } from './cells'

/** Where a table's header and rows are. */
export interface Layout {
  delimiter: Delimiter
  /** Empty if the table has none. */
  header: string[]
  /** The line of the first row. */
  firstLine: number
  /** Titles and comments above the header. */
  preamble: string[]
  /** The lines above that were taken as titles, though not marked as comments. */
  titleLines: number[]
  width: number
}

/** A spreadsheet's error values start with # too, and are bad cells, not comments. */
const COMMENT = /^\s*"?(?:#+(?!#|N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!)|%+|\/\/|!)/
const EMPTY_ROW = /^[\s,;|"`]*$/
const RULE = /^[\s|:+]*[-=_]{3}[-=_\s|:+]*$/
const UNIT =
  /^[[(]?(|-|[mcuµμnk]?m|in|inch|ft|mil|λ|lambda|wavelengths?|deg\.?|degrees?|°|rad|radians?|dB\w{0,2}|lin|linear|[mV]?V|W|[kMG]?Hz)[\])]?$/i

const PROBE_LINES = 200
/** Of a wide table, a few lines are enough. */
const [FEWEST_PROBE_LINES, PROBE_LENGTH] = [16, 200_000]
const LONGEST_LINE = 1_000_000
const MOST_PREAMBLE_LINES = 5000
const MOST_HEADER_BREAKS = 32

export const isComment = (line: string): boolean => COMMENT.test(line)
export const isFiller = (line: string): boolean => EMPTY_ROW.test(line) || (line.length < 2000 && RULE.test(line))

interface Entry {
  number: number
  text: string
  comment: boolean
}

/** Takes in the next lines while a quoted cell that holds a line break is open. */
export function closeQuotes(lines: Lines): string {
  const { text, start, end } = lines
  const isOpen = (to: number): boolean => text.slice(start, to).split('"').length % 2 === 0
  const line = text.slice(start, end)
  if (!isOpen(end) || !/(^|[,;\t|])"[^"]*$/.test(line)) return line
  let to = end
  for (let breaks = 1; breaks <= MOST_HEADER_BREAKS && to < text.length; breaks++) {
    const next = text.indexOf('\n', to + 1)
    to = next < 0 ? text.length : next
    if (isOpen(to)) continue
    lines.end = to
    lines.number += breaks
    return text.slice(start, to)
  }
  return line
}

function probe(text: string): Entry[] {
  const entries: Entry[] = []
  const lines = new Lines(text)
  let plain = 0
  while (plain < PROBE_LINES && entries.length < MOST_PREAMBLE_LINES && lines.next()) {
    const { number } = lines
    if (lines.end - lines.start > LONGEST_LINE) throw lines.error('the line is too long to be a row of a table.')
    if (plain >= FEWEST_PROBE_LINES && lines.start > PROBE_LENGTH) break
    const line = closeQuotes(lines)
    if (isFiller(line)) continue
    entries.push({ number, text: line, comment: isComment(line) })
    if (!isComment(line)) plain++
  }
  return entries
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best))[0]
}

/** The ways in which a line could be a header, the likeliest first. */
function headerReadings(entry: Entry, delimiter: Delimiter): string[][] {
  const text = entry.text.replace(/ {3,}/g, '  ')
  const forms = entry.comment ? [text.replace(COMMENT, '').replace(/^\s*columns?\s*:/i, ''), text] : [text]
  return forms.flatMap((form) => {
    // A script often writes its header as a comment, without the rows' own delimiter.
    if (delimiter !== ' ')
      return [splitCells(form, delimiter), ...(entry.comment ? [form.trim().split(/\s*[,;]\s*|\s+(?![[(])/)] : [])]
    const words: string[] = form.match(/"[^"]*"|(?:[[(][^\])]{0,40}[\])]|\s{1,8}(?=[[(])|\S)+/g) ?? []
    const parted = [/\s*\t\s*/, /\s{2,}/, /[,;]/].map((pattern) => form.trim().split(pattern))
    return [words, ...parted].map((cells) => cells.map((cell) => cell.trim().replace(/^"(.*)"$|[,;]$/, '$1')))
  })
}

const filled = (cells: string[]): number => cells.findLastIndex(Boolean) + 1

/**
 * Finds the header and the first row. `knows` tells whether a header's cell is a name that the caller reads,
 * which is what tells a header from a title or a comment.
 */
export function findLayout(text: string, knows: (name: string) => boolean): Layout {
  const entries = probe(text)
  const plain = entries.filter((entry) => !entry.comment)
  if (plain.length === 0) throw new InputError(entries.length ? 'The file holds only comments.' : 'The file is empty.')
  let delimiter = findDelimiter(plain.map((entry) => entry.text))
  // One column with decimal commas looks like two columns, but for its header or a zero after the comma.
  const commaRows = plain.filter((entry) => entry.text.includes(','))
  const lone = plain.some(({ text: line }) =>
    line.includes(',') ? /,0\d/.test(line) : knows(line) && !/\d/.test(line),
  )
  if (delimiter === ',' && lone && commaRows.every((entry) => looksNumeric(entry.text))) delimiter = ';'

  const rows = plain.map((entry) => splitCells(entry.text, delimiter))
  const numericRows = rows.filter((cells) => cells.some(looksNumeric))
  if (numericRows.length === 0) throw new InputError('The file holds no rows of numbers.')
  const typical = numericRows.slice(numericRows.length >> 1)
  const width = commonest(typical.map(filled))
  const numericColumns = Array.from({ length: width }, (_, column) => column).filter(
    (column) => 2 * typical.filter((cells) => looksNumeric(cells[column] ?? '')).length >= typical.length,
  )
  const numericShare = (cells: string[]): number =>
    numericColumns.filter((column) => looksNumeric(cells[column] ?? '')).length / Math.max(1, numericColumns.length)

  const fits = (cells: string[]): boolean => (delimiter === ' ' ? filled(cells) === width : filled(cells) >= width)
  const namesOf = (entry: Entry): string[] | undefined => {
    const readings = headerReadings(entry, delimiter).filter(
      (cells) => cells.filter(knows).length >= (entry.comment ? Math.min(2, width) : 1) && numericShare(cells) < 0.5,
    )
    // R leaves the column of row names without a header.
    return readings.find(fits) ?? (entry.comment ? undefined : readings.find((cells) => cells.filter(knows).length > 1))
  }
  const whole =
    plain[
      Math.max(
        0,
        rows.findIndex((cells) => numericShare(cells) === 1 && filled(cells) >= width),
      )
    ]
  const above = entries.slice(0, entries.indexOf(whole))
  const known = (entry: Entry): number => (namesOf(entry)?.filter(knows).length ?? 0) * (entry.comment ? 1 : width)
  const named = above.reduce<Entry | undefined>(
    (best, entry) => (known(entry) >= Math.max(1, best ? known(best) : 0) ? entry : best),
    undefined,
  )

  let header = (named && namesOf(named)) ?? []
  let first = named
    ? plain.findIndex((entry) => entry.number > named.number)
    : rows.findIndex((cells) => numericShare(cells) >= 0.5)
  if (first < 0) throw new InputError('The file holds no rows of numbers.')
  let headerLine = named?.number ?? plain[first].number
  if (!named && first > 0 && fits(rows[first - 1]) && !rows[first - 1].some(looksNumeric)) {
    header = rows[first - 1]
    headerLine = plain[first - 1].number
  }
  if (named && first + 1 < rows.length && rows[first].every((cell) => UNIT.test(cell))) {
    const units = rows[first++].map((unit) => unit.replace(/[[\]()-]/g, ''))
    const skipped = delimiter === ' ' ? Math.max(0, header.length - units.length) : 0
    header = header.map((name, at) => (units[at - skipped] ? `${name} [${units[at - skipped]}]` : name))
  }
  header = header.slice(0, filled(header)).map((name) => name.replace(/\s+/g, ' '))
  const rowNames =
    rows.slice(first).every((cells, at) => cells[0] === String(at + 1)) && plain[first].text.trim().startsWith('"')
  if (header.length === width - 1 && rowNames) header.unshift('')
  const preamble = entries.filter((entry) => entry.number < plain[first].number && entry.number !== headerLine)
  return {
    delimiter,
    header,
    firstLine: plain[first].number,
    preamble: preamble.map((entry) => entry.text),
    titleLines: preamble.filter((entry) => !entry.comment && entry.number < headerLine).map((entry) => entry.number),
    width: header.length || width,
  }
}
