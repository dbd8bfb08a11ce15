// The view is orthographic, so lengths can be compared across it and the top view is a true plan.
import { cosSin } from '../../../engine/geometry/rotation'
import { toRadians } from '../../../engine/units'
import { add, dot, scale, subtract, type Vec3 } from '../../../engine/vector'

/** CSS pixels from the top left corner of the view. */
export type Pixel = [number, number]

/** As MATLAB's `view`: azimuth 0 looks from −y, and elevation 90 from +z. */
export interface Angles {
  azimuthDeg: number
  elevationDeg: number
}

export interface Camera extends Angles {
  /** The angles from which the contents fill the view at a zoom of 1. Orbiting keeps them, and so the scale. */
  fitted: Angles
  zoom: number
  /** Moves the point looked at, in units of the contents' radius. */
  pan: Vec3
}

/** The view's size, and the margins that the contents keep clear when fitted. */
export interface Viewport {
  width: number
  height: number
  margin: { left: number; right: number; top: number; bottom: number }
}

export interface Projection {
  width: number
  height: number
  right: Vec3
  up: Vec3
  /** Towards the viewer. */
  toward: Vec3
  target: Vec3
  /** Where the target is drawn. */
  centre: Pixel
  pixelsPerUnit: number
  /** Of the contents. */
  radius: number
}

const SMALLEST_ROOM_PX = 40

export const cameraAt = (angles: Angles): Camera => ({ ...angles, fitted: { ...angles }, zoom: 1, pan: [0, 0, 0] })

function viewAxes({ azimuthDeg, elevationDeg }: Angles): Pick<Projection, 'right' | 'up' | 'toward'> {
  const [cosA, sinA] = cosSin(toRadians(azimuthDeg))
  const [cosE, sinE] = cosSin(toRadians(elevationDeg))
  return {
    right: [cosA, sinA, 0],
    up: [-sinA * sinE, cosA * sinE, cosE],
    toward: [sinA * cosE, -cosA * cosE, sinE],
  }
}

/** `hull` holds points that must all be in sight when the view is fitted. */
export function projectionOf(camera: Camera, hull: Vec3[], { width, height, margin }: Viewport): Projection {
  const { right, up, toward } = viewAxes(camera.fitted)
  let middle: Vec3 = [0, 0, 0]
  const spans = [right, up, toward].map((axis) => {
    const along = hull.map((point) => dot(point, axis))
    const [low, high] = [Math.min(...along), Math.max(...along)]
    middle = add(middle, scale(axis, (low + high) / 2))
    return high - low
  })
  const radius = Math.hypot(...spans) / 2
  const roomX = Math.max(SMALLEST_ROOM_PX, width - margin.left - margin.right)
  const roomY = Math.max(SMALLEST_ROOM_PX, height - margin.top - margin.bottom)
  return {
    ...viewAxes(camera),
    width,
    height,
    target: add(middle, scale(camera.pan, radius)),
    centre: [margin.left + roomX / 2, margin.top + roomY / 2],
    pixelsPerUnit: camera.zoom * Math.min(roomX / spans[0], roomY / spans[1]),
    radius,
  }
}

export function toPixel({ right, up, target, centre, pixelsPerUnit }: Projection, point: Vec3): Pixel {
  const offset = subtract(point, target)
  return [centre[0] + pixelsPerUnit * dot(offset, right), centre[1] - pixelsPerUnit * dot(offset, up)]
}

/** A point on the line of sight through a pixel. The line runs along `toward`. */
export function fromPixel({ right, up, target, centre, pixelsPerUnit }: Projection, [x, y]: Pixel): Vec3 {
  return add(target, add(scale(right, (x - centre[0]) / pixelsPerUnit), scale(up, (centre[1] - y) / pixelsPerUnit)))
}

/** Where the line of sight through a pixel meets a plane, which must not be seen edge on. */
export function onPlane(projection: Projection, pixel: Pixel, through: Vec3, normal: Vec3): Vec3 {
  const start = fromPixel(projection, pixel)
  return add(start, scale(projection.toward, dot(subtract(through, start), normal) / dot(projection.toward, normal)))
}

/** Calls `visit` with the pixel of each x, y, z triple, without allocating. */
export function eachPixel(
  projection: Projection,
  points: ArrayLike<number>,
  visit: (index: number, x: number, y: number) => void,
): void {
  const [originX, originY] = toPixel(projection, [0, 0, 0])
  const [rx, ry, rz] = scale(projection.right, projection.pixelsPerUnit)
  const [ux, uy, uz] = scale(projection.up, projection.pixelsPerUnit)
  for (let n = 0, at = 0; at < points.length; n++, at += 3) {
    const x = points[at]
    const y = points[at + 1]
    const z = points[at + 2]
    visit(n, originX + rx * x + ry * y + rz * z, originY - ux * x - uy * y - uz * z)
  }
}

export const pixelDistance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1])
