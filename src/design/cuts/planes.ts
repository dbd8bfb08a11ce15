// Where a cut runs: its plane, which may follow the beam, and the directions along it.
import { toDegrees, toRadians, wrapPhase } from '../../engine/units'
import {
  add,
  directionOf,
  directionOfDegrees,
  dot,
  scale,
  unitVector,
  type Direction,
  type Vec3,
} from '../../engine/vector'
import type { Solved } from '../stages'
import { fixed } from '../wording'
import type { Cut, Sweep } from './schema'

/** A `theta` sweep holds `phiDeg`, a `phi` sweep holds `thetaDeg`, and `across` passes through both at its 0°. */
export interface Plane {
  sweep: Sweep
  thetaDeg: number
  phiDeg: number
}

export type Aim = Omit<Plane, 'sweep'>

/** A plane that misses the peak by this share of the beamwidth loses under 0.01 dB. */
const NEAR_SHARE = 1 / 40
/** Nulls tilt the beam a little, and the cuts must not swing away from them for that. This loses 0.12 dB at most. */
const NEAR_SHARE_WITH_NULLS = 1 / 10
const WIDEST_BEAM_DEG = 20
/** A beam this near the horizon, as one tilted down from a mast is, has a φ cut for its other principal cut. */
const NEAR_HORIZON_DEG = 20
/** A cosine below this is a right angle but for rounding. */
const SQUARE_ON = 1e-9

export const wrapDegrees = (degrees: number): number => toDegrees(wrapPhase(toRadians(degrees)))

/** An angle with no more decimals than it needs, up to two. */
export const formatAngle = (degrees: number): string => `${fixed(degrees, 2).replace(/\.?0+$/, '')}°`

/**
 * The beam's peak, as cuts follow it. Near a pole its φ swings wildly for the least change, so the steering plane or a
 * principal one is kept for as long as it passes through the top of the beam. θ is then negative on the far side.
 */
export function aimOf({ analysis: { figures }, design }: Pick<Solved, 'analysis' | 'design'>): Aim {
  const peak = { thetaDeg: figures.peakThetaDeg, phiDeg: figures.peakPhiDeg }
  const widths = [figures.beamwidthThetaDeg, figures.beamwidthPhiDeg].map((width) => width ?? WIDEST_BEAM_DEG)
  const { steering, nulls } = design.beam
  const nearDeg = (nulls.length > 0 ? NEAR_SHARE_WITH_NULLS : NEAR_SHARE) * Math.min(WIDEST_BEAM_DEG, ...widths)
  const [x, y, z] = unitVector(directionOfDegrees(peak))
  const candidates = [...(steering.enabled ? [steering.phiDeg] : []), 0, 90, Math.round(peak.phiDeg), peak.phiDeg]
  const missDeg = (phi: number): number =>
    toDegrees(Math.abs(y * Math.cos(toRadians(phi)) - x * Math.sin(toRadians(phi))))
  const phiDeg = candidates.find((phi) => missDeg(phi) <= nearDeg) ?? peak.phiDeg
  const thetaDeg = toDegrees(Math.atan2(x * Math.cos(toRadians(phiDeg)) + y * Math.sin(toRadians(phiDeg)), z))
  const rounded = [...(nulls.length > 0 ? [steering.enabled ? steering.thetaDeg : 0] : []), Math.round(thetaDeg) + 0]
  return { phiDeg, thetaDeg: rounded.find((theta) => Math.abs(thetaDeg - theta) <= nearDeg) ?? thetaDeg }
}

/** The plane of a cut. Across a beam at the zenith or on the horizon, it is a plain θ or φ cut. */
export function planeOf({ sweep, atDeg }: Pick<Cut, 'sweep' | 'atDeg'>, aim: Aim): Plane {
  const cone = { thetaDeg: Math.abs(aim.thetaDeg), phiDeg: aim.phiDeg + (aim.thetaDeg < 0 ? 180 : 0) }
  if (sweep === 'theta') return { ...aim, sweep, phiDeg: atDeg ?? aim.phiDeg }
  if (sweep === 'phi') return { ...cone, sweep, thetaDeg: atDeg ?? cone.thetaDeg }
  if (sweep === 'across' && cone.thetaDeg % 90 !== 0) return { ...aim, sweep }
  if (Math.abs(cone.thetaDeg - 90) < NEAR_HORIZON_DEG) return { ...cone, sweep: 'phi' }
  const thetaDeg = Math.abs(aim.thetaDeg) < 90 ? 0 : 180
  return { sweep: 'theta', thetaDeg, phiDeg: (aim.phiDeg + 450) % 180 }
}

export function planeLabel({ sweep, thetaDeg, phiDeg }: Plane): string {
  if (sweep === 'across') return 'Across the beam'
  return sweep === 'theta' ? `θ cut, φ = ${formatAngle(phiDeg)}` : `φ cut, θ = ${formatAngle(thetaDeg)}`
}

/** The angle along the cut at which it comes nearest the beam. */
export function beamAngleOf({ sweep, thetaDeg, phiDeg }: Plane): number {
  return sweep === 'across' ? 0 : wrapDegrees(sweep === 'theta' ? thetaDeg : phiDeg)
}

/** The two axes a and b of the cut's circle: its directions are a cos α + b sin α, plus a fixed part for a cone. */
export function circleOf(plane: Plane): [Vec3, Vec3] {
  const { theta, phi } = directionOfDegrees(plane)
  if (plane.sweep === 'across') return [unitVector({ theta, phi }), [-Math.sin(phi), Math.cos(phi), 0]]
  if (plane.sweep === 'theta')
    return [
      [0, 0, 1],
      [Math.cos(phi), Math.sin(phi), 0],
    ]
  return [
    [Math.sin(theta), 0, 0],
    [0, Math.sin(theta), 0],
  ]
}

/** Whether the half of the circle beyond ±90° lies wholly behind something that faces along `facing`. */
export function backHalfIsBehind(plane: Plane, facing: Vec3): boolean {
  const [a, b] = circleOf(plane)
  const isCone = plane.sweep === 'phi' && plane.thetaDeg !== 90
  return !isCone && dot(a, facing) > 0 && Math.abs(dot(b, facing)) < SQUARE_ON
}

/** The direction at an angle along a cut. On a θ cut, θ is that angle, negative or not. */
export function directionAt(plane: Plane, angleDeg: number): Direction {
  if (plane.sweep === 'theta') return directionOfDegrees({ ...plane, thetaDeg: angleDeg })
  if (plane.sweep === 'phi') return directionOfDegrees({ ...plane, phiDeg: angleDeg })
  const [[a, b], angle] = [circleOf(plane), toRadians(angleDeg)]
  return directionOf(add(scale(a, Math.cos(angle)), scale(b, Math.sin(angle))))
}
