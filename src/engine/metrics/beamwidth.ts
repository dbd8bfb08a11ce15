import { TWO_PI } from '../units'
import { add, scale, type Vec3 } from '../vector'
import type { Spot } from './survey'
import type { Terrain } from './terrain'

const BATCH = 16
/** Far from the peak a step is this share of the way come, so that a fan beam is soon walked round. */
const GROWTH = 0.03
const NARROWINGS = 3
const PARTS = 6

/** How far from the peak, along the great circle that sets off on `heading`, the power first falls to a half. */
function halfPowerAngle(terrain: Terrain, peak: Spot, heading: Vec3): number | undefined {
  /** The first step in `angles` across which the power falls through a half. */
  const crossing = (angles: number[]): { from: number; to: number; share: number } | undefined => {
    const powers = terrain.powers(
      angles.map((angle) => add(scale(peak.sight, Math.cos(angle)), scale(heading, Math.sin(angle)))),
    )
    const i = powers.findIndex((power, index) => index > 0 && power < peak.power / 2)
    if (i < 0) return undefined
    return { from: angles[i - 1], to: angles[i], share: (powers[i - 1] - peak.power / 2) / (powers[i - 1] - powers[i]) }
  }
  let found: ReturnType<typeof crossing>
  for (let angle = 0; !found && angle < TWO_PI;) {
    const angles = [angle]
    while (angles.length < BATCH) angles.push((angle += Math.max(terrain.finest / 2, GROWTH * Math.min(1, angle))))
    found = crossing(angles)
  }
  for (let round = 0; found && round < NARROWINGS; round++) {
    const { from, to } = found
    found = crossing(Array.from({ length: PARTS + 1 }, (_, part) => from + ((to - from) * part) / PARTS)) ?? found
  }
  return found && found.from + found.share * (found.to - found.from)
}

/** The half-power width in radians on the great circle through the peak along `tangent`, unless it never falls so far. */
export function beamwidth(terrain: Terrain, peak: Spot, tangent: Vec3): number | undefined {
  const ahead = halfPowerAngle(terrain, peak, tangent)
  const behind = ahead === undefined ? undefined : halfPowerAngle(terrain, peak, scale(tangent, -1))
  if (ahead === undefined || behind === undefined) return undefined
  // If the two walks pass each other, each stepped over the narrow notch at which the other stopped.
  return Math.min(ahead + behind, 2 * TWO_PI - ahead - behind)
}
