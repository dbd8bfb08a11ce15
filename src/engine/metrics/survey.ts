// One pass over the sphere, which integrates the power and notes the top of every lobe. Only three rings are held at
// a time, so its memory does not grow with the array.
import { borrow, giveBack } from '../field/spares'
import type { Sweep } from '../field/sweep'
import type { FieldSamples } from '../field/types'
import { TWO_PI } from '../units'
import { dot, type Vec3, vectorAt } from '../vector'
import { type Arc, crowdedCount, crowdedPoint, crowdedWeight, type Density, type Ring, ringsOf } from './rings'
import { lobeCount, type Shape } from './shape'

/** A direction, and |F|² there. */
export interface Spot {
  sight: Vec3
  power: number
}

export interface Survey extends Sweep {
  /** Call it once, after the sweep: the mean of |F|², and the highest samples that are not below their neighbours. */
  result(): { meanPower: number; tops: Spot[] }
}

interface Row {
  phi: Float64Array
  power: Float64Array
  sights: Float64Array
}

const BATCH_DIRECTIONS = 4096
/** Samples this close in level are level, so that rounding makes no summits on a ridge. */
const LEVEL = 1 - 1e-5
/** One top is kept for every so many directions, within these limits, so that climbing them costs less than the survey. */
const DIRECTIONS_A_TOP = 100
const [FEWEST_TOPS, MOST_TOPS] = [200, 2000]
/** So many more are kept for being near the target, if their power is at least this share of the highest. */
const NEAR_TOPS = 16
const NEAR_SHARE = 0.3

export function surveySize(shape: Shape, density: Density): number {
  const seen = shape.horizons.complete && shape.horizons.main.length === 1 ? 0.5 : 1
  return seen * density.rows * density.columns * lobeCount(shape)
}

const pointsOn = ({ kind, cells }: Arc): number =>
  kind === 'closed' ? cells : kind === 'open' ? crowdedCount(cells) : 1
const pointsOnRing = ({ arcs }: Ring): number => arcs.reduce((sum, arc) => sum + pointsOn(arc), 0)

/** Writes a ring's φ, weights and unit vectors from `at` on. A hidden arc has one point, to part its neighbours. */
function layRing(
  ring: Ring,
  frame: Vec3[],
  at: number,
  phi: Float64Array,
  weight: Float64Array,
  sights: Float64Array,
): void {
  const [sinTheta, cosTheta] = [Math.sin(ring.theta), Math.cos(ring.theta)]
  const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] = frame
  for (const arc of ring.arcs) {
    const { from, length, cells, kind } = arc
    const step = length / cells
    const [turnCos, turnSin] = [Math.cos(step), Math.sin(step)]
    let cos = Math.cos(from + step / 2) * sinTheta
    let sin = Math.sin(from + step / 2) * sinTheta
    for (let i = 0, count = pointsOn(arc); i < count; i++, at++) {
      if (kind === 'closed') {
        phi[at] = from + (i + 0.5) * step
        weight[at] = ring.weight * step
      } else {
        phi[at] = from + (kind === 'open' ? step * crowdedPoint(cells, i) : length / 2)
        weight[at] = kind === 'open' ? ring.weight * step * crowdedWeight(cells, i) : 0
        cos = Math.cos(phi[at]) * sinTheta
        sin = Math.sin(phi[at]) * sinTheta
      }
      sights[3 * at] = cos * ax + sin * bx + cosTheta * cx
      sights[3 * at + 1] = cos * ay + sin * by + cosTheta * cy
      sights[3 * at + 2] = cos * az + sin * bz + cosTheta * cz
      const next = cos * turnCos - sin * turnSin
      sin = sin * turnCos + cos * turnSin
      cos = next
    }
  }
}

/** The greater of a row's two samples on either side of `angle`. */
function powerBeside({ phi, power }: Row, angle: number): number {
  const wrapped = angle - TWO_PI * Math.floor((angle - phi[0]) / TWO_PI)
  let [low, high] = [0, phi.length]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (phi[middle] <= wrapped) low = middle
    else high = middle
  }
  return Math.max(power[low], power[high % phi.length])
}

