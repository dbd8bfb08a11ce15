// Σ w g(t̂) exp(−jk(r − R))/r in single precision, four points at a time, with g read from a table.
// Lengths are in wavelengths from the array's centre, and R is the point's distance from there.

const ELEMENT_BYTES = 80
const NEAREST: f32 = <f32>(0.25 / Math.PI)
/** Keeps a point in an element's own plane in front of it, whatever the rounding. */
const HORIZON: f32 = -1e-6

/** For each of four points: its table cell, its place across and up that cell, and Re and Im of its factor. */
const LANES = memory.data(80, 16)

export function heapBase(): usize {
  return (__heap_base + 15) & ~15
}

/** sin(2πt), to 1e-6: t is folded into a quarter turn, then an odd polynomial. */
function sinTurns(turns: v128): v128 {
  const t = f32x4.sub(turns, f32x4.nearest(turns))
  const size = f32x4.abs(t)
  const folded = f32x4.pmin(size, f32x4.sub(f32x4.splat(0.5), size))
  const x = f32x4.mul(v128.or(folded, v128.and(t, f32x4.splat(-0.0))), f32x4.splat(<f32>(2 * Math.PI)))
  const xx = f32x4.mul(x, x)
  let series = f32x4.splat(2.6019031e-6)
  series = f32x4.add(f32x4.mul(series, xx), f32x4.splat(-1.9807419e-4))
  series = f32x4.add(f32x4.mul(series, xx), f32x4.splat(8.3330255e-3))
  series = f32x4.add(f32x4.mul(series, xx), f32x4.splat(-0.16666657))
  return f32x4.add(x, f32x4.mul(f32x4.mul(series, xx), x))
}

function mix(a: v128, b: v128, share: v128): v128 {
  return f32x4.add(a, f32x4.mul(f32x4.sub(b, a), share))
}

/** The vector of three numbers at `at`, times x, y and z. */
function dot(at: usize, x: v128, y: v128, z: v128): v128 {
  const xy = f32x4.add(f32x4.mul(v128.load32_splat(at), x), f32x4.mul(v128.load32_splat(at, 4), y))
  return f32x4.add(xy, f32x4.mul(v128.load32_splat(at, 8), z))
}

/** Adds one element's term to one point's sums. */
function addTerm(lane: usize, rowBytes: usize, element: usize, scalar: bool, sum: usize): void {
  const cell = <usize>load<u32>(lane)
  const across = v128.load32_splat(lane, 16)
  const low = mix(v128.load(cell), v128.load(cell, 16), across)
  const high = mix(v128.load(cell + rowBytes), v128.load(cell + rowBytes, 16), across)
  let g = mix(low, high, v128.load32_splat(lane, 32))
  if (!scalar) {
    const x = f32x4.mul(v128.load(element, 32), v128.shuffle<f32>(g, g, 0, 0, 0, 0))
    const y = f32x4.mul(v128.load(element, 48), v128.shuffle<f32>(g, g, 1, 1, 1, 1))
    const z = f32x4.mul(v128.load(element, 64), v128.shuffle<f32>(g, g, 2, 2, 2, 2))
    g = f32x4.add(f32x4.add(x, y), z)
  }
  v128.store(sum, f32x4.add(v128.load(sum), f32x4.mul(g, v128.load32_splat(lane, 48))))
  v128.store(sum, f32x4.add(v128.load(sum, 16), f32x4.mul(g, v128.load32_splat(lane, 64))), 16)
}

/**
 * `points` holds four x, four y, four z and four R in turn, `quads` times. An element is five groups of four numbers:
 * its position and |p|²; its amplitude and phase in turns; then its local x, y and z axes, each ending in a zero.
 * `sums` holds four real parts and four imaginary parts a point.
 */
export function addElements(
  points: usize,
  quads: i32,
  elements: usize,
  count: i32,
  table: usize,
  side: i32,
  scalar: bool,
  addedTurns: f32,
  sums: usize,
): void {
  const rowBytes = <usize>(16 * side)
  const one = f32x4.splat(1)
  const half = f32x4.splat(<f32>(side - 1) / 2)
  for (let element = elements; element < elements + count * ELEMENT_BYTES; element += ELEMENT_BYTES) {
    const phase = f32x4.splat(load<f32>(element, 20) + addedTurns)
    for (let quad = 0; quad < quads; quad++) {
      const at = points + 64 * quad
      const x = v128.load(at)
      const y = v128.load(at, 16)
      const z = v128.load(at, 32)
      const range = v128.load(at, 48)
      const dx = f32x4.sub(x, v128.load32_splat(element))
      const dy = f32x4.sub(y, v128.load32_splat(element, 4))
      const dz = f32x4.sub(z, v128.load32_splat(element, 8))
      const r = f32x4.sqrt(f32x4.add(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)), f32x4.mul(dz, dz)))
      const held = f32x4.pmax(r, f32x4.splat(NEAREST))

      // R − r as (2 P·p − |p|²)/(R + r), which keeps its digits far from the array.
      const along = dot(element, x, y, z)
      const squares = f32x4.sub(f32x4.add(along, along), v128.load32_splat(element, 12))
      const lead = v128.bitselect(f32x4.div(squares, f32x4.add(range, held)), f32x4.sub(range, held), f32x4.eq(r, held))
      const turns = f32x4.add(lead, phase)
      const size = f32x4.div(v128.load32_splat(element, 16), held)
      const re = f32x4.mul(size, sinTurns(f32x4.add(turns, f32x4.splat(0.25))))
      const im = f32x4.mul(size, sinTurns(turns))

      // The table's coordinates are (u, v)/(1 + |w|), and its second half is for w < 0.
      const w = dot(element + 64, dx, dy, dz)
      const shrink = f32x4.div(f32x4.splat(0.99999), f32x4.add(f32x4.add(r, f32x4.abs(w)), f32x4.splat(1e-20)))
      const s = f32x4.mul(f32x4.add(f32x4.mul(dot(element + 32, dx, dy, dz), shrink), one), half)
      const t = f32x4.mul(f32x4.add(f32x4.mul(dot(element + 48, dx, dy, dz), shrink), one), half)
      const column = f32x4.floor(s)
      const row = f32x4.floor(t)
      const behind = v128.and(f32x4.lt(w, f32x4.mul(r, f32x4.splat(HORIZON))), i32x4.splat(side * side))
      const node = i32x4.trunc_sat_f32x4_s(f32x4.add(f32x4.mul(row, f32x4.splat(<f32>side)), column))
      const cell = i32x4.add(i32x4.shl(i32x4.add(node, behind), 4), i32x4.splat(<i32>table))
      v128.store(LANES, cell)
      v128.store(LANES, f32x4.sub(s, column), 16)
      v128.store(LANES, f32x4.sub(t, row), 32)
      v128.store(LANES, re, 48)
      v128.store(LANES, im, 64)
      for (let n = 0; n < 4; n++) addTerm(LANES + 4 * n, rowBytes, element, scalar, sums + 128 * quad + 32 * n)
    }
  }
}
