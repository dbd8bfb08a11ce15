// The beam. Where directions tie, it is the one nearest the target, then nearest +z, then of least φ.
import { TWO_PI } from '../units'
import { add, cross, directionOf, dot, norm, normalise, scale, subtract, type Vec3 } from '../vector'
import { type Climber, highest, polish, TIE } from './climb'
import type { Symmetry } from './shape'
import type { Spot } from './survey'
import { reflected, slideTo, type Terrain } from './terrain'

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

/** Those of `sights` that are exactly as high as the summit. */
function levelWith(terrain: Terrain, summit: Spot, sights: Vec3[]): Spot[] {
  const powers = terrain.powers(sights, 'exact')
  return sights.map((sight, i) => ({ sight, power: powers[i] })).filter(({ power }) => power >= LEVEL * summit.power)
}

const isBeside = (terrain: Terrain, { sight }: Spot, other: Spot): boolean =>
  norm(subtract(other.sight, sight)) < norm(subtract(terrain.around(sight)(1, 0), sight))

/**
 * A landmark on the summit itself: the target, a pole, or the end or edge of the array. An endfire beam is so flat on
 * top that no search would find its middle.
 */
function markNear(terrain: Terrain, summit: Spot, target: Vec3, { axes, mirror }: Symmetry): Spot | undefined {
  const marks = [target, UP, DOWN, axes[0], scale(axes[0], -1)]
  const edge = mirror && add(summit.sight, reflected(summit.sight, mirror))
  if (edge && norm(edge) > 1) marks.push(normalise(edge))
  return levelWith(terrain, summit, marks).find((mark) => isBeside(terrain, summit, mark))
}

export function findPeak(terrain: Terrain, climbers: Climber[], target: Vec3, symmetry: Symmetry): Spot {
  const { axes } = symmetry
  const tolerance = SAME_DISTANCE * terrain.finest
  const tied = highest(terrain, climbers)
  const nearest = tied.toSorted((a, b) => dot(b.sight, target) - dot(a.sight, target)).slice(0, MOST_SLID)
  const slid = nearest.flatMap(({ sight }) => slidesOf(sight, target, axes))
  const slidPowers = terrain.powers(slid)
  const spots = [...tied, ...slid.map((sight, i) => ({ sight, power: slidPowers[i] }))]
  const bar = TIE * tied[0].power
  const summit = polish(
    terrain,
    preferred(
      spots.filter(({ power }) => power >= bar),
      target,
      tolerance,
    ),
  )

  const mark = markNear(terrain, summit, target, symmetry)
  const level = levelWith(terrain, mark ?? summit, [
    target,
    UP,
    DOWN,
    ...slidesOf((mark ?? summit).sight, target, axes).reverse(),
  ])
  return preferred(
    mark ? [mark, ...level.filter((spot) => !isBeside(terrain, mark, spot))] : [...level, summit],
    target,
    tolerance,
  )
}

/** The same sidelobe at its place nearest the target, where symmetry makes it a cone or gives it a mirror image. */
export function frontOf(terrain: Terrain, lobe: Spot, target: Vec3, { line, mirror }: Symmetry): Spot {
  const images = line ? slidesOf(lobe.sight, target, [line]).slice(0, 1) : mirror ? [reflected(lobe.sight, mirror)] : []
  return preferred([...levelWith(terrain, lobe, images), lobe], target, SAME_DISTANCE * terrain.finest)
}
