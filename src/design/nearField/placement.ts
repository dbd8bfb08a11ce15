// Where the plane and the line lie, when the design gives their places and when it leaves them to follow the beam.
import { clamp } from '../../engine/units'
import {
  add,
  directionOfDegrees,
  norm,
  normalise,
  scale,
  subtract,
  unitVector,
  type Direction,
  type Vec3,
} from '../../engine/vector'
import type { Design } from '../document'
import { boxAround, centreOf, mapAxes, spansOf, type Box } from '../scene/box'
import type { Line, NearField, Orientation, Rectangle } from './schema'

export interface Plane extends Rectangle {
  orientation: Orientation
}

/** The axes along a plane's width and height, and the one across it. */
export const PLANE_AXES = {
  xz: { width: 0, height: 2, normal: 1 },
  yz: { width: 1, height: 2, normal: 0 },
  xy: { width: 0, height: 1, normal: 2 },
}

/** What the automatic places are worked out from. */
export interface BeamPath {
  /** Around the elements' positions. */
  box: Box
  wavelength: number
  towards?: Direction
  focus?: Vec3
}

const LEAST_APERTURE_WAVELENGTHS = 3.5
/** How far past a focus the picture goes, as a multiple of its distance. */
const PAST_FOCUS = 1.7
/** An unfocused plane's depth, in apertures. It would be 2a²/λ, but must stay a shape that can be looked at. */
const DEPTH_APERTURES = { min: 1.5, max: 3 }
/** The room on each side of the beam, in apertures. */
const MARGIN = 0.25
/** A beam whose cosine to a plane's normal is above this goes through the plane rather than along it. */
const THROUGH = Math.SQRT1_2

/** Direction cosines this close differ only by rounding. */
const TIE = 1e-9
const STEPS_PER_WAVELENGTH = 1000

/** Rounds a point that the inputs will show, so that what is left of zero reads as zero. */
function tidy(point: Vec3, { wavelength }: BeamPath): Vec3 {
  const step = wavelength / STEPS_PER_WAVELENGTH
  return mapAxes((axis) => step * Math.round(point[axis] / step) + 0)
}

function course({ box, wavelength, towards, focus }: BeamPath): {
  centre: Vec3
  aperture: number
  heading: Vec3
  focalDistance?: number
} {
  const centre = centreOf(box)
  const aperture = Math.max(...spansOf(box), LEAST_APERTURE_WAVELENGTHS * wavelength)
  const toFocus = focus && subtract(focus, centre)
  if (toFocus && norm(toFocus) > wavelength)
    return { centre, aperture, heading: normalise(toFocus), focalDistance: norm(toFocus) }
  return { centre, aperture, heading: towards ? unitVector(towards) : [0, 0, 1] }
}

/** The plane that was chosen, or else the principal one that the steering leaves least. */
export function orientationOf({ beam: { steering }, views: { nearField } }: Design): Orientation {
  if (nearField.orientation) return nearField.orientation
  if (nearField.rectangle || !steering.enabled) return 'xz'
  const [x, y, z] = unitVector(directionOfDegrees(steering)).map(Math.abs)
  return Math.min(x, y) > z + TIE ? 'xy' : y > x + TIE ? 'yz' : 'xz'
}

/** Holds the beam from the array to past its focus, or cuts across it there. */
export function planeOf(
  { orientation, rectangle }: { orientation: Orientation; rectangle: Rectangle | null },
  path: BeamPath,
): Plane {
  if (rectangle) return { orientation, ...rectangle }
  const { width, height, normal } = PLANE_AXES[orientation]
  const { centre, aperture, heading, focalDistance } = course(path)
  const depth = focalDistance
    ? PAST_FOCUS * focalDistance
    : aperture * clamp(aperture / (2 * path.wavelength), DEPTH_APERTURES.min, DEPTH_APERTURES.max)
  const middle = add(centre, scale(heading, focalDistance ?? depth / 2))
  const half = aperture * (0.5 + MARGIN)
  if (Math.abs(heading[normal]) > THROUGH) {
    return { orientation, centreM: tidy(middle, path), widthM: 2 * half, heightM: 2 * half }
  }

  const end = add(centre, scale(heading, depth))
  const box = boxAround(
    mapAxes((axis) => centre[axis] - half),
    mapAxes((axis) => centre[axis] + half),
    end,
  )
  const leading = Math.abs(heading[width]) > Math.abs(heading[height]) ? width : height
  const sideways = width + height - leading
  // The plane starts a wavelength clear of the array, where the field of the nearest element no longer swamps the rest.
  if (heading[leading] > 0)
    box.min[leading] = Math.min(path.box.max[leading] + path.wavelength, centre[leading] + half / 2)
  else box.max[leading] = Math.max(path.box.min[leading] - path.wavelength, centre[leading] - half / 2)
  box.min[sideways] = Math.min(box.min[sideways], end[sideways] - half / 2)
  box.max[sideways] = Math.max(box.max[sideways], end[sideways] + half / 2)
  const centreM = centreOf(box)
  centreM[normal] = (focalDistance ? middle : centre)[normal]
  return { orientation, centreM: tidy(centreM, path), widthM: spansOf(box)[width], heightM: spansOf(box)[height] }
}

/** Runs along the beam to twice the focal distance, or else to D²/λ, which is four times a disc's last maximum. */
export function lineOf({ line }: Pick<NearField, 'line'>, path: BeamPath): Line {
  if (line) return line
  const { centre, aperture, heading, focalDistance } = course(path)
  const length = focalDistance ? 2 * focalDistance : aperture ** 2 / path.wavelength
  return {
    fromM: tidy(add(centre, scale(heading, Math.min(path.wavelength, length / 4))), path),
    toM: tidy(add(centre, scale(heading, length)), path),
  }
}

/** A plane as its lowest corner and its two sides. */
export function sidesOf({ orientation, centreM, widthM, heightM }: Plane): { corner: Vec3; across: Vec3; along: Vec3 } {
  const { width, height } = PLANE_AXES[orientation]
  const across = mapAxes((axis) => (axis === width ? widthM : 0))
  const along = mapAxes((axis) => (axis === height ? heightM : 0))
  return { corner: subtract(centreM, scale(add(across, along), 0.5)), across, along }
}
