import { checkCount, createArray, selectElements, type ElementArray } from '../array'
import type { ElementDesign } from '../elements/types'
import { InputError } from '../errors'
import { seededRandom } from '../random'
import { GOLDEN_ANGLE, TWO_PI } from '../units'
import type { Vec3 } from '../vector'
import { cosSin, multiply, rotationY, rotationZ, type Rotation } from './rotation'
import { centreArray } from './transforms'

/** What a builder makes: elements with unit weights. Lengths are metres and angles right-handed radians. */
export interface Layout extends ElementArray {
  /** Two integers an element, such as its column and row, that stay the same when the layout grows or stretches. */
  site: Int32Array
}

interface Oriented {
  /** The turn of each element about its own boresight. */
  elementAngle?: number
}

/** The distance between the rows of a triangular lattice of unit pitch. */
const TRIANGLE_HEIGHT = Math.sqrt(3) / 2

/** Keeps an element that lies on a rim from being cropped by rounding. */
const RIM_SLACK = 1 + 1e-9

type Place = (i: number, j: number, position: Vec3, rotation: Rotation) => void

function build(count: number, design: ElementDesign, fill: (place: Place) => void): Layout {
  const layout = { ...createArray(count, [design]), site: new Int32Array(2 * count) }
  let n = 0
  fill((i, j, position, rotation) => {
    layout.site[2 * n] = i
    layout.site[2 * n + 1] = j
    for (let k = 0; k < 3; k++) layout.position[3 * n + k] = position[k]
    for (let k = 0; k < 9; k++) layout.rotation[9 * n + k] = rotation[k]
    n++
  })
  return layout
}

/** A lattice with no rows has no columns to walk either, however many were asked for. */
function forEachSite(columns: number, rows: number, visit: (i: number, j: number) => void): void {
  for (let n = 0; n < columns * rows; n++) visit(n % columns, Math.floor(n / columns))
}

export function single(design: ElementDesign, position: Vec3, rotation: Rotation = rotationZ(0)): Layout {
  return build(1, design, (place) => place(0, 0, position, rotation))
}

export interface Grid extends Oriented {
  columns: number
  rows: number
  spacingX: number
  spacingY: number
  /** Added to x in every second row. */
  offsetX?: number
  /** Added to y in every second column. */
  offsetY?: number
}

/** A line, a grid or offset rows, starting at the origin: (i·sx + ox·(j mod 2), j·sy + oy·(i mod 2), 0), i fastest. */
export function grid(design: ElementDesign, options: Grid): Layout {
  const { columns, rows, spacingX, spacingY, offsetX = 0, offsetY = 0, elementAngle = 0 } = options
  const rotation = rotationZ(elementAngle)
  return build(columns * rows, design, (place) =>
    forEachSite(columns, rows, (i, j) =>
      place(i, j, [i * spacingX + offsetX * (j % 2), j * spacingY + offsetY * (i % 2), 0], rotation),
    ),
  )
}

export interface Rings extends Oriented {
  /** How many elements the innermost ring has. */
  firstCount: number
  rings: number
  /** Along a ring. */
  spacing: number
  /** Between rings. Each radius is then adjusted to hold a whole number of elements. */
  ringSpacing: number
  /** Whether each element turns with its angle round the ring. */
  turnWithRing: boolean
}

/** How many elements each ring has. One of m has radius m·s/2π, and the next holds round(2π(radius + gap)/s). */
export function ringCounts({ firstCount, rings: wanted, spacing, ringSpacing }: Omit<Rings, 'turnWithRing'>): number[] {
  checkCount(wanted)
  const counts: number[] = []
  for (let count = firstCount; counts.length < wanted;) {
    if (!(count >= 0 && count < Infinity)) {
      throw new InputError(`Ring ${counts.length + 1} has no room for elements: both spacings must be above zero.`)
    }
    counts.push(count)
    count = Math.round((TWO_PI * ((count * spacing) / TWO_PI + ringSpacing)) / spacing)
  }
  return counts
}

