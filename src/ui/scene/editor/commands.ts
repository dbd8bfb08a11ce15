// Edits of one step each, for the toolbar and the keyboard.
import { addNull } from '../../../design/beam/edits'
import {
  addElement,
  deleteElements,
  duplicateElements,
  moveElements,
  rotateElements,
} from '../../../design/geometry/edits'
import { idsAt } from '../../../design/geometry/ids'
import { boxAround, spansOf } from '../../../design/scene/box'
import { designWavelength } from '../../../design/settings'
import { selectElements } from '../../../engine/array'
import { rotationAbout } from '../../../engine/geometry/rotation'
import { meanPosition } from '../../../engine/geometry/transforms'
import { toRadians } from '../../../engine/units'
import type { Vec3 } from '../../../engine/vector'
import { currentDesign, edit } from '../../../store/design'
import { useResults } from '../../../store/results'
import { select } from '../../../store/selection'
import { selectedIds } from '../../inspector/geometry/selected'
import type { Bearing } from './bearing'
import { editByHand, situation } from './situation'

const halfWavelength = (): number => designWavelength(currentDesign().settings) / 2

export function deleteSelected(): void {
  const ids = selectedIds()
  if (ids.length > 0) editByHand((draft) => deleteElements(draft.geometry, ids))
  select([])
}

/** The copies go λ/2 clear of the originals along x, and become the selection. */
export function duplicateSelected(): void {
  const now = situation()
  if (!now || now.selected.length === 0) return
  const [width] = spansOf(boxAround(selectElements(now.array, now.selected).position))
  let copies: Iterable<number> | undefined
  edit(
    (draft) =>
      (copies = duplicateElements(draft.geometry, idsAt(now.ids, now.selected), [width + halfWavelength(), 0, 0])),
  )
  if (copies) select(copies)
}

/** Of the selected element's design, or else the first element's. With no `position`, it goes λ/2 past the array. */
export function addElementAt(position?: Vec3): void {
  const now = situation()
  const designId = now && useResults.getState().layout?.designIds[now.array.designIndex[now.selected[0] ?? 0]]
  const { min, max } = boxAround(now?.array.position ?? [])
  const beside: Vec3 = now?.array.count ? [max[0] + halfWavelength(), (min[1] + max[1]) / 2, min[2]] : [0, 0, 0]
  const apply = position ? editByHand : edit
  let id: number | undefined
  apply((draft) => (id = addElement(draft.geometry, position ?? beside, designId)))
  if (id !== undefined) select([id])
}

export function nudgeSelected(delta: Vec3): void {
  const ids = selectedIds()
  editByHand((draft) => moveElements(draft.geometry, ids, delta))
}

export function turnSelected(axis: Vec3, angleDeg: number): void {
  const now = situation()
  if (!now) return
  const [ids, pivot] = [idsAt(now.ids, now.selected), meanPosition(now.array, now.selected)]
  editByHand((draft) => rotateElements(draft.geometry, ids, rotationAbout(axis, toRadians(angleDeg)), pivot))
}

/** Selects the element `step` places on from the last selected one, wrapping round. */
export function selectNext(step: 1 | -1, adding: boolean): void {
  const now = situation()
  if (!now || now.array.count === 0) return
  const from = now.selected.at(step > 0 ? -1 : 0) ?? (step > 0 ? -1 : 0)
  select([now.ids[(from + step + now.array.count) % now.array.count]], adding ? 'add' : 'replace')
}

export const selectAll = (): void => select(situation()?.ids ?? [])

export const placeNull = ({ thetaDeg, phiDeg }: Bearing): void =>
  editByHand((draft) => addNull(draft.beam, thetaDeg, phiDeg))

export function steerTo({ thetaDeg, phiDeg }: Bearing, apply?: Parameters<typeof editByHand>[1]): void {
  editByHand((draft) => Object.assign(draft.beam.steering, { enabled: true, thetaDeg, phiDeg }), apply)
}
