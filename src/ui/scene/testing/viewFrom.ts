import { cornersOf } from '../../../design/scene/box'
import { cameraAt, projectionOf, type Projection } from '../stage/projection'

/** A view of the cube from −2 to 2. */
export function viewFrom(azimuthDeg: number, elevationDeg: number): Projection {
  const viewport = { width: 800, height: 800, margin: { left: 0, right: 0, top: 0, bottom: 0 } }
  return projectionOf(
    cameraAt({ azimuthDeg, elevationDeg }),
    cornersOf({ min: [-2, -2, -2], max: [2, 2, 2] }),
    viewport,
  )
}
