// One straight wire, cut into segments, with a piecewise-sinusoidal current on each pair of neighbours.
// Lengths here are in radians: metres times k.
import { gaussLegendre } from '../maths/gaussLegendre'
import { TWO_PI } from '../units'
import { ETA_OVER_4PI } from './medium'

const USUAL_SEGMENTS = 28
const SEGMENTS_PER_WAVELENGTH = 16
/** The thin-wire kernel fails on segments that are not several radii long, so thick wires get fewer. */
const SHORTEST_SEGMENT_RADII = 5
const FEWEST_SEGMENTS = 12
/** The gap gets segments of its own unless its edge is past this share of the way to the next node. */
const ROOM_FOR_GAP = 0.7
const NEAR_POINTS = 16
const FAR_POINTS = 6

/**
 * The length over which the source acts. It sets the feed's stray capacitance, which matters only at high
 * impedances, and is chosen to give that of NEC-2 with 21 segments.
 */
export const feedGap = (length: number, radius: number): number => length / 30 + 1.5 * radius

/** The ends of the segments, with the feed at the middle one, which is 0. */
export function meshWire(length: number, radius: number): number[] {
  const wanted = Math.max(USUAL_SEGMENTS, (SEGMENTS_PER_WAVELENGTH * length) / TWO_PI)
  const allowed = Math.max(FEWEST_SEGMENTS, length / (SHORTEST_SEGMENT_RADII * radius))
  const each = Math.ceil(Math.min(wanted, allowed) / 2)
  // A flat end holds as much charge as half a radius more of wire.
  const step = (length + radius) / 2 / each
  const nodes = Array.from({ length: 2 * each + 1 }, (_, node) => (node - each) * step)
  const edge = feedGap(length, radius) / 2
  if (edge < ROOM_FOR_GAP * step) nodes.splice(each, 1, -edge, 0, edge)
  return nodes
}

/**
 * Calls `add` at Gauss points over [from, to] with the sinusoids that are not zero there: basis i peaks
 * at node i + 1. `value` and `slope` include the point's weight.
 */
export function overSinusoids(
  nodes: number[],
  [from, to]: [number, number],
  points: number,
  add: (s: number, basis: number, value: number, slope: number) => void,
): void {
  for (let segment = 0; segment + 1 < nodes.length; segment++) {
    const [left, right] = [nodes[segment], nodes[segment + 1]]
    if (right <= from || left >= to) continue
    const rule = gaussLegendre(points, Math.max(from, left), Math.min(to, right))
    rule.nodes.forEach((s, point) => {
      const weight = rule.weights[point] / Math.sin(right - left)
      if (segment > 0) add(s, segment - 1, weight * Math.sin(right - s), -weight * Math.cos(right - s))
      if (segment + 2 < nodes.length) add(s, segment, weight * Math.sin(s - left), weight * Math.cos(s - left))
    })
  }
}

const [NEAR_RULE, FAR_RULE] = [NEAR_POINTS, FAR_POINTS].map((points) => gaussLegendre(points, 0, 1))

/** ∫ fᵢ(s) cos R / R ds for every sinusoid, R being the distance from `point` on the axis to s on the surface. */
function potentials(nodes: number[], point: number, radius: number): Float64Array {
  const result = new Float64Array(nodes.length)
  for (let segment = 0; segment + 1 < nodes.length; segment++) {
    const [left, right] = [nodes[segment] - point, nodes[segment + 1] - point]
    // s = a sinh t makes ds/R = dt, which takes the peak out of the kernel.
    const from = Math.asinh(left / radius)
    const span = Math.asinh(right / radius) - from
    const rule = span > 1 ? NEAR_RULE : FAR_RULE
    const scale = span / Math.sin(right - left)
    for (let i = 0; i < rule.nodes.length; i++) {
      const s = radius * Math.sinh(from + span * rule.nodes[i])
      const kernel = scale * rule.weights[i] * Math.cos(Math.sqrt(s * s + radius * radius))
      result[segment] += kernel * Math.sin(right - s)
      result[segment + 1] += kernel * Math.sin(s - left)
    }
  }
  return result.subarray(1, -1)
}

/**
 * The reactance between each pair of sinusoids, in ohms. The field of one is that of three point sources,
 * at its ends and its peak, with strengths 1/sin Δ₁, 1/sin Δ₂ and −(cot Δ₁ + cot Δ₂).
 */
export function selfReactance(nodes: number[], radius: number): Float64Array[] {
  const fromNode = nodes.map((node) => potentials(nodes, node, radius))
  return nodes.slice(1, -1).map((peak, i) => {
    const [before, after] = [peak - nodes[i], nodes[i + 2] - peak]
    const [first, last] = [1 / Math.sin(before), 1 / Math.sin(after)]
    const middle = -(first * Math.cos(before) + last * Math.cos(after))
    return fromNode[i].map(
      (value, j) => ETA_OVER_4PI * (first * value + middle * fromNode[i + 1][j] + last * fromNode[i + 2][j]),
    )
  })
}
