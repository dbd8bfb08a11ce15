import { checkCount, joinArrays, selectElements, type ElementArray } from '../array'
import { scale, type Vec3 } from '../vector'
import { multiplyInto, rotationZ, type Rotation } from './rotation'

/** Which elements, counting from 0 and without repeats. Leaving it out means all of them. */
export type Indices = ArrayLike<number> | undefined

const ORIGIN: Vec3 = [0, 0, 0]

/** The indices from `start` up to but not including `end`, clipped to the array. */
export function indexRange(array: Pick<ElementArray, 'count'>, start: number, end: number): Uint32Array {
  const first = Math.max(0, start)
  return new Uint32Array(Math.max(0, Math.min(array.count, end) - first)).map((_, n) => first + n)
}

function forEachIndex(array: ElementArray, indices: Indices, visit: (index: number) => void): void {
  if (indices) for (let n = 0; n < indices.length; n++) visit(indices[n])
  else for (let n = 0; n < array.count; n++) visit(n)
}

/** The origin, if there are no elements. */
export function meanPosition(array: ElementArray, indices?: Indices): Vec3 {
  const count = indices?.length ?? array.count
  if (count === 0) return [0, 0, 0]
  // Summing offsets from one element keeps the precision of an array that is far from the origin.
  const first = 3 * (indices?.[0] ?? 0)
  const { position } = array
  const sum: Vec3 = [0, 0, 0]
  forEachIndex(array, indices, (n) => {
    for (let i = 0; i < 3; i++) sum[i] += position[3 * n + i] - position[first + i]
  })
  return [position[first] + sum[0] / count, position[first + 1] + sum[1] / count, position[first + 2] + sum[2] / count]
}

export function moveArray(array: ElementArray, offset: Vec3, indices?: Indices): ElementArray {
  const position = array.position.slice()
  forEachIndex(array, indices, (n) => {
    for (let i = 0; i < 3; i++) position[3 * n + i] += offset[i]
  })
  return { ...array, position }
}

/** Puts the centroid at the origin. */
export const centreArray = (array: ElementArray): ElementArray => moveArray(array, scale(meanPosition(array), -1))

/** Turns orientations on the global axes and leaves positions: T′ = R·T. */
export function turnInPlace(array: ElementArray, turn: Rotation, indices?: Indices): ElementArray {
  const rotation = array.rotation.slice()
  forEachIndex(array, indices, (n) => multiplyInto(rotation, 9 * n, turn, 0, array.rotation, 9 * n))
  return { ...array, rotation }
}

/** Turns positions and orientations about a point: p′ = c + R(p − c), T′ = R·T. */
export function rotateArray(array: ElementArray, turn: Rotation, indices?: Indices, pivot = ORIGIN): ElementArray {
  const position = array.position.slice()
  forEachIndex(array, indices, (n) => {
    const x = position[3 * n] - pivot[0]
    const y = position[3 * n + 1] - pivot[1]
    const z = position[3 * n + 2] - pivot[2]
    for (let i = 0; i < 3; i++) position[3 * n + i] = pivot[i] + turn[i] * x + turn[3 + i] * y + turn[6 + i] * z
  })
  return { ...turnInPlace(array, turn, indices), position }
}

/** Appends `copies` copies of the chosen elements, each as `alter` makes it from them and its number, from 1. */
export function appendCopies(
  array: ElementArray,
  indices: Indices,
  copies: number,
  alter: (original: ElementArray, copy: number) => ElementArray,
): ElementArray {
  const copied = indices?.length ?? array.count
  checkCount(array.count + copies * copied)
  if (copied === 0) return array
  const original = indices ? selectElements(array, indices) : array
  return joinArrays([array, ...Array.from({ length: copies }, (_, n) => alter(original, n + 1))])
}

/** Appends a moved copy. */
export function moveCopy(array: ElementArray, offset: Vec3, indices?: Indices): ElementArray {
  return appendCopies(array, indices, 1, (original) => moveArray(original, offset))
}

/** Appends a copy turned about the origin. */
export function rotateCopy(array: ElementArray, turn: Rotation, indices?: Indices): ElementArray {
  return appendCopies(array, indices, 1, (original) => rotateArray(original, turn))
}

export interface Pairing {
  /** The partner's turn about the element's own z. */
  angle: number
  /** The advance added to the partner. A turn of +90° with −90° here is right-handed. */
  phase: number
  /** The partner's amplitude as a multiple of the element's. */
  gain: number
}

/** Appends a partner for each element, in the same place, for circular polarisation: T′ = T·Rz(angle). */
export function pairElements(array: ElementArray, { angle, phase, gain }: Pairing, indices?: Indices): ElementArray {
  const turn = rotationZ(angle)
  return appendCopies(array, indices, 1, (original) => {
    const rotation = new Float64Array(original.rotation.length)
    for (let at = 0; at < rotation.length; at += 9) multiplyInto(rotation, at, original.rotation, at, turn, 0)
    return {
      ...original,
      rotation,
      amplitude: original.amplitude.map((amplitude) => amplitude * gain),
      phase: original.phase.map((advance) => advance + phase),
    }
  })
}
