// From the pointer's travel on screen to a move, a turn or a direction in space.
import { mapAxes } from '../../../design/scene/box'
import { add, cross, dot, norm, normalise, scale, subtract, type Vec3 } from '../../../engine/vector'
import { AXES, type Placement } from '../stage/content'
import { fromPixel, onPlane, toPixel, type Pixel, type Projection } from '../stage/projection'

/** The axes along which something may move. */
export type Freedom = 'x' | 'y' | 'z' | 'xy' | 'xz' | 'yz'

const PLANE_ACROSS: Freedom[] = ['yz', 'xz', 'xy']

/** Below this sine a plane is seen edge on, or an axis end on, and a pixel's travel would be a leap in space. */
export const GRAZING = 0.15

/** Radians turned for each radius that the pointer goes past the rim of a sphere. */
const ROUND_THE_RIM = 3

const largestAxis = (vector: Vec3): number => {
  const sizes = vector.map(Math.abs)
  return sizes.lastIndexOf(Math.max(...sizes))
}

/** The principal plane that an element lies in most nearly, unless it is seen edge on: then the one facing the viewer. */
export function naturalPlane(boresight: Vec3, toward: Vec3): Freedom {
  const own = largestAxis(boresight)
  return PLANE_ACROSS[Math.abs(toward[own]) >= GRAZING ? own : largestAxis(toward)]
}

/** The move that keeps a point under the pointer, or as near to it as its freedom allows. */
export function travel(projection: Projection, from: Pixel, to: Pixel, freedom: Freedom): Vec3 {
  const { toward } = projection
  const onScreen = subtract(fromPixel(projection, to), fromPixel(projection, from))
  const along = (unit: Vec3): Vec3 => {
    const seen = 1 - dot(unit, toward) ** 2
    return scale(unit, seen < GRAZING ** 2 ? 0 : dot(onScreen, unit) / seen)
  }
  const axis = AXES.find(({ name }) => name === freedom)
  if (axis) return along(axis.unit)
  const normal = PLANE_ACROSS.indexOf(freedom)
  if (Math.abs(toward[normal]) < GRAZING) return along(normalise(cross(AXES[normal].unit, toward)))
  return mapAxes((n) => (n === normal ? 0 : onScreen[n] - (toward[n] * onScreen[normal]) / toward[normal]))
}

/** Changes a move so that `start` lands on multiples of `step`, along the free axes alone. */
export function snapped(start: Vec3, move: Vec3, freedom: Freedom, step: number): Vec3 {
  return mapAxes((n) =>
    freedom.includes(AXES[n].name) ? step * Math.round((start[n] + move[n]) / step) - start[n] : 0,
  )
}

/** The right-handed angle that the pointer has swept about an axis through `pivot`, in radians. */
export function sweep(projection: Projection, from: Pixel, to: Pixel, pivot: Vec3, axis: Vec3, ringPx: number): number {
  if (Math.abs(dot(axis, projection.toward)) < GRAZING) {
    // Edge on, the ring is a line, and the pointer rolls its near side.
    const tangent = normalise(cross(axis, projection.toward))
    const onScreen = subtract(fromPixel(projection, to), fromPixel(projection, from))
    return (dot(onScreen, tangent) * projection.pixelsPerUnit) / ringPx
  }
  const [a, b] = [from, to].map((pixel) => subtract(onPlane(projection, pixel, pivot, axis), pivot))
  return Math.atan2(dot(cross(a, b), axis), dot(a, b))
}

/**
 * The unit vector whose tip, on a sphere, is under a pixel: on the half that faces the viewer, or on the other.
 * Past the sphere's rim the tip carries on round to the opposite half, so that every direction is within reach.
 */
export function aimAt(projection: Projection, { centre, size }: Placement, pixel: Pixel, facing: boolean): Vec3 {
  const across = scale(
    subtract(fromPixel(projection, pixel), fromPixel(projection, toPixel(projection, centre))),
    1 / size,
  )
  const reach = norm(across)
  const angle = reach <= 1 ? Math.asin(reach) : Math.min(Math.PI, Math.PI / 2 + ROUND_THE_RIM * (reach - 1))
  return add(
    scale(across, Math.sin(angle) / (reach || 1)),
    scale(projection.toward, (facing ? 1 : -1) * Math.cos(angle)),
  )
}
