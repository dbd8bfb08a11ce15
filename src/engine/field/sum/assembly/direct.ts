// The array factor Σ aₙ exp(j2π(r̂·pₙ + phaseₙ)), term by term, with one direction in each lane.
import { add64, addWidened, alongSight, dot32 } from './columns'
import { CENTRED, COLUMN, FACTOR, NARROW_AXES, OVERRUN, SOURCE_NUMBERS } from './layout'
import {
  fraction32,
  fraction64,
  halfCosine32,
  halfCosine64,
  halfSine32,
  halfSine64,
  SINE_COSINE_SCALE,
  SINE_SQUARED_SCALE,
} from './turns'

/** An f32 sum is handed on to f64 after this many terms, before its rounding builds up. */
const RUN = 128

function narrowTurns(source: usize, column: usize): v128 {
  const lead = dot32(
    v128.load(column, NARROW_AXES),
    v128.load(column, NARROW_AXES + COLUMN),
    v128.load(column, NARROW_AXES + 2 * COLUMN),
    v128.load32_splat(source),
    v128.load32_splat(source, 4),
    v128.load32_splat(source, 8),
  )
  return fraction32(f32x4.add(lead, v128.load32_splat(source, 12)))
}

/** Σ a cos = Σ a − Σ aS², and Σ a sin = Σ aSC. */
function addRun(m: i32, total: f64, squares: v128, products: v128): void {
  const fall = f32x4.mul(squares, f32x4.splat(SINE_SQUARED_SCALE))
  addWidened(CENTRED + 8 * m, f32x4.sub(f32x4.splat(<f32>total), fall))
  addWidened(CENTRED + COLUMN + 8 * m, f32x4.mul(products, f32x4.splat(SINE_COSINE_SCALE)))
}

/** Adds f32 sources to CENTRED. Two vectors go through together, so that one's waiting hides the other's. */
export function addNarrow(sources: usize, count: i32, directions: i32): void {
  const stride = 4 * SOURCE_NUMBERS
  for (let first = 0; first < count; first += RUN) {
    const start = sources + first * stride
    const end = start + min(RUN, count - first) * stride
    let total: f64 = 0
    for (let at = start; at < end; at += stride) total += load<f32>(at, 16)
    for (let m = 0; m < directions; m += 8) {
      let squaresA = f32x4.splat(0)
      let squaresB = squaresA
      let productsA = squaresA
      let productsB = squaresA
      let at = start
      do {
        const a = narrowTurns(at, 4 * m)
        const b = narrowTurns(at, 4 * m + 16)
        const squareA = f32x4.mul(a, a)
        const squareB = f32x4.mul(b, b)
        const sineA = halfSine32(a, squareA)
        const sineB = halfSine32(b, squareB)
        const scaledA = f32x4.mul(v128.load32_splat(at, 16), sineA)
        const scaledB = f32x4.mul(v128.load32_splat(at, 16), sineB)
        squaresA = f32x4.add(squaresA, f32x4.mul(scaledA, sineA))
        squaresB = f32x4.add(squaresB, f32x4.mul(scaledB, sineB))
        productsA = f32x4.add(productsA, f32x4.mul(scaledA, halfCosine32(squareA)))
        productsB = f32x4.add(productsB, f32x4.mul(scaledB, halfCosine32(squareB)))
        at += stride
      } while (at < end)
      addRun(m, total, squaresA, productsA)
      addRun(m + 4, total, squaresB, productsB)
    }
  }
}

/** Adds f64 sources to FACTOR. At a finite `range` a term is (R/r) exp(−j2π(r − R)), with r at least λ/4π. */
export function addWide(sources: usize, count: i32, directions: i32, range: f64): void {
  const near = range < Infinity
  const stride = 8 * SOURCE_NUMBERS
  const radius = f64x2.splat(range)
  const closest = f64x2.splat(0.25 / Math.PI)
  for (let at = sources, end = sources + count * stride; at < end; at += stride) {
    const px = v128.load64_splat(at)
    const py = v128.load64_splat(at, 8)
    const pz = v128.load64_splat(at, 16)
    const reach = f64x2.add(f64x2.add(f64x2.mul(px, px), f64x2.mul(py, py)), f64x2.mul(pz, pz))
    for (let column: usize = 0; column < <usize>(8 * directions); column += 16) {
      let lead = alongSight(column, px, py, pz)
      let amplitude = v128.load64_splat(at, 32)
      if (near) {
        // R − r as (R² − r²)/(R + r), which keeps its digits at a long range.
        const excess = f64x2.sub(f64x2.mul(f64x2.add(radius, radius), lead), reach)
        const r = f64x2.sqrt(f64x2.pmax(f64x2.sub(f64x2.mul(radius, radius), excess), f64x2.mul(closest, closest)))
        const sum = f64x2.add(radius, r)
        const inverse = f64x2.div(f64x2.splat(1), f64x2.mul(sum, r))
        lead = f64x2.pmin(f64x2.mul(f64x2.mul(excess, r), inverse), f64x2.sub(radius, closest))
        amplitude = f64x2.mul(f64x2.mul(amplitude, radius), f64x2.mul(sum, inverse))
      }
      const x = fraction64(f64x2.add(lead, v128.load64_splat(at, 24)))
      const square = f64x2.mul(x, x)
      const sine = halfSine64(x, square)
      const scaled = f64x2.mul(amplitude, sine)
      add64(FACTOR + column, f64x2.sub(amplitude, f64x2.mul(scaled, sine)))
      add64(FACTOR + COLUMN + column, f64x2.mul(scaled, halfCosine64(square)))
    }
  }
}

/** Moves CENTRED to FACTOR, with the phase of a centre at (cx, cy, cz), and leaves it zero. */
export function addCentred(cx: f64, cy: f64, cz: f64, directions: i32): void {
  for (let column: usize = 0; column < <usize>(8 * directions); column += 16) {
    const x = fraction64(alongSight(column, f64x2.splat(cx), f64x2.splat(cy), f64x2.splat(cz)))
    const square = f64x2.mul(x, x)
    const sine = halfSine64(x, square)
    const cos = f64x2.sub(f64x2.splat(1), f64x2.mul(sine, sine))
    const sin = f64x2.mul(sine, halfCosine64(square))
    const re = v128.load(column, CENTRED)
    const im = v128.load(column, CENTRED + COLUMN)
    add64(FACTOR + column, f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin)))
    add64(FACTOR + COLUMN + column, f64x2.add(f64x2.mul(re, sin), f64x2.mul(im, cos)))
  }
  memory.fill(CENTRED, 0, 8 * (directions + OVERRUN))
  memory.fill(CENTRED + COLUMN, 0, 8 * (directions + OVERRUN))
}
