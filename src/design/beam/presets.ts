import type { ElementArray } from '../../engine/array'
import { amplitudeToDb, clamp, dbToAmplitude, toDegrees, toRadians } from '../../engine/units'
import type { ProfilePoint } from '../../engine/weights/fourier'
import type { CutPlane } from '../../engine/weights/mask/cutMask'
import { extentAlong } from '../../engine/weights/spread'
import { LIMITS, type Beam } from './schema'

export interface Preset {
  kind: 'pencil' | 'flatTop' | 'cosecant'
  /** The sector that the beam fills. A pencil beam points at its middle. */
  fromDeg: number
  toDeg: number
  rippleDb: number
  sidelobeDb: number
  /** From the sector's edge to where the sidelobe bound begins. Null follows the array's size. */
  transitionDeg: number | null
}

/** What a preset is sized for. */
export interface Room {
  /** The angle from a uniform beam to its first null. */
  lobeDeg: number
  /** The cut runs to this angle on each side. */
  reachDeg: number
}

export const FLAT_TOP: Preset = {
  kind: 'flatTop',
  fromDeg: -20,
  toDeg: 20,
  rippleDb: 1,
  sidelobeDb: 25,
  transitionDeg: null,
}

const PROFILE_FLOOR_DB = -50
const COSECANT_POINTS = 6
/** A transition takes a lobe for each of this many dB that it falls, and at least this many lobes. */
const DB_PER_LOBE = 17
const LEAST_LOBES = 1.2
/** The share of a lobe, to each side, over which a pencil beam must be above half power. */
const PENCIL_CORE = 0.3
const HALF_POWER_DB = -3
/** Steering broadens a lobe by 1/cos θ, up to this much near the horizon. */
const MOST_BROADENING = 2.5

export function roomOf({ position }: ElementArray, wavelength: number, { varies, fixedDeg }: CutPlane): Room {
  const length = (phi: number): number => extentAlong(position, [Math.cos(phi), Math.sin(phi), 0])
  const across = varies === 'theta' ? length(toRadians(fixedDeg)) : Math.max(length(0), length(Math.PI / 2))
  const size = Math.max(0, across, varies === 'theta' ? extentAlong(position, [0, 0, 1]) : 0)
  return { lobeDeg: toDegrees(wavelength / (size + wavelength / 2)), reachDeg: varies === 'theta' ? 90 : 180 }
}

type Corner = [angleDeg: number, levelDb: number]

/** Corners as points with tidy numbers, kept on the cut. */
function pointsOf(corners: Corner[], { lobeDeg, reachDeg }: Room): ProfilePoint[] {
  const decimals = lobeDeg < 2 ? 2 : 1
  return corners.map(([angleDeg, levelDb]) => ({
    angleDeg: Number(clamp(angleDeg, -reachDeg, reachDeg).toFixed(decimals)) + 0,
    levelDb: Number(clamp(levelDb, LIMITS.pointLevelDb.min, 0).toFixed(1)) + 0,
  }))
}

/** The wanted level across the sector: flat, or csc²θ in power from the end nearer the horizon that θ is measured from. */
function crest({ kind, fromDeg, toDeg }: Preset): Corner[] {
  if (kind !== 'cosecant') return [fromDeg, toDeg].map((angle) => [angle, 0])
  const sine = (angleDeg: number): number => Math.abs(Math.sin(toRadians(angleDeg)))
  const angles = Array.from(
    { length: COSECANT_POINTS },
    (_, i) => fromDeg * (toDeg / fromDeg) ** (i / (COSECANT_POINTS - 1)),
  )
  return angles.map((angle) => [angle, amplitudeToDb(Math.min(sine(fromDeg), sine(toDeg)) / sine(angle))])
}

/** Why a preset cannot be drawn, if it cannot. */
export function presetProblem({ kind, fromDeg, toDeg }: Preset): string | undefined {
  if (kind === 'pencil') return undefined
  if (toDeg <= fromDeg) return 'The sector must end at a greater angle than it starts.'
  if (kind === 'cosecant' && (fromDeg * toDeg <= 0 || Math.max(-fromDeg, toDeg) > 90)) {
    return 'A cosecant-squared sector must lie to one side of 0°, and within 90° of it.'
  }
  return undefined
}

/** Corners with a level that runs on from each end to the end of the cut. */
function withSkirts(corners: Corner[], levelDb: number, { reachDeg }: Room): Corner[] {
  const [from, to] = [corners[0][0], corners[corners.length - 1][0]]
  const skirt = (start: number, end: number): Corner[] =>
    start < end ? [start, end].map((angle) => [angle, levelDb]) : []
  return [...skirt(-reachDeg, from), ...corners, ...skirt(to, reachDeg)]
}

export function profileFrom(preset: Preset, room: Room): ProfilePoint[] {
  return pointsOf(withSkirts(crest(preset), PROFILE_FLOOR_DB, room), room)
}

export function boundsFrom(preset: Preset, room: Room): Pick<Beam['mask'], 'upper' | 'lower'> {
  const { kind, fromDeg, toDeg, rippleDb, sidelobeDb, transitionDeg } = preset
  const lobeAt = (angleDeg: number): number =>
    room.lobeDeg /
    (room.reachDeg > 90
      ? 1
      : Math.max(1 / MOST_BROADENING, Math.cos(toRadians(Math.min(90, Math.abs(angleDeg) + room.lobeDeg)))))
  let upper: Corner[]
  let lower: Corner[]
  if (kind === 'pencil') {
    const middle = (fromDeg + toDeg) / 2
    const foot =
      transitionDeg ?? 1.1 * lobeAt(middle) * Math.hypot(Math.acosh(dbToAmplitude(sidelobeDb)) / Math.PI, 0.5)
    upper = [-1, 1].map((side) => [middle + side * foot, 0])
    lower = [-1, 1].map((side) => [middle + side * PENCIL_CORE * Math.min(foot, room.lobeDeg), HALF_POWER_DB])
  } else {
    const wanted = crest(preset)
    const [first, last] = [wanted[0], wanted[wanted.length - 1]]
    const beyond = ([angle, level]: Corner, side: number): Corner => [
      angle + side * (transitionDeg ?? lobeAt(angle) * Math.max(LEAST_LOBES, (sidelobeDb + level) / DB_PER_LOBE)),
      level,
    ]
    upper = [beyond(first, -1), ...(kind === 'cosecant' ? wanted : []), beyond(last, 1)]
    lower = wanted.map(([angle, level]) => [angle, level - rippleDb])
  }
  return { upper: pointsOf(withSkirts(upper, -sidelobeDb, room), room), lower: pointsOf(lower, room) }
}