/** Adds to `tops` the samples above `floor` that no neighbour exceeds, taking one from each level run. */
function findTops(before: Row | undefined, row: Row, after: Row | undefined, floor: number, tops: Spot[]): void {
  const { power, phi } = row
  const last = power.length - 1
  let latest = -2
  for (let i = 0; i <= last; i++) {
    if (power[i] <= floor) continue
    const most = power[i] / LEVEL
    if (power[i > 0 ? i - 1 : last] > most || power[i < last ? i + 1 : 0] > most) continue
    if ((before && powerBeside(before, phi[i]) > most) || (after && powerBeside(after, phi[i]) > most)) continue
    if (latest !== i - 1) tops.push({ sight: vectorAt(row.sights, i), power: power[i] })
    latest = i
  }
}

/** Fills `power`, and returns its weighted sum. */
function integrate(field: FieldSamples, weight: Float64Array, power: Float64Array): number {
  let sum = 0
  for (let m = 0, at = 0; m < power.length; m++, at += 4) {
    power[m] =
      field[at] * field[at] +
      field[at + 1] * field[at + 1] +
      field[at + 2] * field[at + 2] +
      field[at + 3] * field[at + 3]
    sum += weight[m] * power[m]
  }
  return sum
}

/** `target` is the direction that wins a tie, so tops near it are never dropped for being one of many. */
export function createSurvey(shape: Shape, density: Density, target: Vec3): Survey {
  const directions = surveySize(shape, density)
  const keep = Math.min(MOST_TOPS, Math.max(FEWEST_TOPS, Math.ceil(directions / DIRECTIONS_A_TOP)))
  const rooms: Float64Array[] = []
  let integral = 0
  let tops: Spot[] = []
  let floor = 0
  let before: Row | undefined
  let current: Row | undefined

  function prune(): void {
    if (tops.length <= keep) return
    const rest = tops.sort((a, b) => b.power - a.power).splice(keep)
    const high = NEAR_SHARE * tops[0].power
    floor = Math.min(high, tops[keep - 1].power)
    const near = rest.filter(({ power }) => power >= high).sort((a, b) => dot(b.sight, target) - dot(a.sight, target))
    tops = tops.concat(near.slice(0, NEAR_TOPS))
  }

  function advance(next?: Row): void {
    if (current) findTops(before, current, next, floor, tops)
    ;[before, current] = [current, next]
    if (tops.length > 2 * keep) prune()
  }

  function batchOf(rings: Ring[], size: number): { batch: Float64Array; take(field: FieldSamples): void } {
    const room = borrow(6 * size)
    const [phi, weight, power] = [0, 1, 2].map((part) => room.subarray(part * size, (part + 1) * size))
    const sights = room.subarray(3 * size)
    const starts = [0]
    for (const [i, ring] of rings.entries()) {
      layRing(ring, shape.frame, starts[i], phi, weight, sights)
      starts.push(starts[i] + pointsOnRing(ring))
    }
    const take = (field: FieldSamples): void => {
      integral += integrate(field, weight, power)
      for (let i = 0; i < rings.length; i++) {
        const [from, to] = [starts[i], starts[i + 1]]
        advance({
          phi: phi.subarray(from, to),
          power: power.subarray(from, to),
          sights: sights.subarray(3 * from, 3 * to),
        })
      }
      // The two rows still held lie in this batch and perhaps the one before.
      for (const old of rooms.splice(0, rooms.push(room) - 2)) giveBack(old)
    }
    return { batch: sights, take }
  }

  function* batches(): Generator<ReturnType<typeof batchOf>> {
    let rings: Ring[] = []
    let size = 0
    for (const ring of ringsOf(shape, density)) {
      rings.push(ring)
      size += pointsOnRing(ring)
      if (size < BATCH_DIRECTIONS) continue
      yield batchOf(rings, size)
      ;[rings, size] = [[], 0]
    }
    if (size > 0) yield batchOf(rings, size)
  }

  return {
    key: JSON.stringify([shape, density]),
    directions,
    batches: batches(),
    result() {
      advance()
      for (const room of rooms.splice(0)) giveBack(room)
      prune()
      return { meanPower: integral / (2 * TWO_PI), tops }
    },
  }
}
