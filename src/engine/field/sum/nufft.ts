// The array factor of sources in a plane, F(u, v) = Σ cₙ exp(j2π(u xₙ + v yₙ)), by a type-3 non-uniform FFT.
// Along each axis: spread the sources onto an even grid with a window φ, transform it to F at even steps Δ in u,
// and interpolate between those with φ again. Each use of φ is undone by dividing by its transform φ̂.
// The window is Barnett's "exponential of a semicircle". The result is good to about 1e-7 of the largest |F|.
import { gaussLegendre } from '../../maths/gaussLegendre'
import { chebyshevNodes, polynomialAt, polynomialThrough } from '../../maths/polynomial'
import { TWO_PI } from '../../units'
import { scale } from '../../vector'
import { BLOCK, FFT_BATCH, SOURCE_NUMBERS, TAP_POLYNOMIALS, TAP_TERMS, TAPS } from './assembly/layout'
import { heap, kernel, resident, scratch } from './kernel'
import { COST, once } from './part'
import { AMPLITUDE, type Box, countOf, offsetIn, PHASE, type Sources } from './sources'

const OVERSAMPLING = 1.6
/** The highest frequency that passes through the window, in turns a cell. */
const PASSBAND = 1 / (2 * OVERSAMPLING)
const SHARPNESS = 0.97 * Math.PI * TAPS * (1 - PASSBAND)
const GAIN_TERMS = 12
const GAIN_POINTS = 48
const COMPLEX_BYTES = 16
const MOST_BYTES = 1e9
const OVERHEAD_NS = 30_000
/** An axis shorter than this, in wavelengths, changes no phase by as much as 2e-7. */
export const NO_EXTENT = 3e-8

/** φ(t) = exp(β(√(1 − (2t/TAPS)²) − 1)), with t in cells. */
const taper = (t: number): number => Math.exp(SHARPNESS * (Math.sqrt(1 - ((2 * t) / TAPS) ** 2) - 1))

/** Gives the kernel φ, and returns 1/φ̂(ξ) as a polynomial in ξ². */
const prepareWindow = once((): number[] => {
  const offsets = chebyshevNodes(TAP_TERMS).map((node) => node / 2)
  for (let tap = 0; tap < TAPS / 2; tap++) {
    const values = offsets.map((offset) => taper(tap - (TAPS - 1) / 2 - offset))
    const doubled = polynomialThrough(offsets, values).flatMap((term) => [term, term])
    heap().set(doubled, TAP_POLYNOMIALS / 8 + 2 * TAP_TERMS * tap)
  }
  const { nodes, weights } = gaussLegendre(GAIN_POINTS, 0, TAPS / 2)
  const transform = (xi: number): number =>
    2 * nodes.reduce((sum, t, i) => sum + weights[i] * taper(t) * Math.cos(TWO_PI * xi * t), 0)
  const squares = chebyshevNodes(GAIN_TERMS).map((node) => (PASSBAND ** 2 * (node + 1)) / 2)
  return polynomialThrough(
    squares,
    squares.map((square) => 1 / transform(Math.sqrt(square))),
  )
})

interface AxisPlan {
  /** Δ, the step in the direction cosine. */
  step: number
  /** The cells that the sources touch, the length of the FFT, and the steps kept of it. */
  cells: number
  size: number
  kept: number
}

const POINT_AXIS: AxisPlan = { step: 1, cells: 1, size: 1, kept: 1 }

function planAxis(half: number): AxisPlan {
  const step = Math.min(1, PASSBAND / half)
  const kept = 2 * Math.ceil(1 / step) + TAPS + 1
  const size = 2 ** Math.ceil(Math.log2(Math.max(OVERSAMPLING * kept, (TAPS + 3) / (1 - 2 * PASSBAND))))
  return { step, size, kept, cells: 2 * Math.ceil(half * step * size) + TAPS + 1 }
}

