import {
  distinctAngles,
  indexOfAngle,
  powerAt,
  SAME_ANGLE_DEG,
  strongestSample,
  wrapDegrees,
} from '../../engine/elements/table/grid'
import { powerToDb } from '../../engine/units'
import type { Part } from './raw'

/** A cut as the file has it, to lay over a plot. */
export interface MeasuredCut {
  /** The angle that varies. A θ cut runs through the pole, from −180° to 180°; a φ cut from 0° to 360°. */
  plane: 'theta' | 'phi'
  /** The other angle. */
  fixedDeg: number
  frequencyHz?: number
  /** Ascending. */
  anglesDeg: number[]
  levelsDb: number[]
  /** Whether the levels are dBi. Otherwise the peak is 0 dB. */
  absolute: boolean
}

/** With more than this, the cuts are a grid's lines and only the principal ones are offered. */
const MOST_CUTS = 6

/** The planes through the z axis that these values of φ lie in. */
export const planesOf = (phiDeg: Iterable<number>): Float64Array =>
  distinctAngles([...distinctAngles(phiDeg)].map((phi) => wrapDegrees(2 * phi) / 2))

/** Whether a part is one or a few cuts of constant θ. */
export function isConical({ thetaDeg, phiDeg }: Part): boolean {
  const rings = distinctAngles(thetaDeg).length
  return rings < 3 && distinctAngles(phiDeg).length > rings
}

/** The cuts in a part: all of them if they are few, or else the principal planes and the horizon. */
export function cutsOf(part: Part, width: number): MeasuredCut[] {
  const { thetaDeg, phiDeg, values, frequencyHz, peakGainDbi } = part
  const offsetDb = (peakGainDbi ?? 0) - powerToDb(strongestSample(values, width).power)
  const cut = (
    plane: MeasuredCut['plane'],
    fixedDeg: number,
    angleOf: (at: number) => number | undefined,
  ): MeasuredCut => {
    const levels = new Map<number, number>()
    for (let at = 0; at < thetaDeg.length; at++) {
      const angle = angleOf(at)
      if (angle !== undefined && !levels.has(angle)) levels.set(angle, powerToDb(powerAt(values, width, at)) + offsetDb)
    }
    const points = [...levels].sort(([a], [b]) => a - b)
    const [anglesDeg, levelsDb] = [0, 1].map((side) => points.map((point) => point[side]))
    return { plane, fixedDeg, frequencyHz, anglesDeg, levelsDb, absolute: peakGainDbi !== undefined }
  }
  const ringAt = (theta: number): MeasuredCut => {
    const over = wrapDegrees(theta) > 180
    const phiOf = (at: number): number => wrapDegrees(phiDeg[at] + (over ? 180 : 0))
    return cut('phi', over ? 360 - wrapDegrees(theta) : wrapDegrees(theta), (at) =>
      Math.abs(thetaDeg[at] - theta) <= SAME_ANGLE_DEG ? phiOf(at) : undefined,
    )
  }
  const planeAt = (phi: number): MeasuredCut =>
    cut('theta', phi, (at) => {
      const turns = (phiDeg[at] - phi) / 180
      if (Math.abs(turns - Math.round(turns)) > SAME_ANGLE_DEG / 180) return undefined
      const signed = Math.round(turns) % 2 === 0 ? thetaDeg[at] : 0 - thetaDeg[at]
      return Math.abs(signed) <= 180 ? signed : 180 - wrapDegrees(180 - signed)
    })
  const rings = distinctAngles(thetaDeg)
  if (isConical(part)) return [...rings].map(ringAt)
  const planes = planesOf(phiDeg)
  if (planes.length <= MOST_CUTS) return [...planes].map(planeAt)
  const nearest = (phi: number): number =>
    planes.reduce((best, plane) => (Math.abs(plane - phi) < Math.abs(best - phi) ? plane : best))
  return [...new Set([0, 90].map(nearest))].map(planeAt).concat(indexOfAngle(rings, 90) < 0 ? [] : ringAt(90))
}
