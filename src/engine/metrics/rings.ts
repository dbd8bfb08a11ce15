// The survey's directions: rings about the shape's pole, as close together as its harmonics ask and no closer.
// A whole ring takes the trapezoidal rule. Everything else is an interval that ends at a pole or a horizon, and takes
// the same rule after a change of variable that crowds its last few points into each end. Both converge exponentially.
import { clamp, GOLDEN_ANGLE, TWO_PI } from '../units'
import { dot } from '../vector'
import { columnBand, rowBand, type Shape } from './shape'

/** A run of a ring. A `closed` one is the whole of it, and a `hidden` one has no field. */
export interface Arc {
  from: number
  length: number
  /** How many even steps it would take. */
  cells: number
  kind: 'closed' | 'open' | 'hidden'
}

export interface Ring {
  theta: number
  /** sin θ dθ. */
  weight: number
  /** In order of φ, which may run past 2π. */
  arcs: Arc[]
}

/** How many samples there are to each lobe of the field. */
export interface Density {
  rows: number
  columns: number
}

/** The spacing closes up over this many cells, and the rule runs this many cells past each end to let it. */
const TAPER = 0.8
const TAIL = 6
/** Breaks closer than this, in radians, are one. */
const SAME_ANGLE = 1e-9
const MOST_NEWTON_STEPS = 40

/** Further than this from an end, in TAPERs, the change of variable is the identity to rounding. */
const FAR = 30
const softPlus = (x: number): number => (x > FAR ? x : x < -FAR ? 0 : Math.log1p(Math.exp(x)))
const logistic = (x: number): number => (x > FAR ? 1 : x < -FAR ? 0 : 1 / (1 + Math.exp(-x)))

export const crowdedCount = (cells: number): number => Math.ceil(cells) + 2 * TAIL

const unmapped = (cells: number, i: number): number => cells / 2 + i - (crowdedCount(cells) - 1) / 2

/** Point i on [0, cells]: x(t) = τ ln(1 + e^(t/τ)) − τ ln(1 + e^((t − cells)/τ)), at whole steps of t. */
export function crowdedPoint(cells: number, i: number): number {
  const t = unmapped(cells, i)
  return TAPER * (softPlus(t / TAPER) - softPlus((t - cells) / TAPER))
}

/** Its weight, dx/dt. */
export function crowdedWeight(cells: number, i: number): number {
  const t = unmapped(cells, i)
  return logistic(t / TAPER) - logistic((t - cells) / TAPER)
}

/** A horizon in the shape's own angles. */
interface Circle {
  sinTheta: number
  cosTheta: number
  phi: number
  offset: number
}

const isSeen = (circles: Circle[], theta: number, phi: number): boolean =>
  circles.some(
    (circle) =>
      Math.sin(theta) * circle.sinTheta * Math.cos(phi - circle.phi) + Math.cos(theta) * circle.cosTheta >=
      circle.offset,
  )

const distinct = (angles: number[]): number[] =>
  angles.sort((a, b) => a - b).filter((angle, i) => i === 0 || angle - angles[i - 1] > SAME_ANGLE)

/** A closed ring starts at φ = `start`. */
function arcsAt(theta: number, cells: number, circles: Circle[], complete: boolean, start = 0): Arc[] {
  const crossings: number[] = []
  for (const circle of circles) {
    const cosine = (circle.offset - Math.cos(theta) * circle.cosTheta) / (Math.sin(theta) * circle.sinTheta)
    if (!(Math.abs(cosine) < 1)) continue
    for (const side of [-1, 1]) crossings.push((circle.phi + side * Math.acos(cosine) + 2 * TWO_PI) % TWO_PI)
  }
  if (crossings.length === 0) {
    if (complete && !isSeen(circles, theta, 0)) return []
    return [{ from: start, length: TWO_PI, cells: Math.ceil(cells), kind: 'closed' }]
  }
  const breaks = distinct(crossings)
  return breaks.map((from, i) => {
    const length = (breaks[i + 1] ?? breaks[0] + TWO_PI) - from
    const hidden = complete && !isSeen(circles, theta, from + length / 2)
    return { from, length, cells: (cells * length) / TWO_PI, kind: hidden ? 'hidden' : 'open' }
  })
}

/** The θ at which rings begin and cease to cross each horizon, and the equator where the row band has a kink. */
function rowBreaks(shape: Shape, circles: Circle[]): number[] {
  const tangents = circles
    .filter(({ offset }) => Math.abs(offset) < 1)
    .flatMap(({ sinTheta, cosTheta, offset }) =>
      [-1, 1].map((side) => Math.acos(Math.cos(Math.atan2(sinTheta, cosTheta) + side * Math.acos(offset)))),
    )
  return distinct([0, Math.PI, ...(shape.flat > 0 ? [Math.PI / 2] : []), ...tangents])
}

/** ∫ rowBand dθ from the pole. */
function rowPhase({ flat, tall, even }: Shape, theta: number): number {
  const flatPart = theta < Math.PI / 2 ? Math.sin(theta) : 2 - Math.sin(theta)
  return flat * flatPart + tall * (1 - Math.cos(theta)) + even * theta
}

export function* ringsOf(shape: Shape, density: Density): Generator<Ring> {
  const { frame, horizons } = shape
  const circles = horizons.main.map(({ normal, offset }) => {
    const [x, y, z] = frame.map((axis) => dot(axis, normal))
    return { sinTheta: Math.hypot(x, y), cosTheta: z, phi: Math.atan2(y, x), offset }
  })
  const breaks = rowBreaks(shape, circles)
  const cellPhase = Math.PI / density.rows
  for (let interval = 1; interval < breaks.length; interval++) {
    const [from, to] = [breaks[interval - 1], breaks[interval]]
    if (arcsAt((from + to) / 2, 1, circles, horizons.complete).length === 0) continue
    const start = rowPhase(shape, from)
    const cells = (rowPhase(shape, to) - start) / cellPhase
    let theta = from
    for (let i = 0; i < crowdedCount(cells); i++) {
      const phase = start + cellPhase * crowdedPoint(cells, i)
      for (let step = 0, miss = Infinity; step < MOST_NEWTON_STEPS && Math.abs(miss) > 1e-7 * cellPhase; step++) {
        miss = phase - rowPhase(shape, theta)
        theta = clamp(theta + miss / rowBand(shape, theta), from, to)
      }
      const weight = (Math.sin(theta) * crowdedWeight(cells, i) * cellPhase) / rowBand(shape, theta)
      // A cylinder's steps run along meridians. Staggered rings err on either side of them in turn, which cancels.
      const stagger = horizons.ragged ? ((i + 1) * GOLDEN_ANGLE) % TWO_PI : 0
      const arcs = arcsAt(theta, 2 * density.columns * columnBand(shape, theta), circles, horizons.complete, stagger)
      if (arcs.length > 0) yield { theta, weight, arcs }
    }
  }
}
