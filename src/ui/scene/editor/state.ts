// What the editor holds besides the design. None of it is saved or undone.
import { create, createStore } from 'zustand'
import type { Design } from '../../../design/document'
import { orientationOf } from '../../../design/nearField/placement'
import type { Orientation } from '../../../design/nearField/schema'
import type { Layout } from '../../../design/results'
import type { ElementArray } from '../../../engine/array'
import { currentDesign, useDesignStore, useGesture } from '../../../store/design'
import { useResults } from '../../../store/results'
import { VIEWS } from '../stage/navigation'
import { cameraAt, type Angles, type Camera, type Pixel } from '../stage/projection'
import type { Freedom } from './motion'

export type Tool = 'move' | 'rotate' | 'box' | 'add' | 'null'

export type Poses = Pick<ElementArray, 'position' | 'rotation'>

interface EditorState {
  tool: Tool
  lock: Freedom | 'none'
  /** Positions snap to λ divided by this. Zero is off. */
  snapDivisions: number
  /** Where a drag has put the elements, shown until the worker's results catch up. */
  poses: Poses | null
  selectionBox: [Pixel, Pixel] | null
  /** What is under the pointer, or what a drag has done so far. */
  readout: string
  cursor: string
}

export const useEditor = create<EditorState>(() => ({
  tool: 'move',
  lock: 'none',
  snapDivisions: 0,
  poses: null,
  selectionBox: null,
  readout: '',
  cursor: '',
}))

/** Designs that came of a gesture in the view itself, which must not move the camera. */
export const madeByHand = new WeakSet<Design>()

export function withPoses({ array }: Layout, poses: Poses | null): ElementArray {
  return poses?.position.length === array.position.length ? { ...array, ...poses } : array
}

function dropPosesOnceShown(): void {
  if (!useEditor.getState().poses || useGesture.getState().dragging) return
  const design = currentDesign()
  if (useResults.getState().design === design || !madeByHand.has(design)) useEditor.setState({ poses: null })
}

useResults.subscribe(dropPosesOnceShown)
useGesture.subscribe(dropPosesOnceShown)

/** Views from which each near-field plane is seen well. */
const PLANE_VIEWS: Record<Orientation, Angles> = {
  xz: { azimuthDeg: 28, elevationDeg: 18 },
  yz: { azimuthDeg: 118, elevationDeg: 18 },
  xy: { azimuthDeg: 122, elevationDeg: 36 },
}

function homeCamera(design: Design): Camera {
  return cameraAt(design.views.nearField.shown ? PLANE_VIEWS[orientationOf(design)] : VIEWS.oblique.angles)
}

export const editorCamera = createStore<Camera>(() => homeCamera(currentDesign()))

useDesignStore.subscribe(({ opening, design }, before) => {
  const [now, then] = [design, before.design].map((each) => each.views.nearField.shown && orientationOf(each))
  if (opening !== before.opening || now !== then) editorCamera.setState(homeCamera(design))
})
