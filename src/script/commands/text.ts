// Numbers to text and back, where the interpreter's own functions differ from MATLAB's.
import { InputError } from '../../engine/errors'
import { numberText, printf } from '../printf'
import { canScan, scanf, type Scanned } from '../scanf'
import {
  asLines,
  asMatrix,
  asScalar,
  column,
  empty,
  fromRows,
  isReal,
  matrix,
  NOT_OURS,
  row,
  rowOf,
  textMatrix,
  textRows,
  type Matrix,
  type Value,
} from '../values'
import { freeCommand, unlisted, type Command } from './command'

const sprintf: Command['run'] = (args) =>
  typeof args[0] === 'string' ? [printf(args[0], args.slice(1)), ''] : NOT_OURS

const fprintf: Command['run'] = (args, { machine }, outputs) => {
  const file = args.length > 1 && typeof args[0] === 'number' ? args.slice(0, 1) : []
  const [format, ...values] = args.slice(file.length)
  return typeof format === 'string'
    ? machine.callOwn('fprintf', [...file, '%s', printf(format, values)], outputs)
    : NOT_OURS
}

/** Rows made one length, by spaces at their ends. */
function padded(rows: string[]): string[] {
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0)
  return rows.map((text) => text.padEnd(width))
}

function scalarText(value: number, imag: number | undefined, style: Value | undefined): string {
  const [real, imaginary] = [value, Math.abs(imag ?? 0)].map((part) => {
    if (style === undefined) return numberText(part)
    return typeof style === 'string' ? printf(style, [part]).trim() : printf('%.*g', [style, part])
  })
  return imag === undefined ? real : `${real}${imag < 0 ? '-' : '+'}${imaginary}i`
}

/** MATLAB's format for each number of a real matrix: whole numbers two spaces apart, others in 7 more than their digits. */
function columnFormat({ data }: Matrix, digits?: number): string {
  const largest = data.reduce((most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most), 0)
  const decades = largest > 0 ? Math.floor(Math.log10(largest)) : 0
  if (digits === undefined && data.every((value) => !(value % 1)))
    return `%${Math.max(decades + 1, data.every(Number.isFinite) ? 1 : 'NaN'.length) + 2}d`
  const shown = digits ?? Math.min(16, Math.max(decades + 5, 5))
  return `%${shown + 7}.${shown}g`
}

const num2str: Command['run'] = ([given, style]) => {
  const value = asMatrix(given)
  if (!value || value.data.length === 0) return NOT_OURS
  const imag = isReal(value) ? undefined : value.imag
  if (value.data.length === 1) return [scalarText(value.data[0], imag?.[0], style)]
  const format = typeof style === 'string' ? style : columnFormat(value, asScalar(style))
  const rows = Array.from({ length: value.size[0] }, (_, n) => {
    const numbers = rowOf(value, n)
    if (!imag) return printf(format, [row(numbers)]).trimEnd()
    return Array.from(numbers, (real, at) => scalarText(real, imag[n + at * value.size[0]], style)).join('  ')
  })
  const margin = rows.reduce((least, text) => Math.min(least, text.search(/\S|$/)), Infinity)
  return [textMatrix(padded(rows.map((text) => text.slice(margin))))]
}

const isTextMatrix = (value: Value): boolean =>
  typeof value === 'object' && value.kind === 'list' && !!value.isTextMatrix

// The interpreter takes a text of several rows for one long row in these three.
const double: Command['run'] = ([text]) =>
  isTextMatrix(text) ? [fromRows(asLines(text).map((line) => line.split('').map((c) => c.charCodeAt(0))))] : NOT_OURS

const char: Command['run'] = (args) =>
  args.length === 1 && Number(asMatrix(args[0])?.size[0]) > 1 ? [textMatrix(textRows(args[0]))] : NOT_OURS

const strcat: Command['run'] = (args) => {
  const lists = args.filter((value) => typeof value === 'object' && value.kind === 'list')
  if (lists.length === 0) return NOT_OURS
  const isCell = (value: Value): boolean => lists.some((list) => list === value) && !isTextMatrix(value)
  const parts = args.map((value) => textRows(value).map((text) => (isCell(value) ? text : text.trimEnd())))
  const count = Math.max(...parts.map(({ length }) => length))
  if (parts.some(({ length }) => length > 1 && length < count))
    throw new InputError('the texts must have one row each, or the same number of rows.')
  const items = Array.from({ length: count }, (_, at) => parts.map((rows) => rows[at] ?? rows[0]).join(''))
  return [args.some(isCell) ? { kind: 'list', items } : textMatrix(padded(items))]
}

/** `size` is the most values to read, or [rows, columns] to fill. */
function resultsOf({ values, isText, count, length }: Scanned, size: Float64Array): Value[] {
  const shaped = (): Value => {
    if (isText) return values.map((code) => String.fromCharCode(code)).join('')
    if (values.length === 0) return empty()
    if (size.length < 2 || values.length < size[0]) return column(values)
    const columns = Math.ceil(values.length / size[0])
    const data = new Float64Array(size[0] * columns)
    data.set(values)
    return matrix([size[0], columns], data)
  }
  return [shaped(), count, '', length + 1]
}

const scanner = (name: 'sscanf' | 'fscanf'): Command =>
  freeCommand(name, 'Reads numbers and words.', (args, { machine }) => {
    const [source, format] = args
    const file = name === 'fscanf' ? asScalar(source) : undefined
    if (typeof format !== 'string' || !canScan(format) || (file === undefined && typeof source !== 'string'))
      return NOT_OURS
    const size = asMatrix(args[2])?.data ?? Float64Array.of(Infinity)
    const unread = file === undefined ? undefined : machine.unread(file)
    const most = size.reduce((product, length) => product * length, 1)
    const scanned = scanf(unread?.text ?? asLines(source)[0], format, most)
    unread?.consume(scanned.length)
    return resultsOf(scanned, size)
  })

export const TEXT: Command[] = [
  freeCommand('sprintf', 'Formats text.', sprintf),
  freeCommand('fprintf', 'Prints formatted text.', fprintf),
  freeCommand('num2str', 'A number as text.', num2str),
  freeCommand('double', 'Character codes.', double),
  freeCommand('char', 'Text from character codes.', char),
  freeCommand('strcat', 'Joins texts.', strcat),
  scanner('sscanf'),
  scanner('fscanf'),
].map(unlisted)
