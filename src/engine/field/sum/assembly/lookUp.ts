// The tabulated kernel's reading of a pattern table. See patternTable.ts for its coordinates.
import { both } from './columns'
import { QUAD_BYTES, QUADS } from './layout'
import * as quad from './quads'

const TINY: f32 = 1e-30
/** Adding 2²³ leaves a whole number in the low bits of an f32. */
const WHOLE: f32 = 8388608

/** Finds each line of sight's cell. One whose R/r is `nearest` or more is given a NaN, as a gap in the table is. */
export function locate(end: usize, rows: i32, quadrant: i32, halfSpace: bool, nearest: f32): void {
  const rowCount = f32x4.splat(<f32>rows)
  const lastRow = f32x4.splat(<f32>(rows - 1))
  const backRows = f32x4.splat(halfSpace ? 0 : <f32>(rows + 1))
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const u = v128.load(at, quad.U)
    const v = v128.load(at, quad.V)
    const w = v128.load(at, quad.W)
    const height = f32x4.abs(w)
    const row = f32x4.mul(f32x4.sqrt(f32x4.div(height, f32x4.add(f32x4.sqrt(both(u, u, v, v)), height))), rowCount)
    // pmin keeps its first operand against a NaN, so a stale lane still reads within the table.
    const whole = f32x4.pmin(lastRow, f32x4.floor(row))
    const tooNear = f32x4.ge(v128.load(at, quad.NEARNESS), f32x4.splat(nearest))
    v128.store(at, v128.or(f32x4.sub(row, whole), tooNear), quad.UP)
    v128.store(at, f32x4.add(whole, v128.and(f32x4.lt(w, f32x4.splat(0)), backRows)), quad.NODE)
  }

  const quadrantCount = f32x4.splat(<f32>quadrant)
  const lastColumn = f32x4.splat(4 * <f32>quadrant - 1)
  const pitch = f32x4.splat(4 * <f32>quadrant + 1)
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const u = v128.load(at, quad.U)
    const v = v128.load(at, quad.V)
    const diamond = f32x4.div(u, f32x4.add(f32x4.add(f32x4.abs(u), f32x4.abs(v)), f32x4.splat(TINY)))
    const fromBehind = v128.xor(f32x4.add(f32x4.splat(1), diamond), v128.and(v, f32x4.splat(-0.0)))
    const column = f32x4.mul(f32x4.sub(f32x4.splat(2), fromBehind), quadrantCount)
    const whole = f32x4.pmin(lastColumn, f32x4.floor(column))
    const node = f32x4.add(f32x4.add(f32x4.mul(v128.load(at, quad.NODE), pitch), whole), f32x4.splat(WHOLE))
    v128.store(at, f32x4.sub(column, whole), quad.ACROSS)
    v128.store(at, v128.xor(node, f32x4.splat(WHOLE)), quad.NODE)
  }
}

function mix(a: v128, b: v128, share: v128): v128 {
  return f32x4.add(a, f32x4.mul(f32x4.sub(b, a), share))
}

/** A node's two numbers and the next node's, between two rows. `lane` is a quad plus four bytes for each direction. */
function betweenRows(lane: usize, table: usize, rowBytes: i32): v128 {
  const low = table + 8 * load<i32>(lane, quad.NODE)
  return mix(v128.load(low), v128.load(low + rowBytes), v128.load32_splat(lane, quad.UP))
}

export function readVectors(end: usize, table: usize, pitch: i32): void {
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const a = betweenRows(at, table, 8 * pitch)
    const b = betweenRows(at + 4, table, 8 * pitch)
    const c = betweenRows(at + 8, table, 8 * pitch)
    const d = betweenRows(at + 12, table, 8 * pitch)
    const leftAB = v128.shuffle<f32>(a, b, 0, 4, 1, 5)
    const leftCD = v128.shuffle<f32>(c, d, 0, 4, 1, 5)
    const rightAB = v128.shuffle<f32>(a, b, 2, 6, 3, 7)
    const rightCD = v128.shuffle<f32>(c, d, 2, 6, 3, 7)
    const across = v128.load(at, quad.ACROSS)
    v128.store(
      at,
      mix(v128.shuffle<f64>(leftAB, leftCD, 0, 2), v128.shuffle<f64>(rightAB, rightCD, 0, 2), across),
      quad.VALUE,
    )
    v128.store(
      at,
      mix(v128.shuffle<f64>(leftAB, leftCD, 1, 3), v128.shuffle<f64>(rightAB, rightCD, 1, 3), across),
      quad.SECOND_VALUE,
    )
  }
}

/** A node and the next, for two directions. */
function pairsAt(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1)
}

function alongRow(a: usize, b: usize, c: usize, d: usize, across: v128): v128 {
  const ab = pairsAt(a, b)
  const cd = pairsAt(c, d)
  return mix(v128.shuffle<f32>(ab, cd, 0, 2, 4, 6), v128.shuffle<f32>(ab, cd, 1, 3, 5, 7), across)
}

export function readAmplitudes(end: usize, table: usize, pitch: i32): void {
  const up = 4 * pitch
  for (let at: usize = QUADS; at < end; at += QUAD_BYTES) {
    const a = table + 4 * load<i32>(at, quad.NODE)
    const b = table + 4 * load<i32>(at, quad.NODE + 4)
    const c = table + 4 * load<i32>(at, quad.NODE + 8)
    const d = table + 4 * load<i32>(at, quad.NODE + 12)
    const across = v128.load(at, quad.ACROSS)
    const low = alongRow(a, b, c, d, across)
    const high = alongRow(a + up, b + up, c + up, d + up, across)
    v128.store(at, mix(low, high, v128.load(at, quad.UP)), quad.VALUE)
  }
}
