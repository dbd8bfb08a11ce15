import type { Design } from '../../design/document'
import { lastResult } from '../../design/memo'
import { lineOf, orientationOf, planeOf, type BeamPath, type Plane } from '../../design/nearField/placement'
import type { PlaneRequest } from '../../design/nearField/sampling'
import type { Line } from '../../design/nearField/schema'
import type { Layout } from '../../design/results'
import { boxAround } from '../../design/scene/box'
import { wavelength } from '../../engine/conditions'
import { scale, unitVector } from '../../engine/vector'

const lastPath = lastResult<BeamPath>()

function beamPath({ beam }: Design, { array, conditions, towards }: Layout): BeamPath {
  const { focusM } = beam.steering
  return lastPath([array.position, conditions, towards, focusM], () => ({
    box: boxAround(array.position),
    wavelength: wavelength(conditions),
    towards,
    focus: towards && focusM ? scale(unitVector(towards), focusM) : undefined,
  }))
}

export const nearFieldPlane = (design: Design, layout: Layout): Plane =>
  planeOf({ ...design.views.nearField, orientation: orientationOf(design) }, beamPath(design, layout))

export const nearFieldLine = (design: Design, layout: Layout): Line =>
  lineOf(design.views.nearField, beamPath(design, layout))

/** Sound has only the total field. */
const componentOf = ({ settings, views }: Design): PlaneRequest['component'] =>
  settings.sound ? 'total' : views.nearField.component

export function planeRequest(design: Design, layout: Layout, draft: boolean): PlaneRequest {
  return {
    plane: nearFieldPlane(design, layout),
    component: componentOf(design),
    samples: design.views.nearField.samples,
    draft,
  }
}
