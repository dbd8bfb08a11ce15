// A complex matrix product in tiles of four rows by four runs, which just fill the vector registers.

/**
 * out[run][row] = Σₙ terms[row][n] · errors[run][n], for four runs.
 * `terms`: for each tile of four rows, for each element, four real parts and then four imaginary ones.
 * `errors`: for each element, the real and imaginary part in each of the four runs.
 * `out`: for each tile, for each run, four real parts and then four imaginary ones.
 */
export function multiply(terms: usize, tiles: i32, errors: usize, count: i32, out: usize): void {
  const end = errors + <usize>count * 32
  for (let tile = 0; tile < tiles; tile++, out += 128) {
    let re0 = f32x4.splat(0)
    let im0 = re0
    let re1 = re0
    let im1 = re0
    let re2 = re0
    let im2 = re0
    let re3 = re0
    let im3 = re0
    for (let at = errors; at < end; at += 32, terms += 32) {
      const re = v128.load(terms)
      const im = v128.load(terms, 16)
      re0 = f32x4.add(re0, realPart(re, im, at))
      im0 = f32x4.add(im0, imaginaryPart(re, im, at))
      re1 = f32x4.add(re1, realPart(re, im, at + 8))
      im1 = f32x4.add(im1, imaginaryPart(re, im, at + 8))
      re2 = f32x4.add(re2, realPart(re, im, at + 16))
      im2 = f32x4.add(im2, imaginaryPart(re, im, at + 16))
      re3 = f32x4.add(re3, realPart(re, im, at + 24))
      im3 = f32x4.add(im3, imaginaryPart(re, im, at + 24))
    }
    v128.store(out, re0)
    v128.store(out, im0, 16)
    v128.store(out, re1, 32)
    v128.store(out, im1, 48)
    v128.store(out, re2, 64)
    v128.store(out, im2, 80)
    v128.store(out, re3, 96)
    v128.store(out, im3, 112)
  }
}

function realPart(re: v128, im: v128, factor: usize): v128 {
  return f32x4.sub(f32x4.mul(re, v128.load32_splat(factor)), f32x4.mul(im, v128.load32_splat(factor, 4)))
}

function imaginaryPart(re: v128, im: v128, factor: usize): v128 {
  return f32x4.add(f32x4.mul(re, v128.load32_splat(factor, 4)), f32x4.mul(im, v128.load32_splat(factor)))
}
