// MATLAB's data files, levels 4 and 5, as far as matrices and text go.
import { unzlibSync } from 'fflate'
import { InputError } from '../engine/errors'
import { asMatrix, matrix, type Value } from './values'

const HEADER_BYTES = 128
const [MI_INT8, MI_UINT16, MI_INT32, MI_UINT32, MI_DOUBLE, MI_MATRIX, MI_COMPRESSED, MI_UTF8] = [
  1, 4, 5, 6, 9, 14, 15, 16,
]
const [CHAR_CLASS, DOUBLE_CLASS, LAST_NUMERIC_CLASS] = [4, 6, 15]
const COMPLEX_FLAG = 0x800
const MAX_VARIABLE_BYTES = 200e6

interface NumberType {
  new (buffer: ArrayBuffer): Iterable<number | bigint>
  BYTES_PER_ELEMENT: number
}

const LEVEL_4_TYPES: NumberType[] = [Float64Array, Float32Array, Int32Array, Int16Array, Uint16Array, Uint8Array]
const LEVEL_5_TYPES: Record<number, NumberType> = {
  1: Int8Array,
  2: Uint8Array,
  3: Int16Array,
  4: Uint16Array,
  5: Int32Array,
  6: Uint32Array,
  7: Float32Array,
  9: Float64Array,
  12: BigInt64Array,
  13: BigUint64Array,
  16: Uint8Array,
  17: Uint16Array,
}

const numbersIn = (bytes: Uint8Array, Type: NumberType): Float64Array =>
  Float64Array.from(new Type(Uint8Array.from(bytes).buffer), Number)
const wordsAt = (bytes: Uint8Array, at: number, count: number): Float64Array =>
  numbersIn(bytes.subarray(at, at + 4 * count), Uint32Array)
const textOf = (codes: ArrayLike<number>): string => Array.from(codes, (code) => String.fromCharCode(code)).join('')
const padded = (length: number): number => 8 * Math.ceil(length / 8)

interface Element {
  type: number
  bytes: Uint8Array
}

/** Each element is its type, its length and its bytes; one of up to four bytes packs the first two into one word. */
function* elementsOf(bytes: Uint8Array): Generator<Element> {
  for (let at = 0; at + 8 <= bytes.length;) {
    const [tag, length] = wordsAt(bytes, at, 2)
    const small = tag >>> 16
    yield {
      type: tag & 0xffff,
      bytes: small ? bytes.subarray(at + 4, at + 4 + small) : bytes.subarray(at + 8, at + 8 + length),
    }
    at += 8 + (small ? 0 : tag === MI_COMPRESSED ? length : padded(length))
  }
}

function checked(size: number[], data: Float64Array, imag?: Float64Array): Value {
  const count = size.reduce((product, length) => product * length, 1)
  if (data.length !== count || (imag && imag.length !== count)) throw new RangeError('short')
  return matrix(size, data, imag)
}

function readVariable({ type, bytes }: Element): [string, Value | undefined] {
  if (type === MI_COMPRESSED) {
    const [, length] = wordsAt(unzlibSync(bytes, { out: new Uint8Array(8) }), 0, 2)
    if (length > MAX_VARIABLE_BYTES) throw new RangeError('long')
    return readVariable(elementsOf(unzlibSync(bytes, { out: new Uint8Array(8 + length) })).next().value)
  }
  const [flags, size, name, real, imaginary] = elementsOf(bytes)
  const [flag] = wordsAt(flags.bytes, 0, 1)
  const read = (part: Element): Float64Array => numbersIn(part.bytes, LEVEL_5_TYPES[part.type])
  const kind = flag & 0xff
  if (kind === CHAR_CLASS && read(size)[0] <= 1) {
    return [textOf(name.bytes), real.type === MI_UTF8 ? new TextDecoder().decode(real.bytes) : textOf(read(real))]
  }
  if (kind < DOUBLE_CLASS || kind > LAST_NUMERIC_CLASS) return [textOf(name.bytes), undefined]
  return [textOf(name.bytes), checked([...read(size)], read(real), flag & COMPLEX_FLAG ? read(imaginary) : undefined)]
}

/** Each variable is five words (type, rows, columns, whether complex, name length), its name and its numbers. */
function* readLevel4(bytes: Uint8Array): Generator<[string, Value]> {
  for (let at = 0; at < bytes.length;) {
    const [type, rows, columns, isComplex, nameLength] = wordsAt(bytes, at, 5)
    const Type = LEVEL_4_TYPES[Math.floor(type / 10)]
    const name = textOf(bytes.subarray(at + 20, at + 20 + nameLength - 1))
    at += 20 + nameLength
    const part = (): Float64Array =>
      numbersIn(bytes.subarray(at, (at += rows * columns * Type.BYTES_PER_ELEMENT)), Type)
    const real = part()
    yield [name, type % 10 === 1 ? textOf(real) : checked([rows, columns], real, isComplex ? part() : undefined)]
  }
}

/** Level 5 starts with its name, and level 4 with a small number, whose high bytes no text file has. */
export const looksLikeMat = (bytes: Uint8Array): boolean =>
  /^MATLAB \d.* MAT-file/.test(textOf(bytes.subarray(0, 24))) ||
  (bytes.length > 20 && bytes[1] + bytes[2] + bytes[3] === 0)

/** The file's variables. One of a kind that cannot be read, such as a struct, is undefined. */
export function readMat(bytes: Uint8Array, fileName: string): Map<string, Value | undefined> {
  try {
    if (!textOf(bytes.subarray(0, 6)).startsWith('MATLAB')) return new Map(readLevel4(bytes))
    if (textOf(bytes.subarray(HEADER_BYTES - 4, HEADER_BYTES)) === '\0\u0001IM') {
      return new Map(Array.from(elementsOf(bytes.subarray(HEADER_BYTES)), readVariable))
    }
  } catch {
    // Any fault in the layout gets the one message below.
  }
  throw new InputError(`'${fileName}' is damaged, or of a kind that cannot be read here. Save it from MATLAB with -v6.`)
}

function element(type: number, ...parts: ArrayBufferView[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.byteLength, 0)
  const bytes = new Uint8Array(8 + padded(length))
  let at = 0
  for (const part of [Uint32Array.of(type, length), ...parts]) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), at)
    at += part.byteLength
  }
  return bytes
}

export const fitsInMat = (value: Value): boolean => typeof value === 'string' || asMatrix(value) !== undefined

function writeVariable([name, value]: [string, Value]): Uint8Array {
  const numbers = asMatrix(value)
  const codes = Uint16Array.from(typeof value === 'string' ? value.split('') : [], (character) =>
    character.charCodeAt(0),
  )
  return element(
    MI_MATRIX,
    element(MI_UINT32, Uint32Array.of(numbers ? DOUBLE_CLASS | (numbers.imag ? COMPLEX_FLAG : 0) : CHAR_CLASS, 0)),
    element(MI_INT32, Int32Array.from(numbers?.size ?? [1, codes.length])),
    element(MI_INT8, new TextEncoder().encode(name)),
    numbers ? element(MI_DOUBLE, numbers.data) : element(MI_UINT16, codes),
    ...(numbers?.imag ? [element(MI_DOUBLE, numbers.imag)] : []),
  )
}

/** A level 5 file of the variables, each of which `fitsInMat`. */
export function writeMat(variables: [string, Value][]): Uint8Array {
  const header = `${'MATLAB 5.0 MAT-file, written by Beamwright'.padEnd(HEADER_BYTES - 12)}${'\0'.repeat(9)}\u0001IM`
  return element(0, new TextEncoder().encode(header), ...variables.map(writeVariable)).subarray(8)
}
