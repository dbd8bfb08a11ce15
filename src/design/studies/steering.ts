// Studies that steer the design's beam to one angle after another, with its own taper, bits and failures.
import { steeredTo } from '../beam/edits'
import { aimOf, planeOf } from '../cuts/planes'
import type { Design } from '../document'
import { solve } from '../solve'
import type { Report } from '../stages'
import type { SteeringSweep } from './schema'

/** A sweep in φ would not move a beam that is at a pole, so it is tilted this far. */
const TILT_DEG = 30

/** The steering angle that a sweep holds. */
export function heldAngle(design: Design, { sweep, atDeg }: SteeringSweep, report: Report): number {
  if (atDeg !== null) return atDeg
  const { steering } = design.beam
  const aim = steering.enabled ? steering : aimOf(solve(design, { report }))
  if (sweep === 'theta') return aim.phiDeg
  const { thetaDeg } = planeOf({ sweep, atDeg }, aim)
  return thetaDeg % 180 === 0 ? TILT_DEG : thetaDeg
}

export function sweptTo(design: Design, sweep: SteeringSweep['sweep'], angleDeg: number, heldDeg: number): Design {
  return sweep === 'theta' ? steeredTo(design, angleDeg, heldDeg) : steeredTo(design, heldDeg, angleDeg)
}

/** The letters of the angle that varies and of the one that is held. */
export const LETTERS = { theta: ['θ', 'φ'], phi: ['φ', 'θ'] }

/** Progress of step `index` of `count`, as a share of them all. */
export function stepReport(report: Report, label: string, index: number, count: number): Report {
  report(label, index / count)
  return (_, share) => report(label, (index + share) / count)
}
