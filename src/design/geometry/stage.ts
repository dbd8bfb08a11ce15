import { joinArrays, selectElements, type ElementArray } from '../../engine/array'
import { multiplyInto, rotationAbout } from '../../engine/geometry/rotation'
import {
  appendCopies,
  centreArray,
  indexRange,
  meanPosition,
  moveArray,
  pairElements,
  rotateArray,
  turnInPlace,
  type Indices,
} from '../../engine/geometry/transforms'
import { dbToAmplitude, toRadians } from '../../engine/units'
import { scale, vectorAt } from '../../engine/vector'
import { AXES, fromEulerDeg } from './angles'
import { designSlot } from './designSlots'
import { copyIds, idLookup, idsAt, indicesOfIds, rowIds, siteIds } from './ids'
import { buildLayout } from './layouts'
import { isLayout, type Step, type StepOf, type Target } from './schema'
import { buildTable } from './table'

/** The elements after some of the steps. Their designs are stand-ins. */
export interface Stage {
  array: ElementArray
  /** The same elements as if none had been edited by hand. It is `array` itself until one is. */
  nominal: ElementArray
  ids: Float64Array
  /** The ids that each step so far has added, by the step's id. */
  madeBy: ReadonlyMap<string, Float64Array>
}

const NOTHING = joinArrays([])
export const EMPTY_STAGE: Stage = { array: NOTHING, nominal: NOTHING, ids: new Float64Array(), madeBy: new Map() }

function indicesOf(stage: Stage, target: Target): Indices {
  switch (target.kind) {
    case 'all':
      return undefined
    case 'range':
      return indexRange(stage.array, target.first - 1, target.last)
    case 'madeBy':
      return indicesOfIds(stage.ids, stage.madeBy.get(target.stepId) ?? [])
    case 'ids':
      return indicesOfIds(stage.ids, target.ids)
  }
}

function changed(stage: Stage, change: (array: ElementArray) => ElementArray): Stage {
  const array = change(stage.array)
  return { ...stage, array, nominal: stage.nominal === stage.array ? array : change(stage.nominal) }
}

/** Names the elements at the end of `grown.array`, which `idsOfPart` gives in `parts` equal parts. */
function named(grown: Stage, stepId: string, parts: number, idsOfPart: (part: number) => Float64Array): Stage {
  const before = grown.ids.length
  const ids = new Float64Array(grown.array.count)
  ids.set(grown.ids)
  for (let part = 0; part < parts; part++) ids.set(idsOfPart(part), before + (part * (ids.length - before)) / parts)
  return { ...grown, ids, madeBy: new Map(grown.madeBy).set(stepId, ids.subarray(before)) }
}

function added(stage: Stage, stepId: string, elements: ElementArray, ids: Float64Array): Stage {
  const grown = changed(stage, (array) => (array.count === 0 ? elements : joinArrays([array, elements])))
  return named(grown, stepId, 1, () => ids)
}

/** The step's motion, made `times` over. */
function displaced(
  array: ElementArray,
  step: StepOf<'move' | 'moveCopy' | 'rotate' | 'rotateCopy'>,
  times: number,
  indices?: Indices,
): ElementArray {
  if ('xM' in step) return moveArray(array, scale([step.xM, step.yM, step.zM], times), indices)
  const turn = rotationAbout(AXES[step.axis], toRadians((step.angleDeg * times) % 360))
  if (step.about === 'each') return turnInPlace(array, turn, indices)
  return rotateArray(array, turn, indices, step.about === 'centre' ? meanPosition(array, indices) : undefined)
}

function copied(stage: Stage, step: StepOf<'moveCopy' | 'rotateCopy' | 'circularPairs'>): Stage {
  const indices = indicesOf(stage, step.target)
  const grown = changed(stage, (array) => {
    if ('copies' in step) return appendCopies(array, indices, step.copies, (part, copy) => displaced(part, step, copy))
    const [angle, phase] = [step.angleDeg, step.phaseDeg].map(toRadians)
    return pairElements(array, { angle, phase, gain: dbToAmplitude(step.levelDb) }, indices)
  })
  const originals = indices ? idsAt(stage.ids, indices) : stage.ids
  return named(grown, step.id, 'copies' in step ? step.copies : 1, (part) => copyIds(step.id, part + 1, originals))
}

function without(stage: Stage, removed: Indices): Stage {
  if (!removed) return EMPTY_STAGE
  const gone = new Uint8Array(stage.array.count)
  for (let n = 0; n < removed.length; n++) gone[removed[n]] = 1
  const kept = indexRange(stage.array, 0, Infinity).filter((index) => !gone[index])
  return { ...changed(stage, (array) => selectElements(array, kept)), ids: idsAt(stage.ids, kept) }
}

/** Copies only the columns that the edits touch, so that a drag leaves the orientations as they were. */
function handEdited(stage: Stage, edits: StepOf<'handEdits'>): Stage {
  const { array, ids } = stage
  const position = edits.offsetM.some(Boolean) ? array.position.slice() : array.position
  const rotation = edits.turnDeg.some(Boolean) ? array.rotation.slice() : array.rotation
  const redesigned = edits.designNumber.some(Boolean)
  const designIndex = redesigned ? array.designIndex.slice() : array.designIndex
  const indexOf = idLookup(ids)
  let moved = 0
  edits.ids.forEach((id, row) => {
    const n = indexOf(id)
    if (n < 0) return
    for (let i = 0; i < 3; i++) position[3 * n + i] += edits.offsetM[3 * row + i]
    if (vectorAt(edits.offsetM, row).some(Boolean)) moved++
    const turnDeg = vectorAt(edits.turnDeg, row)
    if (turnDeg.some(Boolean)) multiplyInto(rotation, 9 * n, array.rotation, 9 * n, fromEulerDeg(turnDeg), 0)
    if (edits.designNumber[row]) designIndex[n] = array.designs.length + edits.designNumber[row] - 1
  })
  const designs = redesigned ? [...array.designs, ...edits.designIds.map(designSlot)] : array.designs
  const edited = { ...array, position, rotation, designIndex, designs }
  // Once most elements have moved, as after pasting a list of positions, the layout as built means nothing.
  return { ...stage, array: edited, nominal: 2 * moved > array.count ? edited : stage.nominal }
}

export function applyStep(stage: Stage, step: Step): Stage {
  if (isLayout(step)) {
    const { site, ...elements } = buildLayout(step)
    return added(stage, step.id, elements, siteIds(step.id, site))
  }
  switch (step.kind) {
    case 'table': {
      const elements = buildTable(step)
      return added(stage, step.id, elements, rowIds(step.id, elements.count))
    }
    case 'move':
    case 'rotate': {
      const indices = indicesOf(stage, step.target)
      return changed(stage, (array) => displaced(array, step, 1, indices))
    }
    case 'moveCopy':
    case 'rotateCopy':
    case 'circularPairs':
      return copied(stage, step)
    case 'centre':
      return changed(stage, centreArray)
    case 'remove':
      return without(stage, indicesOf(stage, step.target))
    case 'handEdits':
      return handEdited(stage, step)
  }
}
