// Whole terms, for elements that each have their own orientation or their own line of sight.
// They are summed on the global x, y and z. Only the sum is resolved on θ̂ and φ̂, which drops any part along r̂,
// so each term is free to carry whatever part along r̂ makes it cheapest.
import { addWidened, both, dot32 } from './columns'
import {
  BLOCK,
  CIRCULAR,
  COLUMN,
  FIELD,
  LEFTOVERS,
  LINEAR,
  NARROW_AXES,
  ORIENTED_NUMBERS,
  QUAD_BYTES,
  QUADS,
  SUM_BYTES,
  SUMS,
  VECTOR,
} from './layout'
import { locate, readAmplitudes, readVectors } from './lookUp'
import { cull, MOST_NEARNESS, timesFactor, traceFar, traceNear, weigh } from './paths'
import * as quad from './quads'
import { element, loadElement } from './quads'

/** Nearer than this to local x, f32 cannot tell the direction of the classic polarisation. */
const NEAR_AXIS: f32 = 0.02

let realTable: usize = 0
let imaginaryTable: usize = 0
let rows: i32 = 0
let quadrant: i32 = 0
let kind: i32 = 0
let halfSpace: bool = false
let hand: f32 = 0
let leftovers: i32 = 0

/** A part of the pattern that is zero everywhere has the address 0. */
export function useTable(
  real: usize,
  imaginary: usize,
  rowCount: i32,
  quadrantCount: i32,
  content: i32,
  half: bool,
  sense: f32,
): void {
  realTable = real
  imaginaryTable = imaginary
  rows = rowCount
  quadrant = quadrantCount
  kind = content
  halfSpace = half
  hand = sense
}

function add32(at: usize, value: v128): void {
  v128.store(at, f32x4.add(v128.load(at), value))
}

function sumsOf(at: usize): usize {
  return SUMS + (SUM_BYTES / 4) * load<i32>(at, quad.FIRST)
}

/** Takes out of VISIBLE the terms whose value is NaN, and lists them as leftovers. */
function setGapsAside(end: usize, source: i32, directions: i32): void {
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const value = v128.load(at, quad.VALUE)
    const gaps = v128.and(v128.load(at, quad.VISIBLE), f32x4.ne(value, value))
    if (!v128.any_true(gaps)) continue
    v128.store(at, v128.xor(v128.load(at, quad.VISIBLE), gaps), quad.VISIBLE)
    for (let lanes = i32x4.bitmask(gaps); lanes !== 0; lanes &= lanes - 1) {
      const m = load<i32>(at, quad.FIRST) + ctz(lanes)
      if (m < directions) store<u32>(4 * leftovers++, source * BLOCK + m, LEFTOVERS)
    }
  }
}

/** Adds a real value times the weight RE + j·IM to one pair of the sums. */
function addWeighted(sums: usize, value: v128, re: v128, im: v128): void {
  add32(sums, f32x4.mul(value, re))
  add32(sums + 16, f32x4.mul(value, im))
}

/** One global part of a vector on the element's axes. */
function turned(part: i32, x: v128, y: v128, z: v128): v128 {
  return dot32(x, y, z, element(quad.X_AXIS + part), element(quad.Y_AXIS + part), element(quad.Z_AXIS + part))
}

/** Ludwig's axes are x̂ − uK and ŷ − vK, where K = (t̂ ± ẑ)/(1 + |w|). Less its part along r̂, t̂ is −(p/R)(R/r). */
function addVectors(end: usize, near: bool, imaginary: bool): void {
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const w = v128.load(at, quad.W)
    let x = v128.and(v128.load(at, quad.VALUE), v128.load(at, quad.VISIBLE))
    let y = v128.and(v128.load(at, quad.SECOND_VALUE), v128.load(at, quad.VISIBLE))
    const lean = f32x4.div(
      both(x, v128.load(at, quad.U), y, v128.load(at, quad.V)),
      f32x4.sub(f32x4.splat(-1), f32x4.abs(w)),
    )
    let z = halfSpace ? lean : v128.xor(lean, i32x4.shl(f32x4.lt(w, f32x4.splat(0)), 31))
    if (near) {
      const parallax = f32x4.mul(lean, v128.load(at, quad.NEARNESS))
      x = f32x4.sub(x, f32x4.mul(parallax, element(quad.OFFSET)))
      y = f32x4.sub(y, f32x4.mul(parallax, element(quad.OFFSET + 1)))
      z = f32x4.sub(z, f32x4.mul(parallax, element(quad.OFFSET + 2)))
    }
    const re = imaginary ? f32x4.neg(v128.load(at, quad.IM)) : v128.load(at, quad.RE)
    const im = imaginary ? v128.load(at, quad.RE) : v128.load(at, quad.IM)
    const sums = sumsOf(at)
    addWeighted(sums, turned(0, x, y, z), re, im)
    addWeighted(sums + 32, turned(1, x, y, z), re, im)
    addWeighted(sums + 64, turned(2, x, y, z), re, im)
  }
}

