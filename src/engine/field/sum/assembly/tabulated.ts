// Whole terms, for elements that each have their own orientation or their own line of sight, four directions at a time.
// The phase is worked out in f64 and the pattern is read from a table in f32: see patternTable.ts for its coordinates.
import { addWidened, alongSight, dot32, loadNarrowed, narrow } from './columns'
import { BLOCK, COLUMN, FACTOR, FIELD, LEFTOVERS, LINEAR, NARROW_AXES, ORIENTED_NUMBERS, VECTOR } from './layout'
import { fraction64, halfCosine32, halfSine32 } from './turns'

/** The horizon, lowered by f32's rounding so that a direction exactly on it is in front. */
const HORIZON: f32 = -3e-7
/** Nearer than this to local x, f32 cannot tell the direction of the classic polarisation. */
const NEAR_AXIS: f32 = 4e-3
/** Nearer than this share of the range to an element, f32 cannot tell the line of sight. */
const NEAR_ELEMENT: f64 = 0.01
const TINY: f32 = 1e-30

let table: usize = 0
let rows: i32 = 0
let quadrant: i32 = 0
let kind: i32 = 0
let halfSpace: bool = false
let hand: f32 = 0

export function useTable(at: usize, rowCount: i32, quadrantCount: i32, content: i32, half: bool, sense: f32): void {
  table = at
  rows = rowCount
  quadrant = quadrantCount
  kind = content
  halfSpace = half
  hand = sense
}

function splat(at: usize, index: i32): v128 {
  return f32x4.splat(<f32>load<f64>(at + 8 * index))
}

/** The observer's axis number `axis` on (x, y, z). */
function project(m: i32, axis: i32, x: v128, y: v128, z: v128): v128 {
  const at = NARROW_AXES + 3 * axis * COLUMN + 4 * m
  return dot32(v128.load(at), v128.load(at, COLUMN), v128.load(at, 2 * COLUMN), x, y, z)
}

function mix(a: v128, b: v128, share: v128): v128 {
  return f32x4.add(a, f32x4.mul(f32x4.sub(b, a), share))
}

function both(a: v128, x: v128, b: v128, y: v128): v128 {
  return f32x4.add(f32x4.mul(a, x), f32x4.mul(b, y))
}

function difference(a: v128, x: v128, b: v128, y: v128): v128 {
  return f32x4.sub(f32x4.mul(a, x), f32x4.mul(b, y))
}

/** The four numbers of a vector table, between four nodes. */
function readVector(node: i32, pitch: i32, across: v128, up: v128): v128 {
  const low = table + 16 * node
  const high = low + 16 * pitch
  return mix(mix(v128.load(low), v128.load(low, 16), across), mix(v128.load(high), v128.load(high, 16), across), up)
}

/** The four corners of a scalar table's cell. */
function readCorners(node: i32, pitch: i32): v128 {
  return v128.load64_lane(table + 4 * (node + pitch), v128.load64_zero(table + 4 * node), 1)
}

/**
 * Adds up to TABULATED_RUN oriented sources to FIELD, each times FACTOR if `factored`.
 * Returns how many terms it has left in LEFTOVERS for the caller.
 */
