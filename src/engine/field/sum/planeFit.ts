import { spreadOf } from '../../geometry/principalAxes'
import { add, cross, dot, norm, scale, subtract, type Vec3 } from '../../vector'
import { SOURCE_NUMBERS } from './assembly/layout'
import { type Box, boxOf, countOf, type Sources } from './sources'

const SAMPLE = 192
/** Stepping by the golden ratio spreads a sample evenly without falling into step with a lattice's rows. */
const GOLDEN = (Math.sqrt(5) - 1) / 2
const TRIMS = 3
const KEPT_EACH_TRIM = 0.85
const TURNS_TRIED = 18

function sampleOf(sources: Sources): Vec3[] {
  const count = countOf(sources)
  return Array.from({ length: Math.min(SAMPLE, count) }, (_, i) => {
    const at = SOURCE_NUMBERS * (count <= SAMPLE ? i : Math.floor(count * ((i * GOLDEN) % 1)))
    return [sources[at], sources[at + 1], sources[at + 2]]
  })
}

function packed(points: Vec3[]): Float64Array {
  const triples = new Float64Array(3 * points.length)
  for (let i = 0; i < triples.length; i++) triples[i] = points[Math.floor(i / 3)][i % 3]
  return triples
}

function trimmed(points: Vec3[], distance: (point: Vec3) => number): Vec3[] {
  const distances = points.map(distance)
  const limit = new Float64Array(distances).sort()[Math.floor(KEPT_EACH_TRIM * points.length)]
  return points.filter((_, i) => distances[i] <= limit)
}

/** The plane that most of the sources lie in or near, whatever a few others do, on the axes that box them best. */
export function fitPlane(sources: Sources): Box {
  const sample = sampleOf(sources)
  const flat = packed(sample)
  let fit = spreadOf(flat)
  // The furthest go first: one of them could tilt the plane through itself.
  let points = trimmed(sample, (point) => norm(subtract(point, fit.centre)))
  fit = spreadOf(packed(points))
  for (let trim = 0; trim < TRIMS; trim++) {
    points = trimmed(points, (point) => Math.abs(dot(subtract(point, fit.centre), fit.axes[2])))
    fit = spreadOf(packed(points))
  }
  const [first, second, normal] = fit.axes
  const area = ({ half }: Box): number => half[0] * half[1]
  let best = boxOf(flat, 3, fit.axes)
  for (let turn = 1; turn < TURNS_TRIED && best.half[1] > best.half[0] / 2; turn++) {
    const angle = (turn * Math.PI) / (2 * TURNS_TRIED)
    const along = add(scale(first, Math.cos(angle)), scale(second, Math.sin(angle)))
    const box = boxOf(flat, 3, [along, cross(normal, along), normal])
    if (area(box) < area(best)) best = box
  }
  return { ...best, centre: fit.centre }
}
