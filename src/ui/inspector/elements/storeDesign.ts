import type { NamedElementDesign } from '../../../design/elements/schema'
import { faultOf } from '../../../design/geometry/fault'
import { checkDesign } from '../../../engine/elements/design'
import { edit } from '../../../store/design'

/** Replaces the element design that has this one's id, or adds it. */
export function storeDesign(design: NamedElementDesign): void {
  edit(({ elements }) => {
    const index = elements.findIndex(({ id }) => id === design.id)
    elements[index < 0 ? elements.length : index] = design
  })
}

/** Why the engine would refuse a design, if it would. */
export const designFault = (design: NamedElementDesign): string | undefined => faultOf(() => checkDesign(design))
