import { evenAngles, directionsOf } from '../../engine/field/directions'
import { magnitudeAt, type Polarisation } from '../../engine/field/polarisation'
import type { Field } from '../../engine/field/types'
import { amplitudeToDb, clamp, toRadians } from '../../engine/units'
import { add, scale, type Direction, type Vec3 } from '../../engine/vector'
import { narrowestLobeDeg } from '../../engine/weights/mask/cutMask'
import type { Solved } from '../stages'

const SAMPLES_PER_LOBE = { final: 24, draft: 6 }
const STEPS = { least: 360, most: 12_000 }

/** Angles from −reach to reach, close enough for the array's lobes. One of them is 0. */
export function anglesWithin(reachDeg: number, { resolved, quality }: Solved): Float64Array {
  const steps = (2 * reachDeg * SAMPLES_PER_LOBE[quality]) / narrowestLobeDeg(resolved.array, resolved.conditions)
  return evenAngles(-reachDeg, reachDeg, STEPS.least * Math.ceil(clamp(steps, STEPS.least, STEPS.most) / STEPS.least))
}

/** Unit vectors on the great circle from one unit vector towards another at right angles to it. */
export function greatCircle(centre: Vec3, towards: Vec3, anglesDeg: ArrayLike<number>): Vec3[] {
  return Array.from(anglesDeg, toRadians).map((angle) =>
    add(scale(centre, Math.cos(angle)), scale(towards, Math.sin(angle))),
  )
}

export function levelsDb(field: Field, directions: Direction[], polarisation: Polarisation = 'total'): Float64Array {
  const samples = field.at(directionsOf(directions))
  return Float64Array.from(directions, ({ phi }, m) => amplitudeToDb(magnitudeAt(samples, m, polarisation, phi)))
}

export const relativeTo = (levels: Float64Array, referenceDb: number): Float64Array =>
  levels.map((level) => level - referenceDb)
