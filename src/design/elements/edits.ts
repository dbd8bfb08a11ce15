import { wavelength, type Wave } from '../../engine/conditions'
import { parameterValues, sizedDesign } from '../../engine/elements/design'
import { ELEMENT_TYPE_NAMES, ELEMENT_TYPES } from '../../engine/elements/registry'
import { sizeCircularPatch, sizeHelix, sizeRectangularPatch } from '../../engine/elements/sizing'
import type { ElementDesign, ElementTypeName } from '../../engine/elements/types'
import { plainSteps, storeEdits } from '../geometry/handEdits'
import { newStepId } from '../geometry/ids'
import { isLayout, type Geometry } from '../geometry/schema'
import type { NamedElementDesign } from './schema'

/** The patch formulas hold only for substrates thinner than this many wavelengths. */
const THICKEST_BOARD = 0.1
const FIRST_FORMULA = 'cos(theta)'

/** `name`, or `name 2` and so on where that is taken. */
function freeName(name: string, others: readonly NamedElementDesign[]): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? name : `${name} ${number}`
    if (!others.some((other) => other.name === candidate)) return candidate
  }
}

/** A design of this type that suits the frequency, named apart from `others`. */
export function newDesign(
  type: ElementTypeName,
  wave: Wave,
  others: readonly NamedElementDesign[],
): NamedElementDesign {
  const name = freeName(ELEMENT_TYPES[type].label, others)
  return { id: newStepId(), name, ...sizedDesign(type, wave), ...(type === 'user1' && { formula: FIRST_FORMULA }) }
}

export function copyOfDesign(design: NamedElementDesign, others: readonly NamedElementDesign[]): NamedElementDesign {
  return { ...design, id: newStepId(), name: freeName(design.name.replace(/ \d+$/, ''), others) }
}

/** Whether a name only says what the type is, as "Patch" and "Dipole 2" do, and so would mislead for another type. */
function namesAType({ name, source }: NamedElementDesign): boolean {
  const stem = name.replace(/ \d+$/, '').toLowerCase()
  const labels = ELEMENT_TYPE_NAMES.map((type) => ELEMENT_TYPES[type].label.toLowerCase())
  return source !== undefined || stem === 'element' || labels.some((label) => label.includes(stem))
}

/** The design as another type, sized for the frequency. Elements that had it keep it. */
export function retyped(
  design: NamedElementDesign,
  type: ElementTypeName,
  wave: Wave,
  all: readonly NamedElementDesign[],
): NamedElementDesign {
  const others = all.filter(({ id }) => id !== design.id)
  return { ...newDesign(type, wave, others), id: design.id, ...(!namesAType(design) && { name: design.name }) }
}

/** The parameters with the lengths sized for a frequency. A patch keeps its board, and a helix its turns. */
export function resizedParameters(design: ElementDesign, wave: Wave): Record<string, number> {
  const values = parameterValues(design)
  const usual = sizedDesign(design.type, wave).parameters
  if (design.type === 'helix') return { ...values, ...sizeHelix(values.turns, wave) }
  if (design.type === 'patchr' || design.type === 'patchc') {
    const height = values.height < THICKEST_BOARD * wavelength(wave) ? values.height : usual.height
    const size = design.type === 'patchr' ? sizeRectangularPatch : sizeCircularPatch
    return size(values.permittivity, height, wave)
  }
  const lengths = ELEMENT_TYPES[design.type].parameters.filter(({ unit }) => unit === 'm')
  return { ...values, ...Object.fromEntries(lengths.map(({ name }) => [name, usual[name]])) }
}

/** Gives every element this design, in the steps that make them, so that elements added by a larger grid have it too. */
export function giveDesignToAll(geometry: Geometry, designId: string): void {
  for (const [index, step] of [...plainSteps(geometry).entries()].reverse()) {
    if (isLayout(step)) geometry.steps[index] = { ...step, designId }
    if (step.kind === 'table') {
      const { designIndex: _designIndex, ...columns } = step
      geometry.steps[index] = { ...columns, designIds: [designId] }
    }
    if (step.kind === 'handEdits') {
      storeEdits(geometry, index, { ...step, designNumber: new Uint32Array(step.ids.length), designIds: [] })
    }
  }
}
