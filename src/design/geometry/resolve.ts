import type { ElementArray } from '../../engine/array'
import { InputError } from '../../engine/errors'
import type { NamedElementDesign } from '../elements/schema'
import { slotDesignId } from './designSlots'
import { STEP_LABELS, type Geometry, type Step } from './schema'
import { applyStep, EMPTY_STAGE, type Stage } from './stage'

export interface ResolvedGeometry {
  /** With the base weights, and with only those element designs that are in use. */
  array: ElementArray
  /** Each element's id, which stays the same when an earlier step changes. */
  ids: Float64Array
  /** The id of each of `array.designs`. */
  designIds: string[]
  /** Where each element would be without hand edits, so that a taper can keep to the lattice during a drag. */
  nominalPosition: Float64Array
}

/** An element takes about 120 bytes in each stage, so the stages before the last two share this many. */
const MAX_REMEMBERED_ELEMENTS = 524_288

/** The steps of the last run, with what each gave. */
let trail: { step: Step; stage?: Stage }[] = []

/** Runs the steps, starting after those that are the same objects as last time. */
export function runSteps(steps: readonly Step[]): Stage {
  let done = 0
  for (let n = 0; n < steps.length && trail[n]?.step === steps[n]; n++) if (trail[n].stage) done = n + 1
  let stage = trail[done - 1]?.stage ?? EMPTY_STAGE
  if (done < steps.length) trail = trail.slice(0, done)
  for (let n = done; n < steps.length; n++) {
    const older = trail[n - 2]
    if (older?.stage && (n - 1) * older.stage.array.count > MAX_REMEMBERED_ELEMENTS) delete older.stage
    try {
      if (steps[n].enabled) stage = applyStep(stage, steps[n])
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      throw new InputError(`Geometry step ${n + 1} (${STEP_LABELS[steps[n].kind]}): ${error.message}`)
    }
    trail.push({ step: steps[n], stage })
  }
  return stage
}

type Binding = Pick<ElementArray, 'designIndex' | 'designs'> & { designIds: string[] }

/** Puts the real designs in place of the stand-ins. */
function bindDesigns(array: ElementArray, elementDesigns: readonly NamedElementDesign[]): Binding {
  const inUse = new Uint8Array(array.designs.length)
  for (let n = 0; n < array.count; n++) inUse[array.designIndex[n]] = 1
  const bound = array.designs.map(
    (slot) => elementDesigns.find(({ id }) => id === slotDesignId(slot)) ?? elementDesigns[0],
  )
  const designs = elementDesigns.filter((design) => bound.some((other, slot) => inUse[slot] && other === design))
  const renumbered = bound.map((design) => designs.indexOf(design))
  const unchanged = renumbered.every((index, slot) => index === slot || !inUse[slot])
  const designIndex = unchanged ? array.designIndex : array.designIndex.map((slot) => renumbered[slot])
  return { designs, designIndex, designIds: designs.map(({ id }) => id) }
}

let last:
  | { stage: Stage; elementDesigns: readonly NamedElementDesign[]; binding: Binding; resolved: ResolvedGeometry }
  | undefined

/** Columns that an edit leaves alone keep their identity from one call to the next: never change or transfer them. */
export function resolveGeometry(geometry: Geometry, elementDesigns: readonly NamedElementDesign[]): ResolvedGeometry {
  const stage = runSteps(geometry.steps)
  const previous = last?.elementDesigns === elementDesigns ? last : undefined
  if (previous?.stage === stage) return previous.resolved
  const sameDesigns =
    previous?.stage.array.designIndex === stage.array.designIndex &&
    previous.stage.array.designs === stage.array.designs
  const binding = sameDesigns ? previous.binding : bindDesigns(stage.array, elementDesigns)
  const { designIds, ...columns } = binding
  const resolved = {
    array: { ...stage.array, ...columns },
    ids: stage.ids,
    designIds,
    nominalPosition: stage.nominal.position,
  }
  last = { stage, elementDesigns, binding, resolved }
  return resolved
}