const planAxes = ({ half }: Box): AxisPlan[] => [
  planAxis(half[0]),
  half[1] < NO_EXTENT ? POINT_AXIS : planAxis(half[1]),
]

/** In bytes: the spread grid, the result of the first pass, the result, and the FFT's own room. */
function areasOf([x, y]: AxisPlan[]): number[] {
  const work = Math.max(x.size * (Math.min(FFT_BATCH, y.kept) + 1), y.size * (FFT_BATCH + 1))
  return [x.cells * y.cells, x.cells * y.kept, x.kept * y.kept, work].map((cells) => COMPLEX_BYTES * cells)
}

/** What `copies` transforms of `count` sources in this box cost. They are never cheapest if they would not fit. */
export function nufftCost(box: Box, count: number, copies: number): { setUpNs: number; directionNs: number } {
  const [x, y] = planAxes(box)
  const [cells, halfway, result, work] = areasOf([x, y])
  const butterflies = (x.cells * y.size * Math.log2(y.size) + y.kept * x.size * Math.log2(x.size)) / 2
  const each = OVERHEAD_NS + count * COST.spreading + butterflies * COST.butterfly
  return {
    setUpNs: cells + halfway + 2 * copies * result + work > MOST_BYTES ? Infinity : copies * each,
    directionNs: copies * (y === POINT_AXIS ? COST.lineInterpolation : COST.interpolation),
  }
}

/**
 * Transforms sources on the first two axes of their box, as if they had no height, with each amplitude times its
 * `share`. What it returns writes their factor about the box's centre to CENTRED.
 */
export function createNufft(sources: Sources, box: Box, share?: (n: number) => number): (directions: number) => void {
  const gain = prepareWindow()
  const [x, y] = planAxes(box)
  const flat = y !== POINT_AXIS
  const sizes = [...areasOf([x, y]), 8 * SOURCE_NUMBERS * BLOCK, 8 * Math.max(x.kept, y.kept)]
  const [cells, halfway, result, work, batch, gains] = scratch(...sizes)
  const memory = heap()

  memory.fill(0, cells / 8, cells / 8 + 2 * x.cells * y.cells)
  for (let first = 0; first < countOf(sources); first += BLOCK) {
    const count = Math.min(BLOCK, countOf(sources) - first)
    for (let n = first, at = batch / 8; n < first + count; n++, at += SOURCE_NUMBERS) {
      const turnsX = x.step * offsetIn(box, 0, sources, n)
      const turnsY = y.step * offsetIn(box, 1, sources, n)
      const undone = polynomialAt(gain, turnsX * turnsX) * (flat ? polynomialAt(gain, turnsY * turnsY) : 1)
      memory[at] = turnsX * x.size + (x.cells >> 1)
      memory[at + 1] = turnsY * y.size + (y.cells >> 1)
      memory[at + PHASE] = sources[SOURCE_NUMBERS * n + PHASE]
      memory[at + AMPLITUDE] = sources[SOURCE_NUMBERS * n + AMPLITUDE] * (share ? share(n) : 1) * undone
    }
    kernel().spread(batch, count, cells, x.cells, y.cells)
  }

  const transform = (axis: AxisPlan, from: number, columns: number, to: number): void => {
    for (let m = 0; m < axis.kept; m++)
      memory[gains / 8 + m] = polynomialAt(gain, ((m - (axis.kept >> 1)) / axis.size) ** 2)
    kernel().transformColumns(from, axis.cells, columns, axis.size, axis.kept, gains, to, work)
  }
  if (flat) transform(y, cells, x.cells, halfway)
  transform(x, flat ? halfway : cells, y.kept, result)

  const grid = memory.slice(result / 8, result / 8 + 2 * x.kept * y.kept)
  const [ax, ay, az] = scale(box.axes[0], 1 / x.step)
  const [bx, by, bz] = scale(box.axes[1], 1 / y.step)
  return (directions) => kernel().interpolate(resident(grid), x.kept, y.kept, ax, ay, az, bx, by, bz, directions)
}
