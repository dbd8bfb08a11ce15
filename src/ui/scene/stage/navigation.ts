// Each function returns the camera after one of the user's moves.
import { clamp } from '../../../engine/units'
import { add, scale, subtract } from '../../../engine/vector'
import { cameraAt, fromPixel, type Angles, type Camera, type Pixel, type Projection } from './projection'

const ZOOM_RANGE = { min: 0.05, max: 2000 }
const KEY_TURN_DEG = 5
const KEY_PAN_PX = 30
const KEY_ZOOM = 1.25

export const VIEWS = {
  oblique: { label: 'Oblique', key: '1', angles: { azimuthDeg: 122, elevationDeg: 26 } },
  top: { label: 'Top (x–y)', key: '2', angles: { azimuthDeg: 0, elevationDeg: 90 } },
  front: { label: 'Front (x–z)', key: '3', angles: { azimuthDeg: 0, elevationDeg: 0 } },
  side: { label: 'Side (y–z)', key: '4', angles: { azimuthDeg: 90, elevationDeg: 0 } },
} satisfies Record<string, { label: string; key: string; angles: Angles }>

export const ARROW_KEYS: Record<string, Pixel | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** Turns the contents the way the hand goes, by degrees to the right and down. */
export function orbit(camera: Camera, [rightDeg, downDeg]: Pixel): Camera {
  return {
    ...camera,
    azimuthDeg: camera.azimuthDeg - rightDeg,
    elevationDeg: clamp(camera.elevationDeg + downDeg, -90, 90),
  }
}

export function pan(camera: Camera, projection: Projection, [dx, dy]: Pixel): Camera {
  const shift = subtract(fromPixel(projection, [0, 0]), fromPixel(projection, [dx, dy]))
  return { ...camera, pan: add(camera.pan, scale(shift, 1 / projection.radius)) }
}

/** Keeps the point under `about` where it is. */
export function zoom(camera: Camera, projection: Projection, factor: number, about = projection.centre): Camera {
  const next = clamp(camera.zoom * factor, ZOOM_RANGE.min, ZOOM_RANGE.max)
  const share = camera.zoom / next - 1
  const shift: Pixel = [share * (about[0] - projection.centre[0]), share * (about[1] - projection.centre[1])]
  return { ...pan(camera, projection, shift), zoom: next }
}

export const fit = ({ azimuthDeg, elevationDeg }: Camera): Camera => cameraAt({ azimuthDeg, elevationDeg })

/** Undefined for a key that does not move the camera. */
export function afterKey(camera: Camera, projection: Projection, key: string, shift: boolean): Camera | undefined {
  const arrow = ARROW_KEYS[key]
  if (arrow && shift) return pan(camera, projection, [KEY_PAN_PX * arrow[0], KEY_PAN_PX * arrow[1]])
  if (arrow) return orbit(camera, [KEY_TURN_DEG * arrow[0], KEY_TURN_DEG * arrow[1]])
  if (key === '+' || key === '=') return zoom(camera, projection, KEY_ZOOM)
  if (key === '-') return zoom(camera, projection, 1 / KEY_ZOOM)
  if (key.toLowerCase() === 'f') return fit(camera)
  const view = Object.values(VIEWS).find((each) => each.key === key)
  return view && cameraAt(view.angles)
}
