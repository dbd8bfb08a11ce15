// The two ends of a non-uniform FFT: spreading sources onto a grid, and reading directions off one.
// A grid holds one complex f64 a cell, row by row. A grid of one row stands for a line.
import { add64 } from './columns'
import { AXES, CENTRED, COLUMN, SOURCE_NUMBERS, TAP_POLYNOMIALS, TAP_TERMS, TAP_WEIGHTS, TAPS } from './layout'
import { phasor } from './turns'

function everyOtherTerm(at: usize, square: v128): v128 {
  let sum = f64x2.add(f64x2.mul(v128.load(at, 128), square), v128.load(at, 96))
  sum = f64x2.add(f64x2.mul(sum, square), v128.load(at, 64))
  sum = f64x2.add(f64x2.mul(sum, square), v128.load(at, 32))
  return f64x2.add(f64x2.mul(sum, square), v128.load(at))
}

/** The window is even, so a tap at t and its opposite at −t share their even and odd parts. */
function weighPair(tap: i32, t: v128, square: v128): void {
  const even = everyOtherTerm(TAP_POLYNOMIALS + 16 * TAP_TERMS * tap, square)
  const odd = f64x2.mul(t, everyOtherTerm(TAP_POLYNOMIALS + 16 * TAP_TERMS * tap + 16, square))
  v128.store(TAP_WEIGHTS + 16 * tap, f64x2.add(even, odd))
  v128.store(TAP_WEIGHTS + 16 * (TAPS - 1 - tap), f64x2.sub(even, odd))
}

/** Fills TAP_WEIGHTS for a point given in cells, and returns the offset in bytes of the first cell that it covers. */
function weigh(point: v128, columns: i32, flat: bool): usize {
  const cell = f64x2.floor(point)
  const t = f64x2.sub(f64x2.sub(point, cell), f64x2.splat(0.5))
  const square = f64x2.mul(t, t)
  weighPair(0, t, square)
  weighPair(1, t, square)
  weighPair(2, t, square)
  weighPair(3, t, square)
  weighPair(4, t, square)
  const column = max(0, <i32>f64x2.extract_lane(cell, 0) - (TAPS / 2 - 1))
  const row = flat ? max(0, <i32>f64x2.extract_lane(cell, 1) - (TAPS / 2 - 1)) : 0
  return 16 * (row * columns + column)
}

function weightX(tap: i32): v128 {
  return v128.load64_splat(TAP_WEIGHTS + 16 * tap)
}

function weightY(tap: i32): v128 {
  return v128.load64_splat(TAP_WEIGHTS + 16 * tap + 8)
}

function spreadFive(at: usize, tap: i32, value: v128): void {
  add64(at + 16 * tap, f64x2.mul(value, weightX(tap)))
  add64(at + 16 * (tap + 1), f64x2.mul(value, weightX(tap + 1)))
  add64(at + 16 * (tap + 2), f64x2.mul(value, weightX(tap + 2)))
  add64(at + 16 * (tap + 3), f64x2.mul(value, weightX(tap + 3)))
  add64(at + 16 * (tap + 4), f64x2.mul(value, weightX(tap + 4)))
}

/** Adds sources, whose x and y are in cells, to the grid. */
export function spread(sources: usize, count: i32, grid: usize, columns: i32, rows: i32): void {
  const flat = rows > 1
  const rowTaps = flat ? TAPS : 1
  for (let n = 0; n < count; n++, sources += 8 * SOURCE_NUMBERS) {
    const weight = f64x2.mul(phasor(load<f64>(sources, 24)), v128.load64_splat(sources, 32))
    let at = grid + weigh(v128.load(sources), columns, flat)
    for (let tap = 0; tap < rowTaps; tap++, at += 16 * columns) {
      const value = flat ? f64x2.mul(weight, weightY(tap)) : weight
      spreadFive(at, 0, value)
      spreadFive(at, 5, value)
    }
  }
}

function weighed(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y))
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
  const flat = rows > 1
  const rowTaps = flat ? TAPS : 1
  const middle = f64x2(columns >> 1, rows >> 1)
  for (let column: usize = 0; column < <usize>(8 * directions); column += 8) {
    const across = weighed(
      v128.load64_splat(column, AXES),
      f64x2(ax, bx),
      v128.load64_splat(column, AXES + COLUMN),
      f64x2(ay, by),
    )
    const point = f64x2.add(across, f64x2.mul(v128.load64_splat(column, AXES + 2 * COLUMN), f64x2(az, bz)))
    let at = grid + weigh(f64x2.add(point, middle), columns, flat)
    const x0 = weightX(0)
    const x1 = weightX(1)
    const x2 = weightX(2)
    const x3 = weightX(3)
    const x4 = weightX(4)
    const x5 = weightX(5)
    const x6 = weightX(6)
    const x7 = weightX(7)
    const x8 = weightX(8)
    const x9 = weightX(9)
    let sum = f64x2.splat(0)
    for (let tap = 0; tap < rowTaps; tap++, at += 16 * columns) {
      let row = weighed(v128.load(at), x0, v128.load(at, 16), x1)
      row = f64x2.add(row, weighed(v128.load(at, 32), x2, v128.load(at, 48), x3))
      row = f64x2.add(row, weighed(v128.load(at, 64), x4, v128.load(at, 80), x5))
      row = f64x2.add(row, weighed(v128.load(at, 96), x6, v128.load(at, 112), x7))
      row = f64x2.add(row, weighed(v128.load(at, 128), x8, v128.load(at, 144), x9))
      sum = flat ? f64x2.add(sum, f64x2.mul(row, weightY(tap))) : row
    }
    v128.store64_lane(column, sum, 0, CENTRED)
    v128.store64_lane(column, sum, 1, CENTRED + COLUMN)
  }
}
