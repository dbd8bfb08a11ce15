// Joining, transposing and indexing as MATLAB 5 did them, where the interpreter differs.
import { textMatrix, textRows } from '../values'
import { fromRuntime, toRuntime } from './conversion'
import { RTV, RuntimeError, type Operand, type Runtime, type RuntimeValue } from './numbl'
import type { Program } from './program'

const isText = (value: Operand | undefined): value is Extract<RuntimeValue, { kind: 'char' }> =>
  typeof value === 'object' && 'kind' in value && value.kind === 'char'

const isEmpty = (value: Operand | undefined): boolean =>
  isText(value)
    ? value.value === ''
    : typeof value === 'object' && 'kind' in value && value.kind === 'tensor' && value.data.length === 0

const textOf = (rows: string[]): RuntimeValue => toRuntime(textMatrix(rows))

/** Before cells were usual, scripts kept labels as the rows of a matrix, grown from nothing. numbl loses those. */
export function mendTextMatrices(runtime: Runtime): void {
  const [across, down] = [runtime.horzcat.bind(runtime), runtime.vertcat.bind(runtime)]
  const store = runtime.indexStore.bind(runtime)
  const filled = (parts: Operand[]): Operand[] =>
    parts.every(isEmpty) ? parts.slice(-1) : parts.filter((part) => !isEmpty(part))
  runtime.vertcat = (parts) => down(parts.some(isText) ? filled(parts) : parts)
  runtime.horzcat = (parts) => {
    if (!parts.some((part) => isText(part) && Number(part.shape?.[0]) > 1)) return across(parts)
    const blocks = filled(parts)
      .flat()
      .map((part) => textRows(fromRuntime(part)))
    if (blocks.some((rows) => rows.length !== blocks[0].length))
      throw new RuntimeError('Dimensions of arrays being concatenated are not consistent')
    return textOf(blocks[0].map((_, at) => blocks.map((rows) => rows[at]).join('')))
  }
  runtime.indexStore = (base, indices, value, ...rest) =>
    isText(value) && !isEmpty(value) && (base === undefined || isEmpty(base))
      ? textOf(textRows(fromRuntime(store(undefined, indices, value, ...rest))))
      : store(base, indices, value, ...rest)
  for (const name of ['transpose', 'ctranspose'] as const) {
    const own = runtime[name].bind(runtime)
    runtime[name] = (value) => {
      if (!isText(value) || isEmpty(value)) return own(value)
      const rows = textRows(fromRuntime(value))
      return textOf(Array.from({ length: rows[0].length }, (_, at) => rows.map((text) => text[at]).join('')))
    }
  }
}

/** MATLAB 5 rounded an index that was not whole, such as N/2 or (θ − θ₀)/step + 1, and only warned. */
export function roundIndices(runtime: Runtime, { warn }: Program): void {
  const round = (index: unknown): unknown => {
    if (typeof index === 'number') return Math.round(index)
    const range = index as RuntimeValue | null
    const isFractional = typeof range === 'object' && range?.kind === 'tensor' && !range.data.every(Number.isInteger)
    return isFractional ? RTV.tensor(range.data.map(Math.round), range.shape) : index
  }
  for (const name of ['index', 'indexStore'] as const) {
    const exact: Runtime['index'] = (runtime[name] as Runtime['index']).bind(runtime)
    const lenient: Runtime['index'] = (base, indices, ...rest) => {
      try {
        return exact(base, indices, ...rest)
      } catch (error) {
        const isCall = typeof base === 'function' || (base as { kind?: string } | undefined)?.kind === 'function'
        const rounded = indices.map(round)
        if (isCall || rounded.every((index, at) => Object.is(index, indices[at]))) throw error
        const result = exact(base, rounded, ...rest)
        warn('an index is not a whole number, so it is rounded, as in MATLAB 5.')
        return result
      }
    }
    Object.assign(runtime, { [name]: lenient })
  }
}
