import type { ElementArray } from '../array'
import { directionsOf, writeAxes } from '../field/directions'
import { axialRatioDbAt } from '../field/polarisation'
import type { Sampler } from '../field/sampler'
import { powerToDb, toDegrees, toRadians } from '../units'
import { directionOf, scale, type Vec3, vectorAt } from '../vector'
import { taperEfficiency } from '../weights/window'
import { beamwidth } from './beamwidth'
import { TIE } from './climb'
import type { Spot } from './survey'
import type { Terrain } from './terrain'
import type { Figures } from './types'

/** Less than this share of the peak's power, −130 dB, is below what the sum can vouch for. */
const NO_POWER = 1e-13
/** Angles are rounded to this many parts of a degree, so that rounding doesn't turn 0° into 359.999…°. */
const ANGLE_PARTS = 1e7

/** θ and φ in degrees. A pole has φ = 0. */
function degreesOf(sight: Vec3): [number, number] {
  const { theta, phi } = directionOf(sight)
  const [thetaDeg, phiDeg] = [toDegrees(theta), toDegrees(phi) + 360].map((angle) => Math.round(angle * ANGLE_PARTS))
  const onAxis = thetaDeg % (180 * ANGLE_PARTS) === 0
  return [thetaDeg / ANGLE_PARTS, onAxis ? 0 : (phiDeg % (360 * ANGLE_PARTS)) / ANGLE_PARTS]
}

export interface Lobes {
  terrain: Terrain
  meanPower: number
  peak: Spot
  sidelobe: Spot | undefined
}

export function figuresOf(
  array: ElementArray,
  sampler: Sampler,
  { terrain, meanPower, peak, sidelobe }: Lobes,
): Figures {
  const [peakThetaDeg, peakPhiDeg] = degreesOf(peak.sight)
  const [theta, phi] = [peakThetaDeg, peakPhiDeg].map(toRadians)
  const axes = new Float64Array(9)
  writeAxes(theta, phi, axes)
  const [beamwidthThetaDeg, beamwidthPhiDeg] = [1, 2].map((axis) => {
    const width = beamwidth(terrain, peak, vectorAt(axes, axis))
    return width === undefined ? null : toDegrees(width)
  })
  const back = terrain.powers([scale(peak.sight, -1)], 'exact')[0] / peak.power
  const [sidelobeThetaDeg, sidelobePhiDeg] = sidelobe ? degreesOf(sidelobe.sight) : [null, null]
  const below = (share: number): number => (share > TIE ? 0 : powerToDb(share))
  return {
    directivityDbi: powerToDb(peak.power / meanPower),
    peakThetaDeg,
    peakPhiDeg,
    beamwidthThetaDeg,
    beamwidthPhiDeg,
    sidelobeDb: sidelobe ? below(sidelobe.power / peak.power) : null,
    sidelobeThetaDeg,
    sidelobePhiDeg,
    frontToBackDb: back < NO_POWER ? null : Math.abs(below(back)),
    axialRatioDb: axialRatioDbAt(sampler.sample(directionsOf([{ theta, phi }]), 'exact'), 0),
    taperEfficiency: taperEfficiency(array.amplitude),
  }
}
