import { AXES, COLUMN, NARROW_AXES } from './layout'

export function add64(at: usize, value: v128): void {
  v128.store(at, f64x2.add(v128.load(at), value))
}

/** Adds four f32 to four f64. */
export function addWidened(at: usize, value: v128): void {
  add64(at, f64x2.promote_low_f32x4(value))
  add64(at + 16, f64x2.promote_low_f32x4(v128.shuffle<f64>(value, value, 1, 1)))
}

/** Four f64 as four f32. */
export function narrow(low: v128, high: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2)
}

export function loadNarrowed(at: usize): v128 {
  return narrow(v128.load(at), v128.load(at, 16))
}

export function dot32(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by)), f32x4.mul(az, bz))
}

/** r̂·(x, y, z) for the two directions that start `at` bytes into their columns. */
export function alongSight(at: usize, x: v128, y: v128, z: v128): v128 {
  const flat = f64x2.add(f64x2.mul(v128.load(at, AXES), x), f64x2.mul(v128.load(at, AXES + COLUMN), y))
  return f64x2.add(flat, f64x2.mul(v128.load(at, AXES + 2 * COLUMN), z))
}

export function narrowAxes(directions: i32): void {
  for (let column: usize = 0; column < <usize>(9 * COLUMN); column += COLUMN) {
    for (let m = 0; m < directions; m += 4) {
      v128.store(column + 4 * m, loadNarrowed(AXES + column + 8 * m), NARROW_AXES)
    }
  }
}

/** ax + by and ax − by. */
export function both(a: v128, x: v128, b: v128, y: v128): v128 {
  return f32x4.add(f32x4.mul(a, x), f32x4.mul(b, y))
}

export function difference(a: v128, x: v128, b: v128, y: v128): v128 {
  return f32x4.sub(f32x4.mul(a, x), f32x4.mul(b, y))
}
