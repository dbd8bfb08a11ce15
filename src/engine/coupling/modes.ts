// Lengths here are in radians: metres times k.
import { gaussLegendre } from '../maths/gaussLegendre'
import { feedGap, meshWire, overSinusoids, selfReactance } from './sinusoids'
import { SymmetricFactor } from './symmetricFactor'

const DEGREES_PER_RADIAN = 0.6
/** More modes follow the field of a very close neighbour better. Small arrays can afford them. */
const SPARE_MODES = 2
const MOST_WIRES_WITH_SPARES = 128
const SEGMENT_POINTS = 5
/** Points on a stretch beyond one a radian of its half-length: enough to follow a passing wave to 1e-4. */
const SPARE_POINTS = 5

/** A stretch of wire as point currents and charges that act on any smooth field as each mode itself does. */
export interface Stretch {
  /** Along the wire from its middle. */
  from: number
  to: number
  points: Float64Array
  /** ∫ f ℓₚ ds and ∫ f′ ℓₚ ds, mode by mode, where ℓₚ is the polynomial that is 1 at point p and 0 at the others. */
  current: Float64Array
  charge: Float64Array
  halves?: [Stretch, Stretch]
}

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, i) => sum + value * b[i], 0)
const minus = (a: Float64Array, share: number, b: Float64Array): Float64Array => a.map((x, i) => x - share * b[i])

/** How many modes a wire needs: one for its source, and one for each polynomial that a passing wave holds. */
export function modeCount(length: number, wiresInArray: number): number {
  const spare = wiresInArray <= MOST_WIRES_WITH_SPARES ? SPARE_MODES : 0
  return 2 + Math.max(2, Math.ceil(DEGREES_PER_RADIAN * length)) + spare
}

/**
 * The few current shapes that a wire can take: those driven by its source and by smooth outside fields, each
 * solved on the fine mesh. Mode 0 carries 1 A through the feed and the others none.
 */
export class WireModes {
  readonly count: number
  /** Between the modes, row by row, in ohms. */
  readonly reactance: Float64Array
  readonly whole: Stretch
  private nodes: number[]
  private shapes: Float64Array[]
  private pointCount: number

  constructor(length: number, radius: number, count: number) {
    this.count = count
    this.nodes = meshWire(length, radius)
    this.pointCount = Math.ceil(length / 2) + SPARE_POINTS
    const fine = selfReactance(this.nodes, radius)
    this.shapes = this.findShapes(fine, feedGap(length, radius))
    const fields = this.shapes.map((shape) => Float64Array.from(fine, (row) => dot(row, shape)))
    this.reactance = Float64Array.from(this.shapes.flatMap((shape) => fields.map((field) => dot(shape, field))))
    this.whole = this.stretch(this.nodes[0], -this.nodes[0])
  }

  halvesOf(stretch: Stretch): [Stretch, Stretch] {
    const middle = (stretch.from + stretch.to) / 2
    return (stretch.halves ??= [this.stretch(stretch.from, middle), this.stretch(middle, stretch.to)])
  }

  /** The voltage that a field over [−half, half] puts on each sinusoid. */
  private voltages(half: number, field: (s: number) => number): Float64Array {
    const voltages = new Float64Array(this.nodes.length - 2)
    overSinusoids(this.nodes, [-half, half], SEGMENT_POINTS, (s, basis, value) => (voltages[basis] += value * field(s)))
    return voltages
  }

  /** Radiation resistance acts as one more smooth field, so the reactance alone decides the shapes, and they are real. */
  private findShapes(fine: Float64Array[], gap: number): Float64Array[] {
    const asComplex = (real: Float64Array): Float64Array =>
      new Float64Array(2 * real.length).map((_, i) => (i % 2 ? 0 : real[i / 2]))
    const factor = new SymmetricFactor()
    factor.append(fine.map(asComplex))
    const respond = (voltages: Float64Array): Float64Array => {
      const currents = asComplex(voltages)
      factor.solve(currents)
      return currents.filter((_, i) => i % 2 === 0)
    }
    const feed = this.voltages(gap / 2, () => 1 / gap)
    const half = -this.nodes[0]
    const chebyshev = Array.from({ length: this.count - 1 }, (_, degree) =>
      this.voltages(half, (s) => Math.cos(degree * Math.acos(s / half))),
    )
    const basis: Float64Array[] = []
    for (const response of [feed, ...chebyshev].map(respond)) {
      // Twice over, since near resonance every response is nearly the same shape.
      const rest = [...basis, ...basis].reduce((left, unit) => minus(left, dot(left, unit), unit), response)
      const size = Math.sqrt(dot(rest, rest))
      basis.push(rest.map((value) => value / size))
    }
    const feeds = basis.map((shape) => dot(shape, feed))
    const strongest = feeds.reduce((best, value, i) => (Math.abs(value) > Math.abs(feeds[best]) ? i : best), 0)
    const fed = basis[strongest].map((value) => value / feeds[strongest])
    return [fed, ...basis.flatMap((shape, i) => (i === strongest ? [] : [minus(shape, feeds[i], fed)]))]
  }

  private stretch(from: number, to: number): Stretch {
    const { count, pointCount, shapes } = this
    const points = gaussLegendre(pointCount, from, to).nodes
    const current = new Float64Array(count * pointCount)
    const charge = new Float64Array(count * pointCount)
    overSinusoids(this.nodes, [from, to], SEGMENT_POINTS, (s, basis, value, slope) => {
      for (let p = 0; p < pointCount; p++) {
        let lagrange = 1
        for (let q = 0; q < pointCount; q++) if (q !== p) lagrange *= (s - points[q]) / (points[p] - points[q])
        for (let mode = 0; mode < count; mode++) {
          current[mode * pointCount + p] += lagrange * value * shapes[mode][basis]
          charge[mode * pointCount + p] += lagrange * slope * shapes[mode][basis]
        }
      }
    })
    return { from, to, points, current, charge }
  }
}
