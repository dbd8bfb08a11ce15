import { createArray, type ElementArray } from '../../engine/array'
import { rotationAt } from '../../engine/geometry/rotation'
import { toDegrees, toRadians } from '../../engine/units'
import { vectorAt } from '../../engine/vector'
import { fromEulerDeg, toEulerDeg } from './angles'
import { designSlot } from './designSlots'
import { newStepId } from './ids'
import type { StepOf } from './schema'

export function buildTable(step: StepOf<'table'>): ElementArray {
  const designs = step.designIds.length > 0 ? step.designIds.map(designSlot) : [designSlot(undefined)]
  const array = createArray(step.positionM.length / 3, designs)
  array.position.set(step.positionM)
  if (step.amplitude) array.amplitude.set(step.amplitude)
  if (step.phaseDeg) array.phase.set(step.phaseDeg.map(toRadians))
  if (step.designIndex) array.designIndex.set(step.designIndex)
  if (step.rotationDeg) {
    for (let n = 0; n < array.count; n++) array.rotation.set(fromEulerDeg(vectorAt(step.rotationDeg, n)), 9 * n)
  }
  return array
}

/**
 * A step that lists these elements, with their weights as base weights. `designIds` names the element design of each
 * of `array.designs`. Columns that hold only defaults are left out, to keep the saved file small.
 */
export function tableStepFrom(array: ElementArray, designIds: string[], source?: string): StepOf<'table'> {
  const step: StepOf<'table'> = {
    kind: 'table',
    id: newStepId(),
    enabled: true,
    positionM: array.position.slice(),
    designIds: [...designIds],
  }
  if (source) step.source = source
  if (array.rotation.some((entry, at) => entry !== ((at % 9) % 4 === 0 ? 1 : 0))) {
    step.rotationDeg = new Float64Array(3 * array.count)
    for (let n = 0; n < array.count; n++) step.rotationDeg.set(toEulerDeg(rotationAt(array.rotation, n)), 3 * n)
  }
  if (array.amplitude.some((amplitude) => amplitude !== 1)) step.amplitude = array.amplitude.slice()
  if (array.phase.some(Boolean)) step.phaseDeg = array.phase.map(toDegrees)
  if (array.designIndex.some(Boolean)) step.designIndex = array.designIndex.slice()
  return step
}
