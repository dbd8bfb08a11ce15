// The tabulated kernel takes one element at a time through several short passes, which a processor overlaps far
// better than one long one. They hand on a record, a quad, for each four directions in which the element is seen.
import { dot32 } from './columns'
import { ELEMENT } from './layout'

// The vectors of a quad, by their offsets in bytes.
/** The number of the first direction, as one i32, and a mask of those that see the element. */
export const FIRST = 0
export const VISIBLE = 16
/** The line of sight on the element's axes. */
export const U = 32
export const V = 48
export const W = 64
/** R/r, which is 1 at infinite range. */
export const NEARNESS = 80
/** The weight times the phase and spreading of the path. */
export const RE = 96
export const IM = 112
/** The table's node, and the shares of a cell past it. */
export const NODE = 128
export const ACROSS = 144
export const UP = 160
/** What the table gives: an amplitude, or the field on Ludwig's first axis and on the second. */
export const VALUE = 176
export const SECOND_VALUE = 192
/** What scales local x to the classic polarisation, which has no second value. */
export const PROJECTED = SECOND_VALUE

// The vectors of the element, by their numbers.
export const X_AXIS = 0
export const Y_AXIS = 3
export const Z_AXIS = 6
/** p/R on its own axes, so that the line of sight is (r̂ − p/R)·R/r. */
export const OFFSET = 9
export const AMPLITUDE = 12
/** These are in f64: the position, the phase and |p|². */
export const POSITION = 13
export const PHASE = 16
export const REACH = 17

export function element(index: i32): v128 {
  return v128.load(16 * index, ELEMENT)
}

export function onAxis(axis: i32, x: v128, y: v128, z: v128): v128 {
  return dot32(x, y, z, element(axis), element(axis + 1), element(axis + 2))
}

function narrowed(at: usize): v128 {
  return f32x4.splat(<f32>load<f64>(at))
}

export function loadElement(source: usize, range: f64): void {
  for (let i = 0; i < 9; i++) v128.store(16 * (X_AXIS + i), narrowed(source + 40 + 8 * i), ELEMENT)
  for (let i = 0; i < 3; i++) {
    const along = onAxis(3 * i, narrowed(source), narrowed(source + 8), narrowed(source + 16))
    v128.store(16 * (OFFSET + i), f32x4.mul(along, f32x4.splat(<f32>(1 / range))), ELEMENT)
  }
  v128.store(16 * AMPLITUDE, narrowed(source + 32), ELEMENT)
  for (let i = 0; i < 4; i++) v128.store(16 * (POSITION + i), v128.load64_splat(source + 8 * i), ELEMENT)
  const x = load<f64>(source)
  const y = load<f64>(source, 8)
  const z = load<f64>(source, 16)
  v128.store(16 * REACH, f64x2.splat(x * x + y * y + z * z), ELEMENT)
}
