// A flat group at a finite range. An element's term is the far-field phase exp(j2π r̂·p) times a remainder K(r̂, p):
// its pattern along its own line of sight, its spreading and the curve of the wavefront. K changes slowly across the
// group, so it is interpolated from Chebyshev nodes pⱼ:
//   F = Σⱼ K(r̂, pⱼ) · Σₙ wₙ Lⱼ(pₙ) exp(j2π r̂·pₙ),
// which is one NUFFT and one tabulated term for each node. The curve lies between 0 and −|p|²/2R turns, so half of
// that is moved from K into the weights, which leaves K less to do.
import { type ElementArray, selectElements } from '../../array'
import { wavelength } from '../../conditions'
import { rotateVector, rotationAt } from '../../geometry/rotation'
import { chebyshevNodes, lagrangeBasis } from '../../maths/polynomial'
import { TWO_PI } from '../../units'
import { add, directionOf, dot, scale, subtract, unitVector, type Vec3, vectorAt } from '../../vector'
import { elementFields } from '../elementField'
import { SOURCE_NUMBERS } from './assembly/layout'
import { clearColumns, FACTOR_AT, isHidden } from './block'
import type { Planner } from './group'
import { kernel } from './kernel'
import { createNufft, NO_EXTENT, nufftCost } from './nufft'
import { cheapest, COST, lazyPart, type Part, totalNs } from './part'
import type { PatternTable } from './patternTable'
import { fitPlane } from './planeFit'
import { type Box, boxOf, countOf, offsetIn, packSources, PHASE } from './sources'
import { seenShare, tabulatedTerms, type Terms } from './terms'

/** Fewer elements than this are as quick one by one. */
export const LEAST_SHEET = 200
/** So is any sum that takes less than this, in ns. */
const WORTH_TRYING = 5e7
/** The interpolation's error along each axis, as a share of the largest K. */
const TOLERANCE = 1e-5
/** A pattern with more gaps in its table than this has kinks, which a polynomial cannot follow. */
const MOST_GAPS = 1e-3

/** K is tried at this many points along each edge of the group, towards these local angles. */
const TRIAL_POINTS = 24
const TRIAL_THETAS = [0, 0.4, 0.8, 1.2, 1.48, 1.54, 1.56, 2.3]
const TRIAL_PHIS = [0, 1, 2, 3, 5].map((eighth) => (eighth * Math.PI) / 4)

const curveAt = (point: Vec3, range: number): number => dot(point, point) / (4 * range)

const pointOn = ({ centre, axes, half }: Box, x: number, y: number): Vec3 =>
  add(centre, add(scale(axes[0], x * half[0]), scale(axes[1], y * half[1])))

/** Elements like the group's at `points`, in wavelengths, whose weights take the half curve out of their terms. */
function standIns({ array, members, conditions }: Terms, points: Vec3[]): ElementArray {
  const lambda = wavelength(conditions)
  return {
    ...selectElements(array, new Uint32Array(points.length).fill(members[0])),
    position: Float64Array.from(points.flatMap((point) => scale(point, lambda))),
    amplitude: new Float64Array(points.length).fill(1),
    phase: Float64Array.from(points, (point) => TWO_PI * curveAt(point, conditions.range / lambda)),
  }
}

/** How many nodes K needs along a row of trial points, from where its Chebyshev series dies away. */
function nodesAlong(group: Terms, points: Vec3[]): number {
  const row = standIns(group, points)
  const turn = rotationAt(row.rotation, 0)
  const angles = chebyshevNodes(TRIAL_POINTS).map(Math.acos)
  const polynomials = angles.map((_, degree) => angles.map((angle) => (2 / TRIAL_POINTS) * Math.cos(degree * angle)))
  const largest = new Float64Array(TRIAL_POINTS)
  for (const local of TRIAL_THETAS.flatMap((theta) => TRIAL_PHIS.map((phi) => unitVector({ theta, phi })))) {
    const sight = rotateVector(turn, local)
    const fields = elementFields(row, group.conditions, directionOf(sight))
    const phases = points.map((point, i) => row.phase[i] - TWO_PI * dot(sight, point))
    const [cos, sin] = [phases.map(Math.cos), phases.map(Math.sin)]
    for (const [degree, polynomial] of polynomials.entries()) {
      for (const part of [0, 2]) {
        let [re, im] = [0, 0]
        for (let i = 0; i < TRIAL_POINTS; i++) {
          re += polynomial[i] * (fields[4 * i + part] * cos[i] - fields[4 * i + part + 1] * sin[i])
          im += polynomial[i] * (fields[4 * i + part] * sin[i] + fields[4 * i + part + 1] * cos[i])
        }
        largest[degree] = Math.max(largest[degree], Math.hypot(re, im))
      }
    }
  }
  // The constant term is twice the mean, and interpolation errs by up to twice the first term that it leaves out.
  const count = 1 + largest.findLastIndex((term) => 2 * term > (TOLERANCE * largest[0]) / 2)
  return count > TRIAL_POINTS - 2 ? Infinity : Math.max(1, count)
}

