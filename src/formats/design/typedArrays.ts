// JSON has no typed arrays, so a design file holds each as { "$float64": base64 of its little-endian bytes }.
import { InputError } from '../../engine/errors'

const KINDS = {
  $float64: Float64Array,
  $float32: Float32Array,
  $uint32: Uint32Array,
  $int32: Int32Array,
  $uint16: Uint16Array,
  $uint8: Uint8Array,
}

/** A multiple of 3, so that pieces join without padding, and few enough to pass as arguments. */
const PIECE_BYTES = 3 * 4096

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = []
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    pieces.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE_BYTES))))
  }
  return pieces.join('')
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text)
  const bytes = new Uint8Array(characters.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at)
  return bytes
}

/** A replacer for `JSON.stringify`. */
export function packArrays(_key: string, value: unknown): unknown {
  if (!ArrayBuffer.isView(value)) return value
  const kind = Object.entries(KINDS).find(([, Kind]) => value instanceof Kind)
  if (!kind) throw new Error(`A design cannot hold a ${value.constructor.name}.`)
  return { [kind[0]]: toBase64(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)) }
}

/** A reviver for `JSON.parse`. */
export function unpackArrays(key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  const tag = (Object.keys(KINDS) as (keyof typeof KINDS)[]).find((name) => name in value)
  if (!tag) return value
  try {
    return new KINDS[tag](fromBase64((value as Record<string, string>)[tag]).buffer)
  } catch {
    throw new InputError(`The design is damaged: the numbers in "${key}" cannot be read.`)
  }
}