export function addTabulated(at: usize, count: i32, directions: i32, range: f64, factored: bool): i32 {
  const vector = kind === VECTOR
  const near = range < Infinity
  const zero = f32x4.splat(0)
  const one = f32x4.splat(1)
  const sign = f32x4.splat(-0.0)
  const pitch = 4 * quadrant + 1
  const radius = f64x2.splat(range)
  const lowest = f32x4.splat(halfSpace ? HORIZON : -Infinity)
  const largest = f32x4.splat(<f32>min(1 / NEAR_ELEMENT, 4 * Math.PI * range))
  const rowCount = f32x4.splat(<f32>rows)
  const quadrantCount = f32x4.splat(<f32>quadrant)
  const backRows = f32x4.splat(halfSpace ? 0 : <f32>(rows + 1))
  let left = 0
  for (let n = 0; n < count; n++, at += 8 * ORIENTED_NUMBERS) {
    const px = v128.load64_splat(at)
    const py = v128.load64_splat(at, 8)
    const pz = v128.load64_splat(at, 16)
    const phase = v128.load64_splat(at, 24)
    const reach = f64x2.add(f64x2.add(f64x2.mul(px, px), f64x2.mul(py, py)), f64x2.mul(pz, pz))
    const amplitude = splat(at, 4)
    const xx = splat(at, 5)
    const xy = splat(at, 6)
    const xz = splat(at, 7)
    const yx = splat(at, 8)
    const yy = splat(at, 9)
    const yz = splat(at, 10)
    const zx = splat(at, 11)
    const zy = splat(at, 12)
    const zz = splat(at, 13)
    // p/R on the local axes, so that the line of sight is (r̂ − p/R)·R/r.
    const inverseRange = f32x4.splat(<f32>(1 / range))
    const ox = f32x4.mul(dot32(splat(at, 0), splat(at, 1), splat(at, 2), xx, xy, xz), inverseRange)
    const oy = f32x4.mul(dot32(splat(at, 0), splat(at, 1), splat(at, 2), yx, yy, yz), inverseRange)
    const oz = f32x4.mul(dot32(splat(at, 0), splat(at, 1), splat(at, 2), zx, zy, zz), inverseRange)

    for (let m = 0; m < directions; m += 4) {
      let w = project(m, 0, zx, zy, zz)
      if (near) w = f32x4.sub(w, oz)
      const visible = f32x4.ge(w, lowest)
      if (!v128.any_true(visible)) continue
      let u = project(m, 0, xx, xy, xz)
      let v = project(m, 0, yx, yy, yz)
      let leadLow = alongSight(8 * m, px, py, pz)
      let leadHigh = alongSight(8 * m + 16, px, py, pz)
      let size = amplitude
      let sound = visible
      if (near) {
        // R − r as (R² − r²)/(R + r), which keeps its digits at a long range.
        const excessLow = f64x2.sub(f64x2.mul(f64x2.add(radius, radius), leadLow), reach)
        const excessHigh = f64x2.sub(f64x2.mul(f64x2.add(radius, radius), leadHigh), reach)
        const rLow = f64x2.sqrt(f64x2.sub(f64x2.mul(radius, radius), excessLow))
        const rHigh = f64x2.sqrt(f64x2.sub(f64x2.mul(radius, radius), excessHigh))
        leadLow = f64x2.div(excessLow, f64x2.add(radius, rLow))
        leadHigh = f64x2.div(excessHigh, f64x2.add(radius, rHigh))
        const nearness = f32x4.div(f32x4.splat(<f32>range), narrow(rLow, rHigh))
        sound = v128.and(sound, f32x4.lt(nearness, largest))
        u = f32x4.mul(f32x4.sub(u, ox), nearness)
        v = f32x4.mul(f32x4.sub(v, oy), nearness)
        w = f32x4.mul(w, nearness)
        size = f32x4.mul(size, nearness)
      }

      const height = f32x4.abs(w)
      const slant = f32x4.add(f32x4.sqrt(both(u, u, v, v)), height)
      const row = f32x4.mul(f32x4.sqrt(f32x4.div(height, slant)), rowCount)
      const diamond = f32x4.div(u, f32x4.add(f32x4.add(f32x4.abs(u), f32x4.abs(v)), f32x4.splat(TINY)))
      const turn = f32x4.sub(f32x4.splat(2), v128.xor(f32x4.add(one, diamond), v128.and(v, sign)))
      const column = f32x4.mul(turn, quadrantCount)
      // pmin keeps its first operand against a NaN, so a stale lane still reads within the table.
      const wholeRow = f32x4.pmin(f32x4.sub(rowCount, one), f32x4.floor(row))
      const wholeColumn = f32x4.pmin(f32x4.splat(<f32>(pitch - 2)), f32x4.floor(column))
      const up = f32x4.sub(row, wholeRow)
      const across = f32x4.sub(column, wholeColumn)
      const behind = f32x4.lt(w, zero)
      const tableRow = f32x4.add(wholeRow, v128.and(behind, backRows))
      // Adding 2²³ leaves a whole number in the low bits of an f32.
      const place = f32x4.add(
        f32x4.add(f32x4.mul(tableRow, f32x4.splat(<f32>pitch)), wholeColumn),
        f32x4.splat(8388608),
      )
      const nodes = v128.and(place, i32x4.splat(0x7fffff))

      let a: v128, b: v128, c: v128, d: v128
      if (vector) {
        a = readVector(
          i32x4.extract_lane(nodes, 0),
          pitch,
          v128.shuffle<f32>(across, across, 0, 0, 0, 0),
          v128.shuffle<f32>(up, up, 0, 0, 0, 0),
        )
        b = readVector(
          i32x4.extract_lane(nodes, 1),
          pitch,
          v128.shuffle<f32>(across, across, 1, 1, 1, 1),
          v128.shuffle<f32>(up, up, 1, 1, 1, 1),
        )
        c = readVector(
          i32x4.extract_lane(nodes, 2),
          pitch,
          v128.shuffle<f32>(across, across, 2, 2, 2, 2),
          v128.shuffle<f32>(up, up, 2, 2, 2, 2),
        )
        d = readVector(
          i32x4.extract_lane(nodes, 3),
          pitch,
          v128.shuffle<f32>(across, across, 3, 3, 3, 3),
          v128.shuffle<f32>(up, up, 3, 3, 3, 3),
        )
      } else {
        a = readCorners(i32x4.extract_lane(nodes, 0), pitch)
        b = readCorners(i32x4.extract_lane(nodes, 1), pitch)
        c = readCorners(i32x4.extract_lane(nodes, 2), pitch)
        d = readCorners(i32x4.extract_lane(nodes, 3), pitch)
      }
      const lowAB = v128.shuffle<f32>(a, b, 0, 4, 1, 5)
      const lowCD = v128.shuffle<f32>(c, d, 0, 4, 1, 5)
      const highAB = v128.shuffle<f32>(a, b, 2, 6, 3, 7)
      const highCD = v128.shuffle<f32>(c, d, 2, 6, 3, 7)
      a = v128.shuffle<f64>(lowAB, lowCD, 0, 2)
      b = v128.shuffle<f64>(lowAB, lowCD, 1, 3)
      c = v128.shuffle<f64>(highAB, highCD, 0, 2)
      d = v128.shuffle<f64>(highAB, highCD, 1, 3)
      if (!vector) a = mix(mix(a, b, across), mix(c, d, across), up)
      sound = v128.and(sound, f32x4.eq(a, a))

      const x = narrow(fraction64(f64x2.add(leadLow, phase)), fraction64(f64x2.add(leadHigh, phase)))
      const square = f32x4.mul(x, x)
      const sine = halfSine32(x, square)
      const scaled = f32x4.mul(size, sine)
      let re = f32x4.sub(size, f32x4.mul(scaled, sine))
      let im = f32x4.mul(scaled, halfCosine32(square))
      if (factored) {
        const factorRe = loadNarrowed(FACTOR + 8 * m)
        const factorIm = loadNarrowed(FACTOR + COLUMN + 8 * m)
        const product = difference(re, factorRe, im, factorIm)
        im = both(re, factorIm, im, factorRe)
        re = product
      }

      let thetaRe: v128, thetaIm: v128, phiRe: v128, phiIm: v128
      if (vector) {
        // An axis e has e·x̂ − uq and e·ŷ − vq on Ludwig's pair, where q = (u e·x̂ + v e·ŷ)/(1 + |w|) ± e·ẑ.
        const coRe = difference(a, re, b, im)
        const coIm = both(a, im, b, re)
        const crossRe = difference(c, re, d, im)
        const crossIm = both(c, im, d, re)
        const bend = f32x4.div(one, f32x4.add(one, height))
        const side = halfSpace ? zero : v128.and(behind, sign)
        let onX = project(m, 1, xx, xy, xz)
        let onY = project(m, 1, yx, yy, yz)
        let q = f32x4.add(f32x4.mul(both(onX, u, onY, v), bend), v128.xor(project(m, 1, zx, zy, zz), side))
        onX = f32x4.sub(onX, f32x4.mul(u, q))
        onY = f32x4.sub(onY, f32x4.mul(v, q))
        thetaRe = both(coRe, onX, crossRe, onY)
        thetaIm = both(coIm, onX, crossIm, onY)
        onX = project(m, 2, xx, xy, xz)
        onY = project(m, 2, yx, yy, yz)
        q = f32x4.add(f32x4.mul(both(onX, u, onY, v), bend), v128.xor(project(m, 2, zx, zy, zz), side))
        onX = f32x4.sub(onX, f32x4.mul(u, q))
        onY = f32x4.sub(onY, f32x4.mul(v, q))
        phiRe = both(coRe, onX, crossRe, onY)
        phiIm = both(coIm, onX, crossIm, onY)
      } else if (kind === LINEAR) {
        const onTheta = project(m, 1, xx, xy, xz)
        const onPhi = project(m, 2, xx, xy, xz)
        const length = f32x4.sqrt(both(onTheta, onTheta, onPhi, onPhi))
        sound = v128.and(sound, f32x4.gt(length, f32x4.splat(NEAR_AXIS)))
        a = f32x4.div(f32x4.neg(a), length)
        re = f32x4.mul(re, a)
        im = f32x4.mul(im, a)
        thetaRe = f32x4.mul(re, onTheta)
        thetaIm = f32x4.mul(im, onTheta)
        phiRe = f32x4.mul(re, onPhi)
        phiIm = f32x4.mul(im, onPhi)
      } else {
        a = f32x4.mul(a, f32x4.splat(0.5))
        b = f32x4.mul(a, f32x4.splat(hand))
        thetaRe = difference(re, a, im, b)
        thetaIm = both(im, a, re, b)
        phiRe = both(re, a, im, b)
        phiIm = difference(im, a, re, b)
      }
      addWidened(FIELD + 8 * m, v128.and(thetaRe, sound))
      addWidened(FIELD + COLUMN + 8 * m, v128.and(thetaIm, sound))
      addWidened(FIELD + 2 * COLUMN + 8 * m, v128.and(phiRe, sound))
      addWidened(FIELD + 3 * COLUMN + 8 * m, v128.and(phiIm, sound))

      for (let lanes = i32x4.bitmask(v128.andnot(visible, sound)); lanes !== 0; lanes &= lanes - 1) {
        if (m + ctz(lanes) < directions) store<u32>(4 * left++, n * BLOCK + m + ctz(lanes), LEFTOVERS)
      }
    }
  }
  return left
}
