import { InputError } from '../../engine/errors'
import { Lines, quoted } from '../lines'
import { solverNumber } from '../numbers'
import { cutShort, fromPolar, PartBuilder, type RawPattern } from './raw'

/** One `RADIATION PATTERNS` table of a NEC-2 report. */
export interface NecTable {
  frequencyHz?: number
  /** θ, φ, three gains in dBi (the total last), axial ratio, tilt, |Eθ|, its phase, |Eφ|, its phase. */
  rows: number[][]
  lines: number[]
}

const COLUMNS = 11
const TOTAL_GAIN = 4
/** NEC's −999.99 dB for no field. Its E columns then hold rounding noise. */
const NULL_DB = -999

const TABLE_START = /-\s*RADIATION PATTERNS\s*-/i
const FREQUENCY = /^FREQUENCY\s*[=:]\s*(\S+)\s*MHZ/i
const RP_CARD = /^\W*(?:DATA|INPUT) (?:CARD|LINE)\D{0,8}\d+\s+RP\s+\d+\s+(\d+)\s+(\d+)/i
const ROW_START = /^[-+−]?\d*[.,]\d/

export const isNecReport = (text: string, head: string): boolean =>
  /NUMERICAL ELECTROMAGNETICS CODE|STRUCTURE SPECIFICATION/i.test(head) ||
  (TABLE_START.test(text) && /E\(THETA\)/i.test(text))

/** Fortran's fixed columns let a wide number run into the one before, and drop the E from a three-digit exponent. */
function numbersOf(line: string): number[] {
  const parted = line
    .replace(/LINEAR|RIGHT|LEFT/i, ' ')
    .replace(/(\d)(?=-\d*\.)/g, '$1 ')
    .replace(/(\d)(?=[-+]\d{3}\b)/g, '$1E')
  return parted.split(/\s+/).map(solverNumber)
}

const isRow = (numbers: number[]): boolean => numbers.length === COLUMNS && numbers.every(Number.isFinite)

/** Every pattern table in a NEC-2 report, in order. */
export function readNecTables(text: string): NecTable[] {
  const tables: NecTable[] = []
  const lines = new Lines(text)
  let frequencyHz: number | undefined
  let open: NecTable | undefined
  let promised = 0
  let interruption: InputError | undefined
  while (lines.next()) {
    const { line } = lines
    if (ROW_START.test(line)) {
      if (!open && !interruption) continue
      const numbers = numbersOf(line)
      if (interruption && isRow(numbers)) throw interruption
      interruption = undefined
      if (!open) continue
      if (!isRow(numbers))
        throw lines.error(`a row of the pattern needs ${COLUMNS} numbers, but this is ${quoted(line)}.`)
      open.rows.push(numbers)
      open.lines.push(lines.number)
      continue
    }
    // Rows that go on after a single other line show that it was a damaged row.
    interruption = open?.rows.length ? lines.error(`${quoted(line)} is not a row of the pattern.`) : undefined
    if (interruption || /DATA CARD|INPUT LINE|RUN TIME/i.test(line)) open = undefined
    const [frequency, card] = [FREQUENCY.exec(line), RP_CARD.exec(line)]
    if (frequency) frequencyHz = solverNumber(frequency[1]) * 1e6
    if (card) promised = Number(card[1]) * Number(card[2])
    if (TABLE_START.test(line)) tables.push((open = { frequencyHz, rows: [], lines: [] }))
  }
  if (open && open.rows.length < promised) throw cutShort(lines, open.rows.length, promised)
  const filled = tables.filter(({ rows }) => rows.length > 0)
  if (filled.length === 0)
    throw new InputError('This NEC-2 report has no radiation pattern. Add an RP card to the deck and run it again.')
  return filled
}

export function readNec(text: string): RawPattern {
  const parts = readNecTables(text).map(({ frequencyHz, rows, lines }) => {
    const builder = new PartBuilder()
    rows.forEach((row, at) => {
      const field =
        row[TOTAL_GAIN] < NULL_DB ? [0, 0, 0, 0] : [...fromPolar(row[7], row[8]), ...fromPolar(row[9], row[10])]
      builder.add(lines[at], row[0], row[1], field, row[TOTAL_GAIN])
    })
    return builder.part(frequencyHz)
  })
  return { format: 'NEC-2 report', content: 'field', parts, gainName: 'Gain', assumptions: [] }
}
