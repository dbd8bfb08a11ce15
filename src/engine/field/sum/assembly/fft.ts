// A pruned FFT: only the occupied columns go in, and only the visible frequencies come out.
import { FFT_BATCH } from './layout'
import { phasor } from './turns'

function times(a: v128, twiddle: v128): v128 {
  const swapped = v128.xor(v128.shuffle<f64>(a, a, 1, 0), f64x2(-0.0, 0))
  return f64x2.add(
    f64x2.mul(a, v128.shuffle<f64>(twiddle, twiddle, 0, 0)),
    f64x2.mul(swapped, v128.shuffle<f64>(twiddle, twiddle, 1, 1)),
  )
}

function reversed(index: u32, size: i32): u32 {
  index = ((index & 0x55555555) << 1) | ((index >> 1) & 0x55555555)
  index = ((index & 0x33333333) << 2) | ((index >> 2) & 0x33333333)
  index = ((index & 0x0f0f0f0f) << 4) | ((index >> 4) & 0x0f0f0f0f)
  return bswap<u32>(index) >> (32 - ctz(size))
}

/** Radix 2, in place, on `size` rows of `width` bytes that start in bit-reversed order. */
function butterflies(work: usize, size: i32, width: usize, twiddles: usize): void {
  for (let half = 1; half < size; half <<= 1) {
    const gap = half * width
    const twiddleStep = 16 * (size / (2 * half))
    for (let start = work, end = work + size * width; start < end; start += 2 * gap) {
      for (let row = start, turn = twiddles; row < start + gap; row += width, turn += twiddleStep) {
        const twiddle = v128.load(turn)
        for (let at = row; at < row + width; at += 16) {
          const a = v128.load(at)
          const b = times(v128.load(at + gap), twiddle)
          v128.store(at, f64x2.add(a, b))
          v128.store(at + gap, f64x2.sub(a, b))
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
