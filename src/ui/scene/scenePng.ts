import { couplingLabel } from '../../design/coupling/report'
import { METHOD } from '../../design/nearField/charts'
import { counted, dotted, fixed, formatFrequency } from '../../design/wording'
import { InputError } from '../../engine/errors'
import { finalResults } from '../../store/results'
import { runJob, type JobOptions } from '../../workers/jobs'
import { planeRequest } from '../nearField/places'
import { editorContent } from './editor/editorContent'
import { useSceneFrame } from './editor/frame'
import { bearingText } from './editor/bearing'
import { editorCamera } from './editor/state'
import { picturePng } from './stage/picture'

/** The open design as the 3D view shows it, from its final results and with no selection or handles. */
export async function scenePng(options?: JobOptions): Promise<Blob> {
  const { design, layout, pattern, problem } = await finalResults()
  const { frame } = useSceneFrame.getState()
  if (!design || !layout || !frame) throw new InputError(problem ?? 'There is nothing to draw yet.')
  const { shown } = design.views.nearField
  const nearField = shown ? await runJob('nearFieldPlane', design, planeRequest(design, layout, false), options) : null
  const figures = pattern?.analysis.figures
  const beam =
    figures &&
    `${fixed(figures.directivityDbi, 2)} dBi at ${bearingText({ thetaDeg: figures.peakThetaDeg, phiDeg: figures.peakPhiDeg })}`
  const facts = [
    formatFrequency(layout.conditions.frequencyHz),
    counted(layout.array.count, 'element'),
    shown ? `near field as the ${METHOD}` : beam,
    couplingLabel(layout.coupling),
  ]
  const camera = editorCamera.getState()
  const content = editorContent({ design, layout, pattern, frame, nearField, zoom: camera.zoom })
  return picturePng(content, camera, design.name, dotted(...facts))
}
