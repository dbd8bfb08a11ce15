import { dbToAmplitude, toRadians } from '../units'
import { toWeights, type Weights } from './complexWeights'
import { scaleToPeak } from './window'

/** A corner of a line that is straight in dB between its corners. */
export interface ProfilePoint {
  angleDeg: number
  levelDb: number
}

const UNDEFINED_LEVEL_DB = -99
const HORIZON_DEG = 90

/** The level at an angle, or undefined outside the profile. A later segment wins at a shared point. */
export function profileLevel(profile: ProfilePoint[], angleDeg: number): number | undefined {
  for (let at = profile.length - 1; at > 0; at--) {
    const [from, to] = [profile[at - 1], profile[at]]
    if ((angleDeg - from.angleDeg) * (angleDeg - to.angleDeg) > 0) continue
    if (from.angleDeg === to.angleDeg) return to.levelDb
    return from.levelDb + ((to.levelDb - from.levelDb) * (angleDeg - from.angleDeg)) / (to.angleDeg - from.angleDeg)
  }
  return undefined
}

export interface SampledProfile {
  thetaDeg: Float64Array
  levelDb: Float64Array
}

/** The profile from −90° to 90°, with −99 dB where it is undefined. */
export function sampleProfile(profile: ProfilePoint[], samplesPerDegree = 1): SampledProfile {
  const thetaDeg = new Float64Array(2 * HORIZON_DEG * samplesPerDegree + 1).map(
    (_, m) => m / samplesPerDegree - HORIZON_DEG,
  )
  return { thetaDeg, levelDb: thetaDeg.map((angle) => profileLevel(profile, angle) ?? UNDEFINED_LEVEL_DB) }
}

/** wₙ = Σ 10^(dB/20) e^{−jkxₙ sinθ} cosθ for elements at `x` along a line, with a largest amplitude of 1. */
export function fourierWeights(x: Float64Array, wavenumber: number, { thetaDeg, levelDb }: SampledProfile): Weights {
  const sum = new Float64Array(2 * x.length)
  for (let m = 0; m < thetaDeg.length; m++) {
    const theta = toRadians(thetaDeg[m])
    const level = dbToAmplitude(levelDb[m]) * Math.cos(theta)
    const slope = -wavenumber * Math.sin(theta)
    for (let n = 0; n < x.length; n++) {
      sum[2 * n] += level * Math.cos(slope * x[n])
      sum[2 * n + 1] += level * Math.sin(slope * x[n])
    }
  }
  const { amplitude, phase } = toWeights(sum)
  return { amplitude: scaleToPeak(amplitude), phase }
}