/** How many nodes one axis needs: the more of its two edges. Both of `pointAt`'s arguments run from −1 to 1. */
function nodesForAxis(group: Terms, pointAt: (along: number, side: number) => Vec3): number {
  const edges = [-1, 1].map((side) => chebyshevNodes(TRIAL_POINTS).map((along) => pointAt(along, side)))
  return Math.max(...edges.map((edge) => nodesAlong(group, edge)))
}

function sheetPart(group: Terms, table: PatternTable): Part | undefined {
  const { array, conditions, members, pattern } = group
  const range = conditions.range / wavelength(conditions)
  const sources = packSources(array, members, wavelength(conditions))
  const box = boxOf(sources, SOURCE_NUMBERS, fitPlane(sources).axes)
  // Every element must share one horizon, or K would have a step in it.
  const boresight = vectorAt(array.rotation, 3 * members[0] + 2)
  const isLevel = [0, 1].every((axis) => box.half[axis] * Math.abs(dot(boresight, box.axes[axis])) <= NO_EXTENT)
  if (box.half[2] > NO_EXTENT || table.gaps > MOST_GAPS || (pattern.halfSpace && !isLevel)) return undefined

  const counts = [
    nodesForAxis(group, (along, side) => pointOn(box, along, side)),
    nodesForAxis(group, (along, side) => pointOn(box, side, along)),
  ]
  const copies = counts[0] * counts[1]
  if (copies === Infinity) return undefined
  const { setUpNs, directionNs } = nufftCost(box, members.length, copies)

  return lazyPart(setUpNs, seenShare(group) * (directionNs + 2 * copies * COST.tabulatedTerm), () => {
    for (let at = 0; at < sources.length; at += SOURCE_NUMBERS) {
      sources[at + PHASE] -= curveAt([sources[at], sources[at + 1], sources[at + 2]], range)
    }
    const [xs, ys] = counts.map(chebyshevNodes).map((nodes, axis) =>
      nodes.map((node, index) => ({
        node,
        shares: new Float64Array(countOf(sources)).map((_, n) =>
          lagrangeBasis(nodes, index, offsetIn(box, axis, sources, n) / box.half[axis]),
        ),
      })),
    )
    const nodes = xs.flatMap((x) =>
      ys.map((y) => {
        const point = pointOn(box, x.node, y.node)
        const terms = { ...group, array: standIns(group, [point]), members: Uint32Array.of(0), factored: true }
        const interpolate = createNufft(sources, box, (n) => x.shares[n] * y.shares[n])
        return { centre: subtract(box.centre, point), interpolate, term: tabulatedTerms(terms, table) }
      }),
    )
    const height = dot(boresight, box.centre) / range
    return (directions) => {
      if (pattern.halfSpace && isHidden(boresight, height, directions)) return
      for (const { centre, interpolate, term } of nodes) {
        clearColumns(FACTOR_AT, 2, directions)
        interpolate(directions)
        kernel().addCentred(centre[0], centre[1], centre[2], directions)
        term.add(directions)
      }
    }
  })
}

/** Tries the group as a sheet when that might beat `oneByOne`. */
export function planSheet(group: Terms, oneByOne: Planner): Planner {
  let tried: { sheet?: Part } | undefined
  return (accuracy, directions, table) => {
    const plain = oneByOne(accuracy, directions, table)
    if (!table || group.members.length < LEAST_SHEET || totalNs(plain, directions) < WORTH_TRYING) return plain
    tried ??= { sheet: sheetPart(group, table) }
    return tried.sheet ? cheapest([plain, tried.sheet], directions) : plain
  }
}
