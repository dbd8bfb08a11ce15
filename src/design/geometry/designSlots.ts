import type { ElementDesign } from '../../engine/elements/types'

// Steps are run with a stand-in for each element design, so that editing a design does not rebuild the geometry.

const slots = new Map<string | undefined, ElementDesign>()
const slotIds = new WeakMap<ElementDesign, string | undefined>()

export function designSlot(designId: string | undefined): ElementDesign {
  const slot = slots.get(designId) ?? { type: 'iso', parameters: {} }
  slots.set(designId, slot)
  slotIds.set(slot, designId)
  return slot
}

export const slotDesignId = (slot: ElementDesign): string | undefined => slotIds.get(slot)
