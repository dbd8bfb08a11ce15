import { OrthographicCamera, setConsoleFunction } from 'three'
import { add, scale } from '../../../engine/vector'
import type { Projection } from '../stage/projection'

export const NO_WEBGL = 'The 3D view needs WebGL 2, which this browser does not offer or has turned off.'

/** The camera's distance in radii of the contents: far enough that nothing dragged away is clipped. */
const STAND_OFF = 30

// fiber makes a THREE.Clock, which three warns of in every user's console. Nothing here uses it.
setConsoleFunction((level, message, ...details) => {
  if (!message.includes('Clock')) console[level](message, ...details)
})

let supported: boolean | undefined

export function hasWebgl(): boolean {
  return (supported ??= document.createElement('canvas').getContext('webgl2') !== null)
}

/** `manual` stops fiber from fitting the camera to the canvas. */
export const createCamera = (): OrthographicCamera => Object.assign(new OrthographicCamera(), { manual: true })

export function aimCamera(camera: OrthographicCamera, projection: Projection): void {
  const { width, height, centre, pixelsPerUnit, target, toward, up, radius } = projection
  camera.left = -centre[0] / pixelsPerUnit
  camera.right = (width - centre[0]) / pixelsPerUnit
  camera.top = centre[1] / pixelsPerUnit
  camera.bottom = (centre[1] - height) / pixelsPerUnit
  camera.near = 0
  camera.far = 2 * STAND_OFF * radius
  camera.position.set(...add(target, scale(toward, STAND_OFF * radius)))
  camera.up.set(...up)
  camera.lookAt(...target)
  camera.updateProjectionMatrix()
}
