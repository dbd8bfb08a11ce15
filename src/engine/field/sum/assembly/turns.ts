// Sine and cosine of a phase in turns. With x the phase less its nearest whole number, S = √2 sin πx and
// C = √2 cos πx are short minimax polynomials, and then cos 2πx = 1 − S² and sin 2πx = S·C.

function monicCubic(x: v128, a: f32, b: f32, c: f32): v128 {
  const quadratic = f32x4.add(f32x4.mul(f32x4.add(x, f32x4.splat(a)), x), f32x4.splat(b))
  return f32x4.add(f32x4.mul(quadratic, x), f32x4.splat(c))
}

function step64(sum: v128, x: v128, coefficient: f64): v128 {
  return f64x2.add(f64x2.mul(sum, x), f64x2.splat(coefficient))
}

export function fraction32(turns: v128): v128 {
  return f32x4.sub(turns, f32x4.nearest(turns))
}

export function fraction64(turns: v128): v128 {
  return f64x2.sub(turns, f64x2.nearest(turns))
}

// In f32 the leading coefficients are left for the caller to put back, which a sum need do only once.
export const SINE_SQUARED_SCALE: f32 = 0.61524259
export const SINE_COSINE_SCALE: f32 = 1.355671719

/** A multiple of S, good to 1e-6. */
export function halfSine32(x: v128, square: v128): v128 {
  return f32x4.mul(monicCubic(square, -4.58300252, 9.31627427, -5.6642212), x)
}

/** A multiple of C, good to 1e-5. */
export function halfCosine32(square: v128): v128 {
  return monicCubic(square, -3.30676253, 4.03717287, -0.81824007)
}

/** Good to 2e-11. */
export function halfSine64(x: v128, square: v128): v128 {
  let sum = step64(f64x2.splat(-0.009900202487870047), square, 0.1160096781659945)
  sum = step64(sum, square, -0.84746380722504)
  sum = step64(sum, square, 3.6064748105533866)
  sum = step64(sum, square, -7.308249445083774)
  return f64x2.mul(step64(sum, square, 4.442882937668989), x)
}

/** Good to 2e-12. */
export function halfCosine64(square: v128): v128 {
  let sum = step64(f64x2.splat(0.002602184050147116), square, -0.0364532507753097)
  sum = step64(sum, square, 0.3328004336876518)
  sum = step64(sum, square, -1.8883460768244689)
  sum = step64(sum, square, 5.739885708320898)
  sum = step64(sum, square, -6.978864199223507)
  return step64(sum, square, 1.414213562372039)
}

/** cos and sin of one phase, as the two lanes of a vector. */
export function phasor(turns: f64): v128 {
  const x = f64x2.splat(turns - nearest(turns))
  const square = f64x2.mul(x, x)
  const sine = f64x2.extract_lane(halfSine64(x, square), 0)
  return f64x2(1 - sine * sine, sine * f64x2.extract_lane(halfCosine64(square), 0))
}
