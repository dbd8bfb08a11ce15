import { levelToAmplitude, type Samples } from '../../engine/elements/table/fold'
import { evenAngles, placeOf, wrapDegrees } from '../../engine/elements/table/grid'
import { clamp, toRadians } from '../../engine/units'
import type { MeasuredCut } from './cuts'

const STEP_DEG = 1
/** A gap wider than this is a part of the circle that the cut leaves out. */
const WIDEST_GAP_DEG = 46
const NO_FIELD_DB = -1000
/** The back of the vertical cut is its true front if it is stronger by this much. */
const CLEARLY_STRONGER_DB = 3

/** A cut's level relative to its own peak, at any angle round its circle. */
function levelAlong({ anglesDeg, levelsDb }: MeasuredCut): (angle: number) => number {
  const peak = levelsDb.reduce((most, level) => Math.max(most, level))
  const angles = [...anglesDeg, anglesDeg[0] + 360]
  return (anyAngle) => {
    const angle = angles[0] + wrapDegrees(anyAngle - angles[0])
    const at = Math.min(placeOf(angles, angle), anglesDeg.length - 1)
    const [gap, past] = [angles[at + 1] - angles[at], angle - angles[at]]
    if (past > 0 && gap > WIDEST_GAP_DEG) return NO_FIELD_DB
    return levelsDb[at] - peak + (past > 0 ? (past / gap) * (levelsDb[(at + 1) % levelsDb.length] - levelsDb[at]) : 0)
  }
}

/**
 * A whole pattern from a cut round the z axis, H, and one through it, V, both taken to pass through the peak.
 * In front it is their sum in dB. Behind, it blends into the back of V, with t from 0 at the sides to 1 straight back:
 * L = (1 − t) V_front(θ) + t V_back(θ) + s(θ) (H(φ) − t H_back), where s fades H out towards the poles.
 */
export function estimateFromCuts(horizontal: MeasuredCut, vertical: MeasuredCut): Samples {
  const [around, through] = [levelAlong(horizontal), levelAlong(vertical)]
  const thetas = evenAngles(0, 180, 180 / STEP_DEG + 1)
  const strongest = (angles: number[], level: (angle: number) => number): number =>
    angles.reduce((best, angle) => (level(angle) > level(best) ? angle : best))
  const peakOfSide = (side: number): number => strongest([...thetas], (theta) => through(side * theta))
  const side = through(-peakOfSide(-1)) > through(peakOfSide(1)) + CLEARLY_STRONGER_DB ? -1 : 1
  const frontPhi = strongest(horizontal.anglesDeg.toReversed(), around)
  const hasBack =
    through(-side * peakOfSide(-side)) > NO_FIELD_DB &&
    vertical.anglesDeg.some((angle) => side * angle < 0 && angle % 180 !== 0)
  // Round an omnidirectional antenna, H's ripple is no part of V's back.
  const backLevel = around(frontPhi + 180) < -CLEARLY_STRONGER_DB ? around(frontPhi + 180) : 0
  const sinOfCut = Math.max(Math.sin(toRadians(horizontal.fixedDeg)), Number.EPSILON)
  const columns = 360 / STEP_DEG
  const size = thetas.length * columns
  const samples = { thetaDeg: new Float64Array(size), phiDeg: new Float64Array(size), values: new Float64Array(size) }
  for (let at = 0; at < size; at++) {
    const [theta, phi] = [thetas[Math.floor(at / columns)], (at % columns) * STEP_DEG]
    const t = hasBack && backLevel > NO_FIELD_DB ? Math.min(0, Math.cos(toRadians(phi - frontPhi))) ** 2 : 0
    const fade = clamp(Math.sin(toRadians(theta)) / sinOfCut, 0, 1)
    const level = (1 - t) * through(side * theta) + t * through(-side * theta) + fade * (around(phi) - t * backLevel)
    samples.thetaDeg[at] = theta
    samples.phiDeg[at] = phi
    samples.values[at] = levelToAmplitude(Math.min(0, level))
  }
  return { ...samples, frequencyHz: horizontal.frequencyHz }
}
