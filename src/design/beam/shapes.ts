// Changes to a draft of the beam's shape.
import type { ElementArray } from '../../engine/array'
import { InputError } from '../../engine/errors'
import type { ProfilePoint } from '../../engine/weights/fourier'
import { extentAlong } from '../../engine/weights/spread'
import { AXES } from '../../engine/weights/taper'
import { wrapDegrees } from '../cuts/planes'
import type { Design } from '../document'
import { designWavelength } from '../settings'
import { boundsFrom, FLAT_TOP, profileFrom, roomOf, type Preset } from './presets'
import { MAX_POINTS, type Beam } from './schema'

const SECOND_BEAM_OFFSET_DEG = 35
/** An element whose boresight has less than this on z looks at the horizon. */
const LEVEL_BORESIGHT = 0.1
/** An array with wider lobes than this is too small for a flat top. */
const FLAT_TOP_LOBE_DEG = 12

export function addBeam({ otherBeams, steering }: Beam): void {
  const { thetaDeg, phiDeg } = otherBeams.at(-1) ?? steering
  const next =
    Math.abs(thetaDeg) === 90
      ? { thetaDeg, phiDeg: (phiDeg + 2 * SECOND_BEAM_OFFSET_DEG) % 360 }
      : {
          thetaDeg:
            thetaDeg > SECOND_BEAM_OFFSET_DEG / 2
              ? thetaDeg - 2 * SECOND_BEAM_OFFSET_DEG
              : thetaDeg + SECOND_BEAM_OFFSET_DEG,
          phiDeg,
        }
  otherBeams.push({ ...next, levelDb: 0 })
}

/** Chooses a shape. The first time, it gets settings that suit the array, so that there is something to see. */
export function chooseShape({ beam, settings }: Design, shape: Beam['shape'], array: ElementArray | undefined): void {
  beam.shape = shape
  if (!array?.count) return
  const upright = Math.abs(array.rotation[8]) < LEVEL_BORESIGHT
  const alongY = extentAlong(array.position, AXES.y) > 2 * extentAlong(array.position, AXES.x)
  const { steering, profile, mask } = beam
  if (upright && !steering.enabled && shape !== 'pencil' && shape !== 'profile')
    Object.assign(steering, { enabled: true, thetaDeg: 90 })
  if (shape === 'several') {
    steering.enabled = true
    if (beam.otherBeams.length === 0) addBeam(beam)
  }
  if (shape === 'monopulse' && (upright || alongY) && beam.monopulse.axis === 'x') beam.monopulse.axis = 'y'
  if (shape === 'profile' && profile.points.length === 0) {
    profile.axis = alongY ? 'y' : 'x'
    profile.points = profileFrom(FLAT_TOP, { lobeDeg: Infinity, reachDeg: 90 })
  }
  if (shape === 'mask' && mask.upper.length + mask.lower.length === 0) {
    const steered = steering.enabled && steering.thetaDeg !== 0
    mask.varies = upright ? 'phi' : 'theta'
    mask.fixedDeg = upright ? 90 : steered ? steering.phiDeg : alongY ? 90 : 0
    const room = roomOf(array, designWavelength(settings), mask)
    const beamDeg = steered ? wrapDegrees(upright ? steering.phiDeg : steering.thetaDeg) : 0
    const pencil: Preset = { ...FLAT_TOP, kind: 'pencil', fromDeg: beamDeg, toDeg: beamDeg }
    Object.assign(mask, boundsFrom(beamDeg !== 0 || room.lobeDeg > FLAT_TOP_LOBE_DEG ? pencil : FLAT_TOP, room))
  }
}

/** Moves a point. Those that it passes are pushed along, so the angles stay in order. */
export function movePoint(points: ProfilePoint[], index: number, change: Partial<ProfilePoint>): void {
  const { angleDeg } = Object.assign(points[index], change)
  points.forEach((point, at) => {
    if ((at - index) * (point.angleDeg - angleDeg) < 0) point.angleDeg = angleDeg
  })
}

export function insertPoint(points: ProfilePoint[], point: ProfilePoint): void {
  if (points.length >= MAX_POINTS) throw new InputError(`A line can have ${MAX_POINTS} points at most.`)
  points.splice(points.findLastIndex(({ angleDeg }) => angleDeg <= point.angleDeg) + 1, 0, point)
}

const FIRST_POINTS = [-10, 10].map((angleDeg) => ({ angleDeg, levelDb: -3 }))

/** Adds a point in the middle of the widest segment, which leaves the line as it is, or begins a line. */
export function splitWidest(points: ProfilePoint[]): void {
  if (points.length < 2) return insertPoint(points, { ...FIRST_POINTS[points.length] })
  const widths = points.slice(1).map(({ angleDeg }, at) => angleDeg - points[at].angleDeg)
  const at = widths.indexOf(Math.max(...widths))
  const middle = (key: keyof ProfilePoint): number => (points[at][key] + points[at + 1][key]) / 2
  insertPoint(points, { angleDeg: middle('angleDeg'), levelDb: middle('levelDb') })
}
