// What the editor holds besides the design. None of it is saved or undone.
import { create, createStore } from 'zustand'
import type { Design } from '../../../design/document'
import type { Layout } from '../../../design/results'
import type { ElementArray } from '../../../engine/array'
import { currentDesign, useDesignStore, useGesture } from '../../../store/design'
import { useResults } from '../../../store/results'
import { VIEWS } from '../stage/navigation'
import { cameraAt, type Camera, type Pixel } from '../stage/projection'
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

export const editorCamera = createStore<Camera>(() => cameraAt(VIEWS.oblique.angles))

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
useDesignStore.subscribe(({ opening }, before) => {
  if (opening !== before.opening) editorCamera.setState(cameraAt(VIEWS.oblique.angles))
})
