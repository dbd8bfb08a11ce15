import { counted } from '../../design/wording'
import { Lines } from '../lines'
import { hertzPer, solverNumber, splitUnit } from '../numbers'
import { cutShort, PartBuilder, wholeCount, withGainFor, type Part, type RawPattern } from './raw'

const FREQUENCY_LINE = /^\s*freq(?:uency|uencies)?\b[\s=:]*(.*)$/i
const COMMENT = /^(#|!|\/\/|%)/
/** HFSS drives a port with 1 W unless told otherwise. */
const INCIDENT_WATTS = 1

function nextData(lines: Lines): boolean {
  while (lines.next()) if (!COMMENT.test(lines.line)) return true
  return false
}

/** Two lines of three numbers, the last a count, and then a frequency line or a row of four. */
export function isFfd(head: string): boolean {
  const lines = new Lines(head)
  const [theta, phi, third] = [0, 1, 2].map(() => (nextData(lines) ? lines.line : ''))
  const cellsOf = (line: string): number[] =>
    line.split(line.includes(' ') || line.includes('\t') ? /,?[\s;]+/ : /[,;]/).map(solverNumber)
  const isRange = (cells: number[]): boolean =>
    cells.length === 3 && cells.every(Number.isFinite) && Number.isInteger(cells[2]) && cells[2] > 0
  return [theta, phi].map(cellsOf).every(isRange) && (FREQUENCY_LINE.test(third) || cellsOf(third).length === 4)
}

function readRange(lines: Lines, angle: string): { count: number; at: (index: number) => number } {
  nextData(lines)
  const [start, stop, written] = lines.row(3, `the start, stop and count of ${angle}`)
  const count = wholeCount(lines, written, 'samples')
  return { count, at: (index) => start + ((stop - start) * index) / Math.max(1, count - 1) }
}

/** HFSS far-field data. Rows have no angles, and φ runs fastest. */
export function readFfd(text: string): RawPattern {
  const lines = new Lines(text)
  const [theta, phi] = [readRange(lines, 'θ'), readRange(lines, 'φ')]
  const size = theta.count * phi.count
  const parts: Part[] = []
  /** The values of the frequency lines since the last table: a count may come before the first frequency. */
  let named: number[] = []
  let promised: number | undefined
  let builder = new PartBuilder()
  while (nextData(lines)) {
    const frequency = FREQUENCY_LINE.exec(lines.line)
    if (frequency) {
      if (builder.count > 0) throw cutShort(lines, builder.count, size)
      const [number, unit] = splitUnit(frequency[1])
      const value = solverNumber(number) * (hertzPer(unit || 'Hz') ?? NaN)
      if (!(value > 0)) throw lines.error('expected a frequency in hertz, or a count of them.')
      const isCount =
        parts.length === 0 && promised === undefined && named.length === 0 && /^frequencies/i.test(lines.line)
      if (isCount) promised = value
      else named.push(value)
      continue
    }
    if (builder.count === 0 && parts.length > 0 && (named.length === 0 || parts[0].frequencyHz === undefined)) {
      throw lines.error(`there are more than the ${counted(size, 'row')} that the first two lines give.`)
    }
    const row = lines.row(4, 'the real and imaginary parts of Eθ and Eφ')
    builder.add(lines.number, theta.at(Math.floor(builder.count / phi.count)), phi.at(builder.count % phi.count), row)
    if (builder.count < size) continue
    if (named.length > 1) promised ??= named[0]
    parts.push(withGainFor(builder.part(named.at(-1)), INCIDENT_WATTS))
    builder = new PartBuilder()
    named = []
  }
  if (builder.count > 0 || named.length > 0 || parts.length === 0) throw cutShort(lines, builder.count, size)
  if (promised !== undefined && promised !== parts.length) {
    throw lines.error(
      `the file ends after ${counted(parts.length, 'table')}, but it lists ${promised}. Is it cut short?`,
    )
  }
  return { format: 'HFSS far-field data', content: 'field', parts, gainName: 'Gain for 1 W fed', assumptions: [] }
}
