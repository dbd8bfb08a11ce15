// MATLAB's printf: the format repeats until the data is used up, and a conversion that does not suit its value gives way.
import { InputError } from '../engine/errors'
import { asLines, asMatrix, describe, type Value } from './values'

interface Conversion {
  flags: string
  width: string
  precision?: string
  letter: string
}

const PART = /%([-+ 0#]*)(\d+|\*)?(?:\.(\d*|\*))?[lh]?([diuoxXfeEgGcs])|%%|\\(x[\da-fA-F]{1,2}|[0-7]{1,3}|[abfnrtv\\])/g
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' }
const USUAL_PRECISION = 6
/** The most that JavaScript will print. */
const MOST_DIGITS = 99
const WIDEST = 1e6
/** From here up, `toFixed` turns to an exponent. */
const HUGE = 1e21
const RADIX: Record<string, number> = { o: 8, x: 16, X: 16 }

const unescape = (code: string): string =>
  ESCAPES[code] ?? String.fromCharCode(code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8))

function readFormat(format: string): (string | Conversion)[] {
  const parts: (string | Conversion)[] = []
  let end = 0
  for (const { 0: whole, 1: flags, 2: width = '', 3: precision, 4: letter, 5: code, index } of format.matchAll(PART)) {
    parts.push(format.slice(end, index), letter ? { flags, width, precision, letter } : code ? unescape(code) : '%')
    end = index + whole.length
  }
  return [...parts, format.slice(end)]
}

const exponential = (size: number, digits: number): string =>
  size.toExponential(digits).replace(/e([+-])(\d)$/, 'e$10$2')

const decimal = (size: number, digits: number): string =>
  size < HUGE ? size.toFixed(digits) : BigInt(size) + (0).toFixed(digits).slice(1)

function general(size: number, digits: number, keepsZeros: boolean): string {
  const long = exponential(size, digits - 1)
  const exponent = Number(long.split('e')[1])
  const text = exponent < -4 || exponent >= digits ? long : decimal(size, Math.min(MOST_DIGITS, digits - 1 - exponent))
  return keepsZeros ? text : text.replace(/(\.\d*?)0+(e|$)/, '$1$2').replace(/\.(e|$)/, '$1')
}

function digitsOf(size: number, letter: string, flags: string, precision?: number): string {
  const digits = Math.min(MOST_DIGITS, precision ?? USUAL_PRECISION)
  if (letter === 'f') return decimal(size, digits)
  if (/g/i.test(letter)) return general(size, digits || 1, flags.includes('#'))
  if (/[diuox]/i.test(letter) && Number.isInteger(size) && size < HUGE)
    return size.toString(RADIX[letter] ?? 10).padStart(precision === undefined ? 0 : digits, '0')
  return exponential(size, digits)
}

function convert(value: number | string, { flags, letter }: Conversion, width: number, precision?: number): string {
  const pad = (text: string): string => (flags.includes('-') ? text.padEnd(width) : text.padStart(width))
  if (typeof value === 'string') return pad(value.slice(0, precision))
  if (/[sc]/.test(letter) && value === (value & 0xffff)) return pad(String.fromCharCode(value))
  const sign = value < 0 ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : ''
  if (!Number.isFinite(value)) return pad(sign + describe(Math.abs(value)))
  const digits = digitsOf(Math.abs(value), letter, flags, precision)
  const filled = flags.includes('0') && !flags.includes('-') ? digits.padStart(width - sign.length, '0') : digits
  return pad(sign + (/[A-Z]/.test(letter) ? filled.toUpperCase() : filled))
}

const codesOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0))

/** Numbers one by one, texts whole. An empty argument takes a conversion, as an empty text does. */
function itemsOf(value: Value): (number | string)[] {
  if (typeof value !== 'object') return [value]
  const numbers = asMatrix(value)
  if (numbers) return numbers.data.length > 0 ? [...numbers.data] : ['']
  if (value.kind !== 'list' || !value.isTextMatrix) throw new InputError(`${describe(value)} cannot be printed.`)
  const rows = asLines(value)
  return [Array.from(rows[0], (_, at) => rows.map((line) => line[at]).join('')).join('')]
}

export function printf(format: string, values: Value[]): string {
  const parts = readFormat(format)
  const waiting = values.flatMap(itemsOf).reverse()
  const hasData = waiting.some((item) => item !== '')
  const setting = (text: string): number => Math.min(WIDEST, Math.abs(Number(text === '*' ? waiting.pop() : text)))
  let text = ''
  do {
    for (const part of parts) {
      if (typeof part === 'string') {
        text += part
        continue
      }
      const width = setting(part.width)
      const precision = part.precision === undefined ? undefined : setting(part.precision)
      let item = waiting.pop()
      if (item === undefined && hasData) return text
      if (item && typeof item === 'string' && part.letter !== 's') {
        for (const code of codesOf(item).reverse()) waiting.push(code)
        item = waiting.pop()
      }
      text += convert(item ?? '', part, width, precision)
    }
  } while (waiting.length > 0 && parts.some((part) => typeof part !== 'string'))
  return text
}

const [NUM2STR_DIGITS, DOUBLE_DIGITS] = [5, 16]

/** As `num2str` writes one number: whole numbers in full, and others to about four decimals. */
export function numberText(value: number): string {
  const digits = NUM2STR_DIGITS + Math.max(0, Math.floor(Math.log10(Math.abs(value))) || 0)
  return printf('%.*g', [Math.min(DOUBLE_DIGITS, digits), value])
}
