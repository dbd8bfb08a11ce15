import { sizedDesign } from '../../engine/elements/design'
import { ELEMENT_TYPES } from '../../engine/elements/registry'
import type { ElementTypeName } from '../../engine/elements/types'
import { SPEED_OF_LIGHT } from '../../engine/units'
import type { DesignInput } from '../document'

export interface Example {
  /** One line on what it shows. */
  summary: string
  design: DesignInput & { name: string }
  /** The id of the view that shows it best, if that is not the 3D view. */
  view?: string
}

export interface Tuned {
  /** The wavelength in metres. */
  λ: number
  settings: { designFrequencyHz: number; velocity: number }
  elements: DesignInput['elements']
}

/** The settings and the one element design of an example, sized for its frequency unless `sizes` says otherwise. */
export function tuned(
  type: ElementTypeName,
  frequencyHz: number,
  { velocity = SPEED_OF_LIGHT, sizes = {} }: { velocity?: number; sizes?: Record<string, number> } = {},
): Tuned {
  const parameters = { ...sizedDesign(type, { frequencyHz, velocity }).parameters, ...sizes }
  return {
    λ: velocity / frequencyHz,
    settings: { designFrequencyHz: frequencyHz, velocity },
    elements: [{ id: 'element', name: ELEMENT_TYPES[type].label, type, parameters }],
  }
}
