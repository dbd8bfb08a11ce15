// The beam. Where directions tie, it is the one nearest the target, then nearest +z, then of least φ.
import { TWO_PI } from '../units'
import { cross, directionOf, dot, norm, subtract, type Vec3 } from '../vector'
import { type Climber, highest, polish, TIE } from './climb'
import type { Symmetry } from './shape'
import type { Spot } from './survey'
import { slideTo, type Terrain } from './terrain'

export const UP: Vec3 = [0, 0, 1]
const DOWN: Vec3 = [0, 0, -1]
const PLUS_X: Vec3 = [1, 0, 0]
/** On a ridge or plateau, exact powers agree to this ratio. */
const LEVEL = 1 - 1e-6
/** Distances that differ by less than this share of a cell are the same. */
const SAME_DISTANCE = 0.1
const PARALLEL = 1e-6
/** Only so many of the summits nearest the target are slid along their ridges. */
const MOST_SLID = 64

/** The places on any ridge through `sight` that would win a tie. */
function slidesOf(sight: Vec3, target: Vec3, axes: Vec3[]): Vec3[] {
  return [...axes, UP].map((axis) => {
    const side = [target, UP, PLUS_X].find((candidate) => norm(cross(candidate, axis)) > PARALLEL) ?? PLUS_X
    return slideTo(sight, side, axis)
  })
}

function preferred(spots: Spot[], target: Vec3, tolerance: number): Spot {
  const measures = [
    (sight: Vec3): number => norm(subtract(sight, target)),
    (sight: Vec3): number => norm(subtract(sight, UP)),
    (sight: Vec3): number => (directionOf(sight).phi + tolerance + TWO_PI) % TWO_PI,
  ]
  return measures.reduce((left, measure) => {
    const least = left.reduce((smallest, { sight }) => Math.min(smallest, measure(sight)), Infinity)
    return left.filter(({ sight }) => measure(sight) <= least + tolerance)
  }, spots)[0]
}

export function findPeak(terrain: Terrain, climbers: Climber[], target: Vec3, { axes }: Symmetry): Spot {
  const tolerance = SAME_DISTANCE * terrain.finest
  const tied = highest(terrain, climbers)
  const nearest = tied.toSorted((a, b) => dot(b.sight, target) - dot(a.sight, target)).slice(0, MOST_SLID)
  const slid = nearest.flatMap(({ sight }) => slidesOf(sight, target, axes))
  const slidPowers = terrain.powers(slid)
  const spots = [...tied, ...slid.map((sight, i) => ({ sight, power: slidPowers[i] }))]
  // A slide can be the higher, on a line along which two opposite horizons meet and both sides are seen.
  const bar = TIE * spots.reduce((most, { power }) => Math.max(most, power), 0)
  const summit = polish(
    terrain,
    preferred(
      spots.filter(({ power }) => power >= bar),
      target,
      tolerance,
    ),
  )

  // These come first, so that a beam on the target or a pole is reported there to the last digit. One that is much
  // higher than the summit is a single point where many horizons meet, and is no beam.
  const marks = [target, UP, DOWN, ...slidesOf(summit.sight, target, axes).reverse()]
  const powers = terrain.powers(marks, 'exact')
  const level = marks
    .map((sight, i) => ({ sight, power: powers[i] }))
    .filter(({ power }) => power >= LEVEL * summit.power && TIE * power <= summit.power)
  return preferred([...level, summit], target, tolerance)
}
