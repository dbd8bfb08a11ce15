// The tabulated kernel's first passes: which directions see an element, along what line, and with what phase.
import { alongSight, both, difference, loadNarrowed, narrow } from './columns'
import { COLUMN, FACTOR, NARROW_AXES, QUAD_BYTES, QUADS } from './layout'
import * as quad from './quads'
import { element, onAxis } from './quads'
import { fraction64, halfCosine32, halfSine32, SINE_COSINE_SCALE, SINE_SQUARED_SCALE } from './turns'

/** The horizon, lowered by f32's rounding so that a direction exactly on it is in front. */
const HORIZON: f32 = -3e-7
/** From this R/r on, f32 cannot tell the line of sight. */
export const MOST_NEARNESS: f32 = 50

/** Starts a quad for each four directions of which any sees the element, and returns where the quads end. */
export function cull(directions: i32, halfSpace: bool): usize {
  const lowest = f32x4.add(element(quad.OFFSET + 2), f32x4.splat(halfSpace ? HORIZON : -Infinity))
  let at: usize = QUADS
  for (let m = 0; m < directions; m += 4) {
    const x = v128.load(4 * m, NARROW_AXES)
    const y = v128.load(4 * m, NARROW_AXES + COLUMN)
    const z = v128.load(4 * m, NARROW_AXES + 2 * COLUMN)
    const w = onAxis(quad.Z_AXIS, x, y, z)
    const visible = f32x4.ge(w, lowest)
    if (!v128.any_true(visible)) continue
    store<i32>(at, m, quad.FIRST)
    v128.store(at, visible, quad.VISIBLE)
    v128.store(at, onAxis(quad.X_AXIS, x, y, z), quad.U)
    v128.store(at, onAxis(quad.Y_AXIS, x, y, z), quad.V)
    v128.store(at, w, quad.W)
    at += QUAD_BYTES
  }
  return at
}

/** r̂·p for two directions. */
function leadAt(column: usize): v128 {
  return alongSight(column, element(quad.POSITION), element(quad.POSITION + 1), element(quad.POSITION + 2))
}

function turnsOf(low: v128, high: v128): v128 {
  const phase = element(quad.PHASE)
  return narrow(fraction64(f64x2.add(low, phase)), fraction64(f64x2.add(high, phase)))
}

/** Leaves each phase in RE, in turns. It is worked out in f64, so the array may be any size. */
export function traceFar(end: usize): void {
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const column = 8 * load<i32>(at, quad.FIRST)
    v128.store(at, turnsOf(leadAt(column), leadAt(column + 16)), quad.RE)
    v128.store(at, f32x4.splat(1), quad.NEARNESS)
  }
}

/** The same at a finite range, with R − r as (R² − r²)/(R + r), which keeps its digits when R is long. */
export function traceNear(end: usize, range: f64): void {
  const radius = f64x2.splat(range)
  const diameter = f64x2.splat(2 * range)
  const square = f64x2.splat(range * range)
  const least = f64x2.splat(1e-6)
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const column = 8 * load<i32>(at, quad.FIRST)
    const excessLow = f64x2.sub(f64x2.mul(diameter, leadAt(column)), element(quad.REACH))
    const excessHigh = f64x2.sub(f64x2.mul(diameter, leadAt(column + 16)), element(quad.REACH))
    const rLow = f64x2.sqrt(f64x2.pmax(f64x2.sub(square, excessLow), least))
    const rHigh = f64x2.sqrt(f64x2.pmax(f64x2.sub(square, excessHigh), least))
    const turns = turnsOf(
      f64x2.div(excessLow, f64x2.add(radius, rLow)),
      f64x2.div(excessHigh, f64x2.add(radius, rHigh)),
    )
    const nearness = f32x4.div(f32x4.splat(<f32>range), narrow(rLow, rHigh))
    v128.store(at, turns, quad.RE)
    v128.store(at, nearness, quad.NEARNESS)
    v128.store(at, f32x4.mul(f32x4.sub(v128.load(at, quad.U), element(quad.OFFSET)), nearness), quad.U)
    v128.store(at, f32x4.mul(f32x4.sub(v128.load(at, quad.V), element(quad.OFFSET + 1)), nearness), quad.V)
    v128.store(at, f32x4.mul(f32x4.sub(v128.load(at, quad.W), element(quad.OFFSET + 2)), nearness), quad.W)
  }
}

/** Turns each phase into RE and IM. */
export function weigh(end: usize): void {
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const x = v128.load(at, quad.RE)
    const size = f32x4.mul(element(quad.AMPLITUDE), v128.load(at, quad.NEARNESS))
    const square = f32x4.mul(x, x)
    const sine = halfSine32(x, square)
    const scaled = f32x4.mul(size, sine)
    v128.store(at, f32x4.sub(size, f32x4.mul(scaled, f32x4.mul(sine, f32x4.splat(SINE_SQUARED_SCALE)))), quad.RE)
    v128.store(at, f32x4.mul(scaled, f32x4.mul(halfCosine32(square), f32x4.splat(SINE_COSINE_SCALE))), quad.IM)
  }
}

/** Where |FACTOR| is past `most`, the term is made to look too near for the table, so that it is left over. */
export function timesFactor(end: usize, most: f32): void {
  const limit = f32x4.splat(most * most)
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const column = FACTOR + 8 * load<i32>(at, quad.FIRST)
    const factorRe = loadNarrowed(column)
    const factorIm = loadNarrowed(column + COLUMN)
    const isStrong = f32x4.gt(both(factorRe, factorRe, factorIm, factorIm), limit)
    v128.store(at, v128.bitselect(f32x4.splat(MOST_NEARNESS), v128.load(at, quad.NEARNESS), isStrong), quad.NEARNESS)
    const re = v128.load(at, quad.RE)
    const im = v128.load(at, quad.IM)
    v128.store(at, difference(re, factorRe, im, factorIm), quad.RE)
    v128.store(at, both(re, factorIm, im, factorRe), quad.IM)
  }
}
