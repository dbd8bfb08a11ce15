// Finds the lattice in a list of positions, so that it does not matter how they were built or which way they face.
import type { ElementArray } from '../array'
import { add, cross, dot, norm, scale, subtract, type Vec3, vectorAt } from '../vector'

export interface Lattice {
  /** The repeat along a line, or the two of a plane, in metres. */
  basis: Vec3[]
  /** The reciprocal basis: dual[i] · basis[j] is 1 where i = j, and otherwise 0. */
  dual: Vec3[]
  /** The places within one cell that hold elements, in cell coordinates, each with its share of the elements. */
  sites: { at: number[]; share: number }[]
}

/** A few elements may have been moved: the rest still make grating lobes. */
const LEAST_SHARE_ON_LATTICE = 0.8
/** How far an element may be from its site, as a share of the repeat. */
const SITE_TOLERANCE = 0.02
/** Offset rows and honeycombs have two sites a cell, and rows offset both ways have four. */
const MOST_SITES = 4
/** Without this many elements on each, any handful of points would pass for several sites. */
const LEAST_PER_SITE = 4
const NEIGHBOURS = 5
const SAMPLE_SIZE = 96
/** Elements whose neighbours suggest the repeats. One might be an element that was moved. */
const ANCHORS = 3
/** Elements closer than this many metres are in one place, as the two of a circularly polarised pair are. */
const COINCIDENT = 1e-9
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2

/** The offsets to an element's nearest neighbours, nearest first, leaving out those along `notAlong`. */
function neighbours({ position, count }: ElementArray, anchor: number, notAlong?: Vec3): Vec3[] {
  const [x, y, z] = vectorAt(position, anchor)
  const nearest: { offset: Vec3; square: number }[] = []
  // Going outwards through the list finds near ones early, so that few others need a second look.
  for (let step = 1; step < count; step++) {
    const n = (anchor + count + (step % 2 ? -(step + 1) / 2 : step / 2)) % count
    const square = (position[3 * n] - x) ** 2 + (position[3 * n + 1] - y) ** 2 + (position[3 * n + 2] - z) ** 2
    if (square < COINCIDENT ** 2 || (nearest.length === NEIGHBOURS && square >= nearest[NEIGHBOURS - 1].square))
      continue
    const offset = subtract(vectorAt(position, n), [x, y, z])
    if (notAlong && norm(cross(offset, notAlong)) < SITE_TOLERANCE * dot(notAlong, notAlong)) continue
    // An offset and its opposite are the same repeat.
    if (
      nearest.some(
        (known) => Math.min(norm(subtract(known.offset, offset)), norm(add(known.offset, offset))) < COINCIDENT,
      )
    )
      continue
    nearest.push({ offset, square })
    nearest.sort((a, b) => a.square - b.square).splice(NEIGHBOURS)
  }
  return nearest.map(({ offset }) => offset)
}

function dualOf([a, b]: Vec3[]): Vec3[] {
  if (!b) return [scale(a, 1 / dot(a, a))]
  const normal = cross(a, b)
  return [cross(b, normal), cross(normal, a)].map((vector) => scale(vector, 1 / dot(normal, normal)))
}

const fromWhole = (value: number): number => value - Math.round(value)

/** Sorts points into the sites of a trial basis, and gives up as soon as too many fit none. */
function fit(basis: Vec3[], offsets: Vec3[]): Lattice | null {
  const dual = dualOf(basis)
  const found: { at: number[]; count: number }[] = []
  for (const offset of offsets) {
    const at = dual.map((vector) => dot(vector, offset))
    const within = basis.reduce((sum, vector, i) => add(sum, scale(vector, at[i])), [0, 0, 0])
    if (norm(subtract(offset, within)) > SITE_TOLERANCE * norm(basis[0])) continue
    const site = found.find((known) =>
      known.at.every((value, i) => Math.abs(fromWhole(value - at[i])) < SITE_TOLERANCE),
    )
    if (site) site.count++
    else found.push({ at, count: 1 })
    if (found.length > MOST_SITES + (1 - LEAST_SHARE_ON_LATTICE) * offsets.length) return null
  }
  const ranked = found.sort((a, b) => b.count - a.count).slice(0, MOST_SITES)
  const kept = ranked.filter(
    ({ count }, place) => place === 0 || count >= Math.max(LEAST_PER_SITE, ranked[0].count / 3),
  )
  const total = kept.reduce((sum, { count }) => sum + count, 0)
  if (total < LEAST_SHARE_ON_LATTICE * offsets.length) return null
  return { basis, dual, sites: kept.map(({ at, count }) => ({ at, share: count / total })) }
}

const cellSize = ({ basis: [a, b] }: Lattice): number => (b ? norm(cross(a, b)) : norm(a))

/** The simplest account wins: the fewest sites, a line before a plane, the largest cell, the shortest repeats. */
function bySimplicity(a: Lattice, b: Lattice): number {
  const growth = cellSize(b) / cellSize(a) - 1
  const length = ({ basis }: Lattice): number => basis.reduce((sum, vector) => sum + norm(vector), 0)
  return (
    a.sites.length - b.sites.length ||
    a.basis.length - b.basis.length ||
    (Math.abs(growth) > SITE_TOLERANCE ? growth : length(a) - length(b))
  )
}

/** Up to `size` elements from all over an array. Golden-ratio steps do not fall in with its rows. */
export function sampleIndices(count: number, size: number): number[] {
  return Array.from({ length: Math.min(count, size) }, (_, i) =>
    count <= size ? i : Math.floor((((i + 1) * GOLDEN_RATIO) % 1) * count),
  )
}

function search(array: ElementArray): Lattice | null {
  const sample = sampleIndices(array.count, SAMPLE_SIZE).map((n) => vectorAt(array.position, n))
  const anchors = sampleIndices(array.count, ANCHORS).map((n) => {
    const near = neighbours(array, n)
    const offsets = sample.map((point) => subtract(point, vectorAt(array.position, n)))
    return { near, beside: near.length ? neighbours(array, n, near[0]) : [], offsets }
  })
  const bestOf = (tried: number): Lattice | undefined =>
    anchors
      .flatMap(({ near, beside, offsets }) => {
        const bases = near.slice(0, tried).flatMap((a) => {
          const partners = beside.slice(0, tried).filter((b) => norm(cross(a, b)) > SITE_TOLERANCE * dot(a, a))
          return [[a], ...partners.map((b) => (norm(b) < norm(a) ? [b, a] : [a, b]))]
        })
        return bases.flatMap((basis) => fit(basis, offsets) ?? [])
      })
      .sort(bySimplicity)[0]
  // This runs at each step of a drag, and for most lattices the nearest neighbours are the repeats.
  const obvious = bestOf(1)
  return obvious?.sites.length === 1 ? obvious : (bestOf(NEIGHBOURS) ?? null)
}

const lattices = new WeakMap<Float64Array, Lattice | null>()

/** The line or plane lattice that holds most of the elements, thinned or cropped as it may be, or null. */
export function findLattice(array: ElementArray): Lattice | null {
  if (!lattices.has(array.position)) lattices.set(array.position, array.count < 2 ? null : search(array))
  return lattices.get(array.position) ?? null
}