/** Concentric rings, each starting on +x. */
export function rings(design: ElementDesign, options: Rings): Layout {
  const { spacing, turnWithRing, elementAngle = 0 } = options
  const counts = ringCounts(options)
  const total = counts.reduce((sum, count) => sum + count, 0)
  return build(total, design, (place) =>
    counts.forEach((count, ring) => {
      const radius = (count * spacing) / TWO_PI
      for (let i = 0; i < count; i++) {
        const angle = (TWO_PI * i) / count
        const [cos, sin] = cosSin(angle)
        place(i, ring, [radius * cos, radius * sin, 0], rotationZ(elementAngle + (turnWithRing ? angle : 0)))
      }
    }),
  )
}

export interface Cylinder extends Oriented {
  perRing: number
  rings: number
  /** Along a ring. */
  spacing: number
  ringSpacing: number
  /** How far round a ring goes. Less than a full turn gives an arc centred on +x. */
  arc?: number
}

/** Boresight along +x and the E-plane along +z. */
const FACING_X: Rotation = [0, 0, 1, 0, -1, 0, 1, 0, 0]

/** Rings of radius m·s/arc, stacked upwards from z = 0 and facing outwards: T = Rz(α)·O·Rz(element angle). */
export function cylinder(design: ElementDesign, options: Cylinder): Layout {
  const { perRing, spacing, ringSpacing, arc = TWO_PI, elementAngle = 0 } = options
  const radius = (perRing * spacing) / arc
  const middle = arc < TWO_PI ? (perRing - 1) / 2 : 0
  const facing = multiply(FACING_X, rotationZ(elementAngle))
  return build(perRing * options.rings, design, (place) =>
    forEachSite(perRing, options.rings, (i, j) => {
      const angle = (arc * (i - middle)) / perRing
      const [cos, sin] = cosSin(angle)
      place(i, j, [radius * cos, radius * sin, j * ringSpacing], multiply(rotationZ(angle), facing))
    }),
  )
}

export const hexagonCount = (r: number): number => 1 + 3 * r * (r + 1)

/** A triangular lattice filling a hexagon: a centre element and r rings round it. */
export function hexagonal(design: ElementDesign, options: Oriented & { rings: number; spacing: number }): Layout {
  const { rings: r, spacing, elementAngle = 0 } = options
  const rotation = rotationZ(elementAngle)
  return build(hexagonCount(r), design, (place) => {
    for (let j = 0 - r; j <= r; j++) {
      for (let i = Math.max(-r, -r - j); i <= Math.min(r, r - j); i++) {
        place(i, j, [(i + j / 2) * spacing, j * spacing * TRIANGLE_HEIGHT, 0], rotation)
      }
    }
  })
}

export interface Disc extends Oriented {
  diameter: number
  spacing: number
  lattice: 'square' | 'triangular'
}

const LATTICES = { square: { rowPitch: 1, shear: 0 }, triangular: { rowPitch: TRIANGLE_HEIGHT, shear: 0.5 } }

function discRows({ diameter, spacing, lattice }: Disc): { j: number; first: number; last: number }[] {
  const { rowPitch, shear } = LATTICES[lattice]
  const radius = (RIM_SLACK * diameter) / (2 * spacing)
  // Every point one pitch inside the rim belongs to the cell of a site, so there are at least this many.
  checkCount(Math.floor((Math.PI * Math.max(0, radius - 1) ** 2) / rowPitch))
  const lastRow = Math.floor(radius / rowPitch)
  return Array.from({ length: 2 * lastRow + 1 }, (_, n) => {
    const j = n - lastRow
    const halfChord = Math.sqrt(Math.max(0, radius ** 2 - (j * rowPitch) ** 2))
    return { j, first: Math.ceil(-halfChord - j * shear), last: Math.floor(halfChord - j * shear) }
  })
}

