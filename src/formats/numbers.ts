const [PLUS, MINUS, POINT, COMMA, ZERO, LOWER_E] = [...'+-.,0e'].map((character) => character.charCodeAt(0))
const CASE_BIT = 32

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))

export type DecimalMark = '.' | ','

/**
 * The plain decimal number between two places in a text, or NaN. Digits below 2⁵³ and a power of ten below 10²³ are
 * both exact, so one division rounds correctly, and most numbers are read without making a string.
 */
export function plainNumber(text: string, from: number, to: number, mark: DecimalMark = '.'): number {
  const point = mark === '.' ? POINT : COMMA
  let at = from
  const first = text.charCodeAt(at)
  if (first === MINUS || first === PLUS) at++
  let digits = 0
  let count = 0
  let pointAt = -1
  for (; at < to; at++) {
    const digit = text.charCodeAt(at) - ZERO
    if (digit >= 0 && digit <= 9) {
      digits = 10 * digits + digit
      count++
    } else if (digit === point - ZERO && pointAt < 0) pointAt = count
    else break
  }
  if (count === 0) return NaN
  let power = pointAt < 0 ? 0 : pointAt - count
  if (at < to) {
    if ((text.charCodeAt(at++) | CASE_BIT) !== LOWER_E) return NaN
    const sign = text.charCodeAt(at)
    if (sign === MINUS || sign === PLUS) at++
    if (at >= to) return NaN
    let exponent = 0
    for (; at < to; at++) {
      const digit = text.charCodeAt(at) - ZERO
      if (!(digit >= 0 && digit <= 9)) return NaN
      exponent = 10 * exponent + digit
    }
    power += sign === MINUS ? -exponent : exponent
  }
  if (digits > Number.MAX_SAFE_INTEGER || Math.abs(power) >= EXACT_POWERS.length) {
    const written = text.slice(from, to)
    return Number(mark === '.' ? written : written.replace(',', '.'))
  }
  const size = power < 0 ? digits / EXACT_POWERS[-power] : digits * EXACT_POWERS[power]
  return first === MINUS ? -size : size
}

/** A cell with typographic minus signs, accountants' negatives, full-width digits, a spreadsheet's text guards and grouping spaces undone. */
export function tidyNumber(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .trim()
    .replace(/[−–—‐‑‒]/g, '-')
    .replace(/^="(.*)"$|^'(.*?)'?$/, '$1$2')
    .replace(/^\(([\d., ]+)\)$|^([\d., ]+)-$/, '-$1$2')
    .replace(/^([-+]) /, '$1')
    .replace(/^[-+]?\d{1,3}(?:[ '’]\d{3})+(?!\d)/, (whole) => whole.replace(/[ '’]/g, ''))
    .replace(/(?<=[\d.])[dD](?=[-+]?\d+$)/, 'e')
}

const GROUPED = { '.': /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ }
const INFINITE = /^[-+]?(inf|infinity|∞)$/i
/** No number is written longer than this, so longer cells are not worth tidying. */
export const LONGEST_NUMBER = 80

/** A number as people and spreadsheets write it, or NaN. The other mark may group thousands. */
export function writtenNumber(cell: string, mark: DecimalMark): number {
  if (cell.length > LONGEST_NUMBER) return NaN
  let tidy = tidyNumber(cell)
  if (INFINITE.test(tidy)) return tidy[0] === '-' ? -Infinity : Infinity
  if (GROUPED[mark].test(tidy)) tidy = tidy.replaceAll(mark === '.' ? ',' : '.', '')
  return plainNumber(tidy, 0, tidy.length, mark)
}

/** A number in a file that never groups thousands, so that a comma can only be the decimal mark. */
export const solverNumber = (cell: string): number => writtenNumber(cell.replace(',', '.'), '.')

/** A number and the unit after it, as in `12 mm` or `2.4GHz`. The unit is '' if there is none. */
export function splitUnit(cell: string): [number: string, unit: string] {
  const match = cell.length > LONGEST_NUMBER ? null : /^(.*[\d.])\s?([\p{L}°]+)$/u.exec(cell.trim())
  return match ? [match[1], match[2]] : [cell, '']
}

const HERTZ: Record<string, number> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 }

export const hertzPer = (unit: string): number | undefined =>
  Object.hasOwn(HERTZ, unit.toLowerCase()) ? HERTZ[unit.toLowerCase()] : undefined