/** −1 over the length of local x's projection across r̂. It must be taken before the line of sight replaces r̂. */
function measureProjections(end: usize): void {
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const v = v128.load(at, quad.V)
    const w = v128.load(at, quad.W)
    const length = f32x4.sqrt(both(v, v, w, w))
    v128.store(
      at,
      v128.or(f32x4.div(f32x4.splat(-1), length), f32x4.lt(length, f32x4.splat(NEAR_AXIS))),
      quad.PROJECTED,
    )
  }
}

function divideByProjections(end: usize): void {
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    v128.store(at, f32x4.mul(v128.load(at, quad.VALUE), v128.load(at, quad.PROJECTED)), quad.VALUE)
  }
}

/** A linear term lies along local x. A circular one has no axis of its own, and is summed in the place of global x. */
function addAmplitudes(end: usize, linear: bool): void {
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const amplitude = v128.and(v128.load(at, quad.VALUE), v128.load(at, quad.VISIBLE))
    const re = v128.load(at, quad.RE)
    const im = v128.load(at, quad.IM)
    const sums = sumsOf(at)
    if (linear) {
      addWeighted(sums, f32x4.mul(amplitude, element(quad.X_AXIS)), re, im)
      addWeighted(sums + 32, f32x4.mul(amplitude, element(quad.X_AXIS + 1)), re, im)
      addWeighted(sums + 64, f32x4.mul(amplitude, element(quad.X_AXIS + 2)), re, im)
    } else {
      addWeighted(sums, amplitude, re, im)
    }
  }
}

/** Adds the sums to FIELD on θ̂ and φ̂, and leaves them zero. */
function resolve(directions: i32): void {
  for (let m = 0, sums = SUMS; m < directions; m += 4, sums += SUM_BYTES) {
    for (let column = 0; column < 4; column++) {
      const own = sums + 16 * (column & 1)
      let value: v128
      if (kind === CIRCULAR) {
        // (1 + j·hand)/2 on θ̂ and (1 − j·hand)/2 on φ̂.
        const other = f32x4.splat(column === 0 || column === 3 ? -hand / 2 : hand / 2)
        value = both(v128.load(own), f32x4.splat(0.5), v128.load(sums + 16 * (~column & 1)), other)
      } else {
        const axis = NARROW_AXES + (column < 2 ? 3 : 6) * COLUMN + 4 * m
        value = dot32(
          v128.load(own),
          v128.load(own, 32),
          v128.load(own, 64),
          v128.load(axis),
          v128.load(axis, COLUMN),
          v128.load(axis, 2 * COLUMN),
        )
      }
      addWidened(FIELD + column * COLUMN + 8 * m, value)
    }
  }
  memory.fill(SUMS, 0, SUM_BYTES * ((directions + 3) >> 2))
}

/**
 * Adds up to TABULATED_RUN oriented sources to FIELD, each times FACTOR unless `mostFactor` is 0.
 * Returns how many terms it has left in LEFTOVERS for the caller.
 */
export function addTabulated(sources: usize, count: i32, directions: i32, range: f64, mostFactor: f32): i32 {
  const near = range < Infinity
  // An element within λ/4π of the observer is also left over.
  const nearest = <f32>min<f64>(MOST_NEARNESS, 4 * Math.PI * range)
  let seen = false
  leftovers = 0
  for (let source = 0; source < count; source++) {
    loadElement(sources + 8 * ORIENTED_NUMBERS * source, range)
    const end = cull(directions, halfSpace)
    if (end === QUADS) continue
    seen = true
    if (kind === LINEAR) measureProjections(end)
    if (near) traceNear(end, range)
    else traceFar(end)
    weigh(end)
    if (mostFactor > 0) timesFactor(end, mostFactor)
    locate(end, rows, quadrant, halfSpace, nearest)
    for (let part = 0; part < 2; part++) {
      const table = part === 0 ? realTable : imaginaryTable
      if (table === 0) continue
      if (kind === VECTOR) readVectors(end, table, 4 * quadrant + 1)
      else readAmplitudes(end, table, 4 * quadrant + 1)
      if (kind === LINEAR) divideByProjections(end)
      setGapsAside(end, source, directions)
      if (kind === VECTOR) addVectors(end, near, part === 1)
      else addAmplitudes(end, kind === LINEAR)
    }
  }
  if (seen) resolve(directions)
  return leftovers
}
