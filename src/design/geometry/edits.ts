import { checkCount } from '../../engine/array'
import { inverse, multiply, rotateVector, rotationAt, type Rotation } from '../../engine/geometry/rotation'
import { clamp } from '../../engine/units'
import { add, subtract, vectorAt, type Vec3 } from '../../engine/vector'
import { fromEulerDeg, toEulerDeg } from './angles'
import { editRows, keepRows, openEdits, openEditsIndex, plainSteps, storeEdits } from './handEdits'
import { copyIds, idLookup, newStepId, rowIds } from './ids'
import { runSteps } from './resolve'
import { isLayout, LONGEST_M, stepSchema, type Geometry, type Step } from './schema'
import type { Stage } from './stage'

// Each function changes an immer draft of the geometry, in time linear in the elements that it names.

/** Element ids, without repeats. */
export type Ids = Iterable<number>

const listOf = (ids: Ids): Float64Array => (ids instanceof Float64Array ? ids : Float64Array.from(ids))

/** The elements that the open hand edits act on. */
const beforeEdits = (geometry: Geometry): Stage => runSteps(plainSteps(geometry).slice(0, openEditsIndex(geometry)))

export function moveElements(geometry: Geometry, ids: Ids, delta: Vec3): void {
  editRows(geometry, listOf(ids), ({ offsetM }, row) => {
    for (let i = 0; i < 3; i++) offsetM[3 * row + i] += delta[i]
  })
}

export interface Pose {
  position: Vec3
  rotation: Rotation
}

/** What is left of a turn that was undone, in degrees. */
const NO_TURN_DEG = 1e-11

/** Gives the nth of `ids` the position, the orientation or both that `change` returns for its present ones. */
export function poseElements(geometry: Geometry, ids: Ids, change: (pose: Pose, n: number) => Partial<Pose>): void {
  const stage = beforeEdits(geometry)
  const indexOf = idLookup(stage.ids)
  editRows(geometry, listOf(ids), (edits, row, n) => {
    const index = indexOf(edits.ids[row])
    if (index < 0) return
    const [builtAt, builtFacing] = [vectorAt(stage.array.position, index), rotationAt(stage.array.rotation, index)]
    const present = {
      position: add(builtAt, vectorAt(edits.offsetM, row)),
      rotation: multiply(builtFacing, fromEulerDeg(vectorAt(edits.turnDeg, row))),
    }
    const { position, rotation } = change(present, n)
    if (position) edits.offsetM.set(subtract(position, builtAt), 3 * row)
    if (!rotation) return
    const turnDeg = toEulerDeg(multiply(inverse(builtFacing), rotation))
    for (let i = 0; i < 3; i++) edits.turnDeg[3 * row + i] = Math.abs(turnDeg[i]) < NO_TURN_DEG ? 0 : turnDeg[i]
  })
}

/** Turns elements on the global axes: as one body about `pivot`, or each on the spot without one. */
export function rotateElements(geometry: Geometry, ids: Ids, turn: Rotation, pivot?: Vec3): void {
  poseElements(geometry, ids, ({ position, rotation }) => ({
    position: pivot && add(pivot, rotateVector(turn, subtract(position, pivot))),
    rotation: multiply(turn, rotation),
  }))
}

/** `designIdOf` gives the element design for the nth of `ids`, or nothing to leave it alone. */
export function setElementDesigns(geometry: Geometry, ids: Ids, designIdOf: (n: number) => string | undefined): void {
  editRows(geometry, listOf(ids), ({ designIds, designNumber }, row, n) => {
    const designId = designIdOf(n)
    if (designId !== undefined) designNumber[row] = designIds.indexOf(designId) + 1 || designIds.push(designId)
  })
}

/** Takes back every hand edit to these elements' positions, orientations and designs. */
export function resetElements(geometry: Geometry, ids: Ids): void {
  const rowOf = idLookup(listOf(ids))
  for (const [index, step] of [...plainSteps(geometry).entries()].reverse()) {
    if (step.kind !== 'handEdits') continue
    const kept = keepRows(step, (id) => rowOf(id) < 0)
    if (kept !== step) storeEdits(geometry, index, kept)
  }
}

/** Whether taking an element out before this step leaves what it does to the others the same. */
const ignoresOthers = (step: Step): boolean =>
  isLayout(step) || step.kind === 'handEdits' || (step.kind === 'remove' && step.target.kind === 'ids')

export function deleteElements(geometry: Geometry, ids: Ids): void {
  const doomed = new Set(ids)
  const survivors = keepRows(openEdits(geometry), (id) => !doomed.has(id))
  // An element that was added singly goes with its step.
  const steps = plainSteps(geometry)
  for (let index = steps.length - 1; index >= 0 && ignoresOthers(steps[index]); index--) {
    const { kind, id } = steps[index]
    if (kind === 'single' && doomed.delete(rowIds(id, 1)[0])) geometry.steps.splice(index, 1)
  }
  const end = openEditsIndex(geometry)
  storeEdits(geometry, end, survivors)
  if (doomed.size === 0) return
  const previous = geometry.steps[end - 1]
  if (previous?.kind === 'remove' && previous.enabled && previous.target.kind === 'ids') {
    previous.target.ids = Float64Array.from(new Set([...previous.target.ids, ...doomed]))
  } else {
    const target = { kind: 'ids', ids: Float64Array.from(doomed) } as const
    geometry.steps.splice(end, 0, { kind: 'remove', id: newStepId(), enabled: true, target })
  }
}

/** Adds a copy of each element, `offset` away and with the same hand edits. Returns the ids of the copies. */
export function duplicateElements(geometry: Geometry, ids: Ids, [xM, yM, zM]: Vec3): Float64Array {
  const stage = beforeEdits(geometry)
  const indexOf = idLookup(stage.ids)
  const originals = listOf(ids).filter((id) => indexOf(id) >= 0)
  if (originals.length === 0) return originals
  checkCount(stage.array.count + originals.length)
  const id = newStepId()
  const target = { kind: 'ids', ids: originals } as const
  const copy: Step = { kind: 'moveCopy', id, enabled: true, target, xM, yM, zM, copies: 1 }
  geometry.steps.splice(openEditsIndex(geometry), 0, copy)
  const copies = copyIds(id, 1, originals)
  const originalRowOf = idLookup(openEdits(geometry).ids)
  editRows(geometry, copies, ({ offsetM, turnDeg, designNumber }, row, n) => {
    const from = originalRowOf(originals[n])
    if (from < 0) return
    for (const column of [offsetM, turnDeg]) column.copyWithin(3 * row, 3 * from, 3 * from + 3)
    designNumber[row] = designNumber[from]
  })
  return copies
}

/** Adds one element facing +z, of the first design unless another is named. Returns its id. */
export function addElement(geometry: Geometry, [xM, yM, zM]: Vec3, designId?: string): number {
  const step = stepSchema.parse({ kind: 'single', id: newStepId(), xM, yM, zM, ...(designId && { designId }) })
  geometry.steps.splice(openEditsIndex(geometry), 0, step)
  return rowIds(step.id, 1)[0]
}

/** Multiplies every length, as when the design frequency changes. */
export function scaleGeometry(geometry: Geometry, factor: number): void {
  const scaled = (length: number): number => clamp(length * factor, -LONGEST_M, LONGEST_M)
  for (const step of geometry.steps) {
    for (const [name, value] of Object.entries(step)) {
      if (!name.endsWith('M')) continue
      Object.assign(step, { [name]: value instanceof Float64Array ? value.map(scaled) : scaled(Number(value)) })
    }
  }
}
