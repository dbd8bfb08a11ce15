// A pruned FFT: only the occupied columns go in, and only the visible frequencies come out.
import { FFT_BATCH } from './layout'
import { phasor } from './turns'

function times(a: v128, twiddle: v128): v128 {
  return f64x2.add(
    f64x2.mul(a, v128.shuffle<f64>(twiddle, twiddle, 0, 0)),
    f64x2.mul(timesJ(a), v128.shuffle<f64>(twiddle, twiddle, 1, 1)),
  )
}

function reversed(index: u32, size: i32): u32 {
  index = ((index & 0x55555555) << 1) | ((index >> 1) & 0x55555555)
  index = ((index & 0x33333333) << 2) | ((index >> 2) & 0x33333333)
  index = ((index & 0x0f0f0f0f) << 4) | ((index >> 4) & 0x0f0f0f0f)
  return bswap<u32>(index) >> (32 - ctz(size))
}

function timesJ(a: v128): v128 {
  return v128.xor(v128.shuffle<f64>(a, a, 1, 0), f64x2(-0.0, 0))
}

/** In place, on `size` rows of `width` bytes that start in bit-reversed order. Each pass does two stages of radix 2. */
function butterflies(work: usize, size: i32, width: usize, twiddles: usize): void {
  const end = work + size * width
  let quarter = 1
  if (ctz(size) & 1) {
    for (let row = work; row < end; row += 2 * width) {
      for (let at = row; at < row + width; at += 16) {
        const a = v128.load(at)
        const b = v128.load(at + width)
        v128.store(at, f64x2.add(a, b))
        v128.store(at + width, f64x2.sub(a, b))
      }
    }
    quarter = 2
  }
  for (; quarter < size; quarter <<= 2) {
    const gap = quarter * width
    const twiddleStep = 16 * (size / (4 * quarter))
    for (let start = work; start < end; start += 4 * gap) {
      for (let row = start, turn = 0; row < start + gap; row += width, turn += twiddleStep) {
        const once = v128.load(twiddles + turn)
        const twice = v128.load(twiddles + 2 * turn)
        const thrice = times(once, twice)
        for (let at = row; at < row + width; at += 16) {
          const a = v128.load(at)
          const b = times(v128.load(at + gap), twice)
          const c = times(v128.load(at + 2 * gap), once)
          const d = times(v128.load(at + 3 * gap), thrice)
          const turned = timesJ(f64x2.sub(c, d))
          v128.store(at, f64x2.add(f64x2.add(a, b), f64x2.add(c, d)))
          v128.store(at + gap, f64x2.add(f64x2.sub(a, b), turned))
          v128.store(at + 2 * gap, f64x2.sub(f64x2.add(a, b), f64x2.add(c, d)))
          v128.store(at + 3 * gap, f64x2.sub(f64x2.sub(a, b), turned))
        }
      }
    }
  }
}

/**
 * to[c][m] = scale[m] Σₗ from[l][c] exp(+j2π·lm/size), where l and m count from the middle of their `rows` and `kept`
 * values. The result is transposed, so a second call does the other axis.
 * `work` needs 16·size·(½ + the lesser of `columns` and FFT_BATCH) bytes.
 */
export function transformColumns(
  from: usize,
  rows: i32,
  columns: i32,
  size: i32,
  kept: i32,
  scale: usize,
  to: usize,
  work: usize,
): void {
  const twiddles = work
  for (let i = 0; i < size / 2; i++) v128.store(twiddles + 16 * i, phasor(<f64>i / size))
  work += 8 * size
  for (let first = 0; first < columns; first += FFT_BATCH) {
    const width: usize = 16 * min(FFT_BATCH, columns - first)
    memory.fill(work, 0, size * width)
    for (let row = 0; row < rows; row++) {
      const source = from + 16 * (row * columns + first)
      const target = work + width * reversed((row - (rows >> 1)) & (size - 1), size)
      for (let at: usize = 0; at < width; at += 16) v128.store(target + at, v128.load(source + at))
    }
    butterflies(work, size, width, twiddles)
    for (let m = 0; m < kept; m++) {
      const source = work + width * ((m - (kept >> 1)) & (size - 1))
      const factor = v128.load64_splat(scale + 8 * m)
      for (let at: usize = 0, target = to + 16 * (first * kept + m); at < width; at += 16, target += 16 * kept) {
        v128.store(target, f64x2.mul(v128.load(source + at), factor))
      }
    }
  }
}
