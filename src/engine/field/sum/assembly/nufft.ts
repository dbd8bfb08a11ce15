// The two ends of a non-uniform FFT: spreading sources onto a grid, and reading directions off one.
// A grid holds one complex f64 a cell, row by row. A grid of one row stands for a line.
import { add64 } from './columns'
import {
  AXES,
  CENTRED,
  COLUMN,
  POINT_BYTES,
  POINTS,
  SOURCE_NUMBERS,
  TAP_POLYNOMIALS,
  TAP_TERMS,
  TAPS,
  WEIGHED,
} from './layout'
import { phasor } from './turns'

function everyOtherTerm(at: usize, square: v128): v128 {
  let sum = f64x2.add(f64x2.mul(v128.load(at, 128), square), v128.load(at, 96))
  sum = f64x2.add(f64x2.mul(sum, square), v128.load(at, 64))
  sum = f64x2.add(f64x2.mul(sum, square), v128.load(at, 32))
  return f64x2.add(f64x2.mul(sum, square), v128.load(at))
}

/** Gives the first `count` POINTS their weights. The window is even, so opposite taps share their even and odd parts. */
function weigh(count: i32): void {
  const half = f64x2.splat(0.5)
  for (let tap = 0; tap < TAPS / 2; tap++) {
    const terms = TAP_POLYNOMIALS + 16 * TAP_TERMS * tap
    for (let point = POINTS; point < POINTS + count * POINT_BYTES; point += POINT_BYTES) {
      const place = v128.load(point)
      const t = f64x2.sub(f64x2.sub(place, f64x2.floor(place)), half)
      const square = f64x2.mul(t, t)
      const even = everyOtherTerm(terms, square)
      const odd = f64x2.mul(t, everyOtherTerm(terms + 16, square))
      v128.store(point + 16 * (1 + tap), f64x2.add(even, odd))
      v128.store(point + 16 * (TAPS - tap), f64x2.sub(even, odd))
    }
  }
}

/** The offset in bytes of the first cell that a point covers. */
function cornerOf(point: usize, columns: i32): usize {
  const column = max(0, <i32>load<f64>(point) - (TAPS / 2 - 1))
  const row = max(0, <i32>load<f64>(point, 8) - (TAPS / 2 - 1))
  return 16 * (row * columns + column)
}

function weightX(point: usize, tap: i32): v128 {
  return v128.load64_splat(point + 16 * tap, 16)
}

function weightY(point: usize, tap: i32): v128 {
  return v128.load64_splat(point + 16 * tap, 24)
}

/** Adds sources, whose x and y are in cells, to the grid. */
export function spread(sources: usize, count: i32, grid: usize, columns: i32, rows: i32): void {
  const rowTaps = min(rows, TAPS)
  const stride = 8 * SOURCE_NUMBERS
  for (let first = 0; first < count; first += WEIGHED) {
    const points = min(WEIGHED, count - first)
    for (let i = 0; i < points; i++) v128.store(POINTS + i * POINT_BYTES, v128.load(sources + (first + i) * stride))
    weigh(points)
    for (let i = 0; i < points; i++) {
      const source = sources + (first + i) * stride
      const point = POINTS + i * POINT_BYTES
      const weight = f64x2.mul(phasor(load<f64>(source, 24)), v128.load64_splat(source, 32))
      for (let row = 0, at = grid + cornerOf(point, columns); row < rowTaps; row++, at += 16 * columns) {
        const value = rows > 1 ? f64x2.mul(weight, weightY(point, row)) : weight
        for (let tap = 0; tap < TAPS; tap += 2) {
          add64(at + 16 * tap, f64x2.mul(value, weightX(point, tap)))
          add64(at + 16 * tap + 16, f64x2.mul(value, weightX(point, tap + 1)))
        }
      }
    }
  }
}

function weighed(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y))
}

function valueAt(point: usize, grid: usize, columns: i32, rows: i32): v128 {
  const x0 = weightX(point, 0)
  const x1 = weightX(point, 1)
  const x2 = weightX(point, 2)
  const x3 = weightX(point, 3)
  const x4 = weightX(point, 4)
  const x5 = weightX(point, 5)
  const x6 = weightX(point, 6)
  const x7 = weightX(point, 7)
  const x8 = weightX(point, 8)
  const x9 = weightX(point, 9)
  let sum = f64x2.splat(0)
  for (let tap = 0, at = grid + cornerOf(point, columns); tap < TAPS; tap++, at += 16 * columns) {
    let row = weighed(v128.load(at), x0, v128.load(at, 16), x1)
    row = f64x2.add(row, weighed(v128.load(at, 32), x2, v128.load(at, 48), x3))
    row = f64x2.add(row, weighed(v128.load(at, 64), x4, v128.load(at, 80), x5))
    row = f64x2.add(row, weighed(v128.load(at, 96), x6, v128.load(at, 112), x7))
    row = f64x2.add(row, weighed(v128.load(at, 128), x8, v128.load(at, 144), x9))
    if (rows === 1) return row
    sum = f64x2.add(sum, f64x2.mul(row, weightY(point, tap)))
  }
  return sum
}

/** Writes to CENTRED the grid's value at r̂·a cells along x and r̂·b along y from its middle. */
export function interpolate(
  grid: usize,
  columns: i32,
  rows: i32,
  ax: f64,
  ay: f64,
  az: f64,
  bx: f64,
  by: f64,
  bz: f64,
  directions: i32,
): void {
  const middle = f64x2(columns >> 1, rows >> 1)
  for (let first = 0; first < directions; first += WEIGHED) {
    const points = min(WEIGHED, directions - first)
    for (let i = 0, column = 8 * first; i < points; i++, column += 8) {
      const across = weighed(
        v128.load64_splat(column, AXES),
        f64x2(ax, bx),
        v128.load64_splat(column, AXES + COLUMN),
        f64x2(ay, by),
      )
      const up = f64x2.mul(v128.load64_splat(column, AXES + 2 * COLUMN), f64x2(az, bz))
      v128.store(POINTS + i * POINT_BYTES, f64x2.add(f64x2.add(across, up), middle))
    }
    weigh(points)
    for (let i = 0, column = 8 * first; i < points; i++, column += 8) {
      const value = valueAt(POINTS + i * POINT_BYTES, grid, columns, rows)
      v128.store64_lane(column, value, 0, CENTRED)
      v128.store64_lane(column, value, 1, CENTRED + COLUMN)
    }
  }
}
