import { indicesOfIds } from '../../../design/geometry/ids'
import { designWavelength } from '../../../design/settings'
import type { ElementArray } from '../../../engine/array'
import { currentDesign, edit, type Recipe } from '../../../store/design'
import { useResults } from '../../../store/results'
import { useSelection } from '../../../store/selection'
import { madeByHand, useEditor, withPoses } from './state'

/** The elements as they are drawn at this moment, and which of them are selected. */
export interface Situation {
  array: ElementArray
  ids: Float64Array
  selected: Uint32Array
}

export function situation(): Situation | undefined {
  const { layout } = useResults.getState()
  if (!layout) return undefined
  const { ids } = layout
  return {
    array: withPoses(layout, useEditor.getState().poses),
    ids,
    selected: indicesOfIds(ids, useSelection.getState().ids),
  }
}

/** Applies an edit from the view, alone or through a gesture's `update`. */
export function editByHand(recipe: Recipe, apply: (recipe: Recipe) => void = edit): void {
  apply(recipe)
  madeByHand.add(currentDesign())
}

/** In metres, or zero while snapping is off. */
export function snapStep(): number {
  const { snapDivisions } = useEditor.getState()
  return snapDivisions && designWavelength(currentDesign().settings) / snapDivisions
}
