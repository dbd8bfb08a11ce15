import { distinctPitch } from './spread'

/** The row of equal cells that elements fill along one axis. Its length is count × pitch. */
export interface Span {
  centre: number
  pitch: number
  count: number
}

/** Elements that share a coordinate. */
interface Column {
  at: number
  width: number
  members: number
}

/** Coordinates closer than this share of the array's size differ only by rounding, even that of a typed table. */
const SAME_PLACE = 1e-6
/** How far from its site, in pitches, a column of an exact lattice and of a rough one may lie. */
const EXACT_FIT = 1e-3
const ROUGH_FIT = 0.2
/** Elements less than this many pitches apart along the axis are one column, jittered. */
const JITTER_GAP = 0.3
/** The share of the elements that must be on a lattice. The rest are taken to have been moved off it. */
const LATTICE_SHARE = 0.74
/** A lone element beyond this many pitches from the rest has left the aperture. */
const STRAY_GAP = 1.5

function columnsOf(sorted: Float64Array, gap: number): Column[] {
  const columns: Column[] = []
  for (let start = 0, end = 1, sum = 0; end <= sorted.length; end++) {
    sum += sorted[end - 1] - sorted[start]
    if (end < sorted.length && sorted[end] - sorted[end - 1] <= gap) continue
    const members = end - start
    columns.push({ at: sorted[start] + sum / members, width: sorted[end - 1] - sorted[start], members })
    ;[start, sum] = [end, 0]
  }
  return columns
}

const membersOf = (columns: Column[]): number => columns.reduce((sum, { members }) => sum + members, 0)

/** The item a given share of the way up, counting each as many times as its weight. */
function quantile<Item extends { value: number; weight: number }>(items: Item[], share: number): Item {
  let left = share * items.reduce((sum, { weight }) => sum + weight, 0)
  const sorted = items.toSorted((a, b) => a.value - b.value)
  return sorted.find(({ weight }) => (left -= weight) <= 0) ?? sorted[sorted.length - 1]
}

/** The columns that lie on one lattice, found by walking both ways from `anchor` so that errors don't add up. */
function walkLattice(columns: Column[], anchor: number, pitch: number, tolerance: number): [Column[], number] {
  let steps = 0
  const [below, above] = [-1, 1].map((way) => {
    const found = [columns[anchor]]
    for (let at = anchor + way; columns[at]; at += way) {
      const gap = Math.abs(columns[at].at - found[found.length - 1].at) / pitch
      if (gap < 0.5 || Math.abs(gap - Math.round(gap)) > tolerance) continue
      steps += Math.round(gap)
      found.push(columns[at])
    }
    return found
  })
  return [[...below.slice(1).reverse(), ...above], steps]
}

/** The lattice that most columns lie on, if there is one. It may have holes, and stray elements don't stretch it. */
function fitLattice(columns: Column[], tolerance: number): Span | undefined {
  const total = membersOf(columns)
  const fullest = columns.reduce((a, b) => (b.members > a.members ? b : a))
  if (fullest.members >= LATTICE_SHARE * total) return { centre: fullest.at, pitch: 1, count: 1 }

  const gaps = columns.slice(1).map((column, at) => ({
    value: column.at - columns[at].at,
    weight: Math.min(column.members, columns[at].members),
    at,
  }))
  // The median gap is the pitch unless the lattice is thinned, and then a smaller one is.
  for (const share of [0.5, 0.1]) {
    const typical = quantile(gaps, share)
    const [sites, steps] = walkLattice(columns, typical.at, typical.value, tolerance)
    if (steps === 0 || membersOf(sites) < LATTICE_SHARE * total) continue
    const [first, last] = [sites[0].at, sites[sites.length - 1].at]
    const pitch = (last - first) / steps
    const full = columns.filter(({ members }) => 2 * members * sites.length > total)
    const [before, after] = [full.map(({ at }) => first - at), full.map(({ at }) => at - last)].map((distances) => {
      const beyond = distances.filter((distance) => distance > 0)
      const reach = beyond.reduce((a, b) => Math.max(a, b), 0) / pitch
      return beyond.length === 1 && reach > STRAY_GAP ? 0 : Math.round(reach)
    })
    return { centre: (first + last + (after - before) * pitch) / 2, pitch, count: steps + 1 + before + after }
  }
  return undefined
}

/** Measures one array along any axis. */
export interface Aperture {
  /** From each element's coordinate on the axis. The order of the elements makes no difference. */
  span(coordinates: Float64Array): Span
  /** The usual distance from an element to its nearest neighbour. */
  pitch(): number
}

/**
 * On a lattice the cells are its sites, so sampled tapers are exact. Otherwise they are as wide as the elements are
 * apart, and the outermost elements are at the centres of the end cells.
 */
export function apertureOf(position: Float64Array): Aperture {
  let size = 0
  for (let i = 3; i < position.length; i++) size = Math.max(size, Math.abs(position[i] - position[i % 3]))
  const rounding = SAME_PLACE * size
  let measured: number | undefined
  const pitch = (): number => (measured ??= distinctPitch(position, rounding))

  const span = (coordinates: Float64Array): Span => {
    const sorted = coordinates.toSorted()
    const columns = columnsOf(sorted, rounding)
    const exact = fitLattice(columns, EXACT_FIT)
    if (exact) return exact
    const jittered = columnsOf(sorted, JITTER_GAP * pitch())
    const rough = jittered.every(({ width }) => width < pitch()) && fitLattice(jittered, ROUGH_FIT)
    if (rough) return rough
    const [first, last] = [sorted[0], sorted[sorted.length - 1]]
    const count = Math.min(columns.length, Math.round((last - first) / pitch()) + 1)
    return { centre: (first + last) / 2, pitch: count > 1 ? (last - first) / (count - 1) : 1, count }
  }
  return { span, pitch }
}
