// A lattice's array factor repeats in sine space. With the beam at s₀, there is a lobe at s₀ + λG for every
// reciprocal vector G, and it is radiated when it lies within the unit circle.
import { TWO_PI } from '../units'
import { add, cross, dot, norm, normalise, scale, subtract, type Vec3 } from '../vector'
import type { Lattice } from './lattice'

/** Direction cosines along a lattice's own two axes. */
export type SinePoint = [u: number, v: number]

export interface GratingLobe {
  at: SinePoint
  /** The unit vector towards it, or null while it lies outside the visible region. */
  towards: Vec3 | null
}

export interface LobeDiagram {
  /** The directions of u and v, as near to x and y as the lattice's tilt allows. */
  axes: [Vec3, Vec3]
  /** A line's lobes are cones, so they are the same at every v. */
  line: boolean
  beam: SinePoint
  /** Nearest to the beam first. */
  lobes: GratingLobe[]
  /** The spacing in metres at which, with the lattice's shape kept, the first lobe reaches the horizon. */
  largestSpacing: number
}

const HIGHEST_ORDER = 5
/** Sites within a cell can cancel a lobe. One left with less than this share of the beam's field is not listed. */
const LEAST_STRENGTH = 0.25
/** A lobe that lies on the horizon but for rounding is visible. */
const HORIZON = 1 + 1e-9
/** Below this length, a projection is too short to give a direction. */
const DEGENERATE = 1e-3
const GLOBAL_AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]

/** The part of the first vector that has one at right angles to a unit vector, as a unit vector. */
function across(unit: Vec3, vectors: Vec3[]): Vec3 {
  const parts = vectors.map((vector) => subtract(vector, scale(unit, dot(vector, unit))))
  return normalise(parts.find((part) => norm(part) > DEGENERATE) ?? parts[0])
}

/** The vector or its opposite, whichever points along the first of `guides` that can tell. */
function facing(vector: Vec3, guides: Vec3[]): Vec3 {
  return scale(
    vector,
    Math.sign(guides.map((guide) => dot(guide, vector)).find((part) => Math.abs(part) > DEGENERATE) ?? 1),
  )
}

function axesOf({ basis: [a, b] }: Lattice, side: Vec3): { u: Vec3; v: Vec3; normal: Vec3 } {
  const upwards = GLOBAL_AXES.toReversed()
  if (!b) {
    const u = facing(normalise(a), GLOBAL_AXES)
    const normal = across(u, [side, GLOBAL_AXES[2], GLOBAL_AXES[0]])
    return { u, v: cross(normal, u), normal }
  }
  const normal = facing(normalise(cross(a, b)), upwards)
  const u = across(normal, GLOBAL_AXES)
  return { u, v: facing(cross(normal, u), upwards), normal: facing(normal, [side]) }
}

/** |Σ share · exp(j2π order · site)| */
function strengthOf({ sites }: Lattice, order: number[]): number {
  const sum = (part: (angle: number) => number): number =>
    sites.reduce(
      (total, { at, share }) => total + share * part(TWO_PI * (order[0] * at[0] + order[1] * (at[1] ?? 0))),
      0,
    )
  return Math.hypot(sum(Math.cos), sum(Math.sin))
}

/** `beam` points to the array factor's main lobe, and only its part within the lattice counts. `side` is the front. */
export function lobeDiagram(lattice: Lattice, wavelength: number, beam: Vec3, side = beam): LobeDiagram {
  const { basis, dual } = lattice
  const line = basis.length === 1
  const { u, v, normal } = axesOf(lattice, side)
  const start: SinePoint = [dot(beam, u), line ? 0 : dot(beam, v)]
  const orders = Array.from({ length: 2 * HIGHEST_ORDER + 1 }, (_, i) => i - HIGHEST_ORDER)
  const shifts = orders
    .flatMap((m) => (line ? [0] : orders).map((n) => [m, n]))
    .filter(([m, n]) => (m || n) && strengthOf(lattice, [m, n]) >= LEAST_STRENGTH)
    .map(([m, n]) => scale(add(scale(dual[0], m), scale(dual[1] ?? dual[0], n)), wavelength))
    .sort((a, b) => norm(a) - norm(b))

  const lobes = shifts.map((shift): GratingLobe => {
    const at: SinePoint = [start[0] + dot(shift, u), start[1] + dot(shift, v)]
    const sine = Math.hypot(...at)
    const height = scale(normal, Math.sqrt(Math.max(0, 1 - sine ** 2)))
    return { at, towards: sine <= HORIZON ? add(add(scale(u, at[0]), scale(v, at[1])), height) : null }
  })

  // Shrinking the lattice q times moves a lobe to s₀ + q·λG, which is on the horizon at the larger root of |…|² = 1.
  const shrinkings = shifts.map((shift) => {
    const along = start[0] * dot(shift, u) + start[1] * dot(shift, v)
    const room = Math.max(0, 1 - start[0] ** 2 - start[1] ** 2)
    return (Math.sqrt(along ** 2 + dot(shift, shift) * room) - along) / dot(shift, shift)
  })
  const most = Math.max(...shrinkings)
  const offender = shifts[shrinkings.indexOf(most)]
  // The spacing to name is the shortest repeat that the offending lobe depends on.
  const spacing = basis.find((repeat) => Math.abs(dot(repeat, offender)) > wavelength / 2) ?? basis[0]
  return { axes: [u, v], line, beam: start, lobes, largestSpacing: norm(spacing) / most }
}
