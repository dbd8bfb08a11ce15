import { InputError } from '../engine/errors'
import type { Session } from './session'
import { asLines, asMatrix, describe, matrix, type Matrix, type Value } from './values'

const NUMBERS_A_PIECE = 65_536

const toJson = (value: number): string => (Number.isFinite(value) ? String(value) : `"${describe(value)}"`)

function* listOf(values: Float64Array): Generator<string> {
  yield '['
  for (let at = 0; at < values.length; at += NUMBERS_A_PIECE) {
    yield (at > 0 ? ',' : '') + Array.from(values.subarray(at, at + NUMBERS_A_PIECE), toJson).join()
  }
  yield ']'
}

/** Text is a matrix of character codes, as it is in MATLAB. */
function textMatrix(value: Value): Matrix | undefined {
  if (typeof value !== 'string' && !(typeof value === 'object' && value.kind === 'list' && value.isTextMatrix))
    return undefined
  const rows = value === '' ? [] : asLines(value)
  const width = rows[0]?.length ?? 0
  const codes = new Float64Array(rows.length * width).map((_, at) =>
    rows[at % rows.length].charCodeAt(Math.floor(at / rows.length)),
  )
  return matrix([rows.length, width], codes)
}

/** One JSON object of the named variables, in pieces, since it may be longer than a string can be. */
export function* variablesToJson({ machine, main }: Session, names: string[]): Generator<string> {
  const variables = [...new Set(names)].map((name) => {
    const value = machine.variable(name) ?? machine.global(name)
    if (value === undefined) throw new InputError(`${main.name} leaves no variable '${name}'.`)
    const numbers = asMatrix(value) ?? textMatrix(value)
    if (!numbers)
      throw new InputError(`${main.name}: '${name}' is ${describe(value)}, and only numbers and text can be printed.`)
    return { name, numbers, text: typeof value === 'string' ? value : undefined }
  })
  for (const [index, { name, numbers, text }] of variables.entries()) {
    yield `${index > 0 ? ',' : '{'}"${name}":{"size":[${numbers.size.join()}],"data":`
    yield* listOf(numbers.data)
    if (numbers.imag) yield* [',"imag":', ...listOf(numbers.imag)]
    yield text === undefined ? '}' : `,"text":${JSON.stringify(text)}}`
  }
  yield '}\n'
}
