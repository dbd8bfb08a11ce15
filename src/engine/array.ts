import type { ElementDesign } from './elements/types'
import { InputError } from './errors'

export const MAX_ELEMENTS = 1_048_576

/**
 * The one record through which the app, scripts and the command line reach the engine.
 * Treat it as immutable: functions return a new record and share the columns that they leave alone,
 * so that a column's identity tells whether it changed.
 */
export interface ElementArray {
  count: number
  /** x, y, z of each element, in metres. */
  position: Float64Array
  /** Nine numbers an element: its local x, y and z axes in turn. Local z is boresight and local x the E-plane. */
  rotation: Float64Array
  /** Linear amplitude of each weight. */
  amplitude: Float64Array
  /** Phase of each weight in radians. Positive is an advance. */
  phase: Float64Array
  /** Which of `designs` each element is. */
  designIndex: Uint32Array
  designs: ElementDesign[]
}

/** Refuses an array past the limit. Call it before allocating. */
export function checkCount(count: number): void {
  if (count <= MAX_ELEMENTS) return
  const [asked, limit] = [count, MAX_ELEMENTS].map((value) => value.toLocaleString('en'))
  throw new InputError(`That would make ${asked} elements; the limit is ${limit}.`)
}

/** `count` elements of the first design at the origin, unrotated, with unit weights. */
export function createArray(count: number, designs: ElementDesign[]): ElementArray {
  checkCount(count)
  const rotation = new Float64Array(9 * count)
  for (let at = 0; at < rotation.length; at += 9) rotation[at] = rotation[at + 4] = rotation[at + 8] = 1
  return {
    count,
    position: new Float64Array(3 * count),
    rotation,
    amplitude: new Float64Array(count).fill(1),
    phase: new Float64Array(count),
    designIndex: new Uint32Array(count),
    designs,
  }
}

/** The elements at `indices`, in that order. */
export function selectElements(array: ElementArray, indices: ArrayLike<number>): ElementArray {
  const result = createArray(indices.length, array.designs)
  for (let to = 0; to < indices.length; to++) {
    const from = indices[to]
    for (let i = 0; i < 3; i++) result.position[3 * to + i] = array.position[3 * from + i]
    for (let i = 0; i < 9; i++) result.rotation[9 * to + i] = array.rotation[9 * from + i]
    result.amplitude[to] = array.amplitude[from]
    result.phase[to] = array.phase[from]
    result.designIndex[to] = array.designIndex[from]
  }
  return result
}

/** The elements of each part in turn. Parts that hold the same design object share it in the result. */
export function joinArrays(parts: ElementArray[]): ElementArray {
  const designs = [...new Set(parts.flatMap((part) => part.designs))]
  const count = parts.reduce((sum, part) => sum + part.count, 0)
  const result = createArray(count, designs)
  let at = 0
  for (const part of parts) {
    const renumbered = part.designs.map((design) => designs.indexOf(design))
    result.position.set(part.position, 3 * at)
    result.rotation.set(part.rotation, 9 * at)
    result.amplitude.set(part.amplitude, at)
    result.phase.set(part.phase, at)
    for (let n = 0; n < part.count; n++) result.designIndex[at + n] = renumbered[part.designIndex[n]]
    at += part.count
  }
  return result
}
