import type { Design } from '../../../design/document'
import { fixed } from '../../../design/wording'
import { toDegrees } from '../../../engine/units'
import { directionOf, directionOfDegrees, unitVector, type Vec3 } from '../../../engine/vector'
import { useResults } from '../../../store/results'

export interface Bearing {
  thetaDeg: number
  phiDeg: number
}

export const vectorOf = (bearing: Bearing): Vec3 => unitVector(directionOfDegrees(bearing))

/** Rounded to 1/`perDegree` of a degree, with φ from 0 to 360. */
export function bearingOf(vector: Vec3, perDegree = 10): Bearing {
  const { theta, phi } = directionOf(vector)
  const rounded = (degrees: number): number => Math.round(degrees * perDegree) / perDegree
  return { thetaDeg: rounded(toDegrees(theta)), phiDeg: rounded(toDegrees(phi) + 360 * Number(phi < 0)) % 360 }
}

/** Where the beam is steered or, if it is not, where it points. */
export function beamBearing({ beam }: Design): Bearing | undefined {
  if (beam.steering.enabled) return beam.steering
  const figures = useResults.getState().pattern?.analysis.figures
  return figures && { thetaDeg: figures.peakThetaDeg, phiDeg: figures.peakPhiDeg }
}

export const bearingText = ({ thetaDeg, phiDeg }: Bearing): string => `θ ${fixed(thetaDeg, 1)}°, φ ${fixed(phiDeg, 1)}°`
