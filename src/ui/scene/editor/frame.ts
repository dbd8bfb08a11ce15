// The frame sets the size of the floor and the pattern, and what the camera fits. It holds still through small
// edits and through every gesture in the view, so that it is the elements that are seen to move.
import { create } from 'zustand'
import { sidesOf } from '../../../design/nearField/placement'
import { boxAround, centreOf, mapAxes, spansOf, type Box } from '../../../design/scene/box'
import { wavelength } from '../../../engine/conditions'
import { add, norm, type Vec3 } from '../../../engine/vector'
import { currentDesign, useDesignStore } from '../../../store/design'
import { useResults } from '../../../store/results'
import { nearFieldPlane } from '../../nearField/places'
import { arrayBox } from '../solids/elementShape'
import { editorCamera, madeByHand } from './state'

export interface Frame {
  /** Around the elements. */
  box: Box
  /** Of the elements' positions. */
  centre: Vec3
  /** The height of the lowest element's position. */
  floor: number
  /** Around the near-field plane, if it is shown. */
  plane: Box | null
  /** How far the pattern reaches below its centre, and sideways, in radii. */
  reach: { down: number; out: number }
}

/** A box has changed enough to reframe when a side has moved by this share of its diagonal. */
const DRIFT = 0.12
const REACH_DRIFT = 0.25
/** The frame is at least this many wavelengths across, so that a lone element has room around it. */
const LEAST_WAVELENGTHS = 1

export const useSceneFrame = create<{ frame: Frame | null }>(() => ({ frame: null }))

/** What was last framed, or left by a gesture. */
let reference: Frame | null = null
let opened = false

function reachOf(points: Float32Array): Frame['reach'] {
  const { min, max } = boxAround(points)
  return { down: -min[2], out: Math.min(1, Math.hypot(Math.max(-min[0], max[0]), Math.max(-min[1], max[1]))) }
}

function measure(): Frame | null {
  const { layout, pattern, design } = useResults.getState()
  if (!layout || !design) return null
  const lambda = wavelength(layout.conditions)
  const tight = arrayBox(layout.array, lambda)
  const [centre, spans] = [centreOf(tight), spansOf(tight)]
  const grown = norm(spans) < LEAST_WAVELENGTHS * lambda
  const halves = spans.map((span, axis) => (grown && axis < 2 ? Math.max(span, LEAST_WAVELENGTHS * lambda) : span) / 2)
  const positions = boxAround(layout.array.position)
  const sides = design.views.nearField.shown && sidesOf(nearFieldPlane(design, layout))
  return {
    box: { min: mapAxes((axis) => centre[axis] - halves[axis]), max: mapAxes((axis) => centre[axis] + halves[axis]) },
    centre: centreOf(positions),
    floor: positions.min[2],
    plane: sides ? boxAround(sides.corner, add(sides.corner, add(sides.across, sides.along))) : null,
    reach: pattern ? reachOf(pattern.scene.surface.points) : (reference?.reach ?? { down: 0, out: 0 }),
  }
}

function drifted(before: Box | null, after: Box | null): boolean {
  if (!before || !after) return before !== after
  const limit = DRIFT * Math.min(norm(spansOf(before)), norm(spansOf(after)))
  return (['min', 'max'] as const).some((end) =>
    before[end].some((value, axis) => Math.abs(after[end][axis] - value) > limit),
  )
}

function refit(frame = measure()): void {
  reference = frame ?? reference
  if (frame) useSceneFrame.setState({ frame })
}

function follow(): void {
  const { design, state } = useResults.getState()
  const frame = measure()
  if (!frame || !design) return
  if (!reference || (opened && design === currentDesign())) {
    opened &&= state !== 'final'
    refit(frame)
  } else if (madeByHand.has(design)) {
    reference = frame
  } else if (
    drifted(reference.box, frame.box) ||
    drifted(reference.plane, frame.plane) ||
    Math.abs(frame.reach.down - reference.reach.down) > REACH_DRIFT
  ) {
    refit(frame)
  }
}

useResults.subscribe((results, before) => {
  if (results.layout !== before.layout || results.pattern !== before.pattern || results.design !== before.design)
    follow()
})
useDesignStore.subscribe(({ opening }, before) => {
  opened ||= opening !== before.opening
})
editorCamera.subscribe(({ fitted }, before) => {
  if (fitted !== before.fitted && !opened) refit()
})
follow()
