/** A numeric array in column-major order. One read from a script is a view: copy what must outlast the call. */
export interface Matrix {
  kind: 'matrix'
  size: number[]
  data: Float64Array
  imag?: Float64Array
}

/** A script's value. Cells, and text of several rows, are lists. */
export type Value =
  | number
  | string
  | Matrix
  | { kind: 'list'; items: Value[]; isTextMatrix?: boolean; isColumn?: boolean }
  | { kind: 'record'; fields: Map<string, Value> }
  | { kind: 'other' }

/** What a command gives to leave a call, with its arguments untouched, to the interpreter's function of that name. */
export const NOT_OURS: Value[] = []

export const matrix = (size: number[], data: Float64Array, imag?: Float64Array): Matrix => ({
  kind: 'matrix',
  size,
  data,
  imag,
})

export const row = (values: ArrayLike<number>): Matrix => matrix([1, values.length], Float64Array.from(values))
export const column = (values: ArrayLike<number>): Matrix => matrix([values.length, 1], Float64Array.from(values))
export const empty = (): Matrix => matrix([0, 0], new Float64Array())

export function fromRows(rows: ArrayLike<number>[]): Matrix {
  const width = rows[0]?.length ?? 0
  const data = Float64Array.from({ length: rows.length * width }, (_, at) => {
    return rows[at % rows.length][Math.floor(at / rows.length)]
  })
  return matrix([rows.length, width], data)
}

export function columnOf({ size: [rows], data }: Matrix, index: number): Float64Array {
  return data.slice(index * rows, (index + 1) * rows)
}

export function rowOf({ size: [rows], data }: Matrix, index: number): Float64Array {
  return Float64Array.from({ length: data.length / rows }, (_, at) => data[index + at * rows])
}

/** The numbers in a value, or undefined if it holds something else. */
export function asMatrix(value: Value | undefined): Matrix | undefined {
  if (typeof value === 'number') return row([value])
  return typeof value === 'object' && value.kind === 'matrix' ? value : undefined
}

export const isReal = ({ imag }: Matrix): boolean => !imag?.some((part) => part !== 0)

export function asScalar(value: Value | undefined): number | undefined {
  if (typeof value === 'number') return value
  const numbers = asMatrix(value)
  return numbers?.data.length === 1 && isReal(numbers) ? numbers.data[0] : undefined
}

/** The lines of a text, a text matrix or a cell of texts. A number reads as its digits. */
export function asLines(value: Value | undefined): string[] {
  if (typeof value === 'string' || typeof value === 'number') return [String(value)]
  return value?.kind === 'list' ? value.items.flatMap(asLines) : []
}

/** Rows of one length, as a text. */
export const textMatrix = (items: string[]): Value =>
  items.length === 1 ? items[0] : { kind: 'list', items, isTextMatrix: true }

/** The lines of a text, where numbers are character codes. */
export function textRows(value: Value): string[] {
  const codes = asMatrix(value)
  if (!codes) return asLines(value)
  return Array.from({ length: codes.size[0] }, (_, at) =>
    Array.from(rowOf(codes, at), (code) => String.fromCharCode(code)).join(''),
  )
}

const LONGEST_QUOTE = 40

/** A value as an error message shows it. */
export function describe(value: Value): string {
  if (typeof value === 'number') return String(value).replace('Infinity', 'Inf')
  if (typeof value === 'string') return `'${value.slice(0, LONGEST_QUOTE)}'`
  if (value.kind !== 'matrix') return { list: 'a cell array', record: 'a struct', other: 'an object' }[value.kind]
  if (value.data.length === 0) return 'an empty matrix'
  if (!isReal(value)) return 'complex'
  const short = value.data.length === value.size[1] && value.data.length <= 6
  return short ? `[${Array.from(value.data, describe).join(' ')}]` : `a ${value.size.join('×')} matrix`
}
