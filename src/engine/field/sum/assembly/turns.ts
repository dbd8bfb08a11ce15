// Sine and cosine of a phase in turns. With x the phase less its nearest whole number, S = √2 sin πx and
// C = √2 cos πx are short minimax polynomials, and then cos 2πx = 1 − S² and sin 2πx = S·C.

function step32(sum: v128, x: v128, coefficient: f32): v128 {
  return f32x4.add(f32x4.mul(sum, x), f32x4.splat(coefficient))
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

/** Good to 1e-6. */
export function halfSine32(x: v128, square: v128): v128 {
  let sum = step32(f32x4.splat(-0.7843740114683868), square, 3.5947880699766444)
  sum = step32(sum, square, -7.307443420217016)
  return f32x4.mul(step32(sum, square, 4.442867902997845), x)
}

/** Good to 1e-5. */
export function halfCosine32(square: v128): v128 {
  let sum = step32(f32x4.splat(-1.7283485928301587), square, 5.715238368769516)
  sum = step32(sum, square, -6.977642054345195)
  return step32(sum, square, 1.4142040804345724)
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