export const discCount = (options: Disc): number =>
  discRows(options).reduce((sum, { first, last }) => sum + last - first + 1, 0)

/** The sites of a lattice that lie within a circle, one of them at its centre. */
export function disc(design: ElementDesign, options: Disc): Layout {
  const { spacing, lattice, elementAngle = 0 } = options
  const { rowPitch, shear } = LATTICES[lattice]
  const rotation = rotationZ(elementAngle)
  return build(discCount(options), design, (place) => {
    for (const { j, first, last } of discRows(options)) {
      for (let i = first; i <= last; i++) place(i, j, [(i + j * shear) * spacing, j * rowPitch * spacing, 0], rotation)
    }
  })
}

/** Vogel's sunflower spiral, which gives each element an area s²: rₙ = s√((n + ½)/π), a golden angle apart. */
export function spiral(design: ElementDesign, options: Oriented & { count: number; spacing: number }): Layout {
  const { count, spacing, elementAngle = 0 } = options
  const rotation = rotationZ(elementAngle)
  return build(count, design, (place) => {
    for (let n = 0; n < count; n++) {
      const radius = spacing * Math.sqrt((n + 0.5) / Math.PI)
      place(n, 0, [radius * Math.cos(n * GOLDEN_ANGLE), radius * Math.sin(n * GOLDEN_ANGLE), 0], rotation)
    }
  })
}

export interface Dome extends Oriented {
  count: number
  radius: number
  /** θ of the rim: π/2 for a hemisphere and π for a whole sphere. */
  rimAngle: number
}

/**
 * A golden-angle spiral of equal areas on a sphere about the origin: cos θₙ = 1 − (1 − cos θ_rim)(n + ½)/N.
 * Each element is tipped straight down its meridian, T = Rz(φ)·Ry(θ)·Rz(−φ), so that the polarisations agree overhead.
 */
export function dome(design: ElementDesign, { count, radius, rimAngle, elementAngle = 0 }: Dome): Layout {
  return build(count, design, (place) => {
    for (let n = 0; n < count; n++) {
      const theta = Math.acos(1 - ((1 - Math.cos(rimAngle)) * (n + 0.5)) / count)
      const phi = n * GOLDEN_ANGLE
      const rotation = multiply(rotationZ(phi), rotationY(theta), rotationZ(elementAngle - phi))
      place(n, 0, [radius * rotation[6], radius * rotation[7], radius * rotation[8]], rotation)
    }
  })
}

export interface Thinned extends Grid {
  /** The share of the sites that is filled. */
  fill: number
  seed: number
  /** From 0, for an even chance everywhere, to 1, for a chance that falls as cos² to nothing at the corners. */
  densityTaper: number
}

export const thinnedCount = (sites: number, fill: number): number => Math.max(1, Math.round(fill * sites))

/**
 * A centred grid with round(fill·N) of its sites kept, drawn without replacement: those with the least −ln(u)/chance
 * (Efraimidis and Spirakis). Raising the fill therefore only adds elements.
 */
export function thinned(design: ElementDesign, options: Thinned): Layout {
  const full = grid(design, options)
  const random = seededRandom(options.seed)
  const keys = new Float64Array(full.count).map((_, n) => {
    const u = (2 * full.site[2 * n] + 1) / options.columns - 1
    const v = (2 * full.site[2 * n + 1] + 1) / options.rows - 1
    const chance = 1 - options.densityTaper * Math.sin((Math.PI / 2) * Math.sqrt((u * u + v * v) / 2)) ** 2
    return -Math.log(1 - random.uniform()) / chance
  })
  const threshold = keys.toSorted()[thinnedCount(full.count, options.fill) - 1]
  const kept = new Uint32Array(full.count).map((_, n) => n).filter((n) => keys[n] <= threshold)
  const site = new Int32Array(2 * kept.length).map((_, at) => full.site[2 * kept[at >> 1] + (at & 1)])
  return { ...selectElements(centreArray(full), kept), site }
}
