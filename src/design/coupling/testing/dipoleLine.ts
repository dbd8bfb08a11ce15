import { SPEED_OF_LIGHT } from '../../../engine/units'
import { createDesign, type Design, type DesignInput } from '../../document'

/** Parallel 0.47 λ dipoles side by side along x, at a wavelength of one metre. */
export function dipoleLine(
  count: number,
  spacingM: number,
  coupling: DesignInput['coupling'] = { method: 'wires', radiusM: 1e-3 },
): Design {
  return createDesign({
    settings: { designFrequencyHz: SPEED_OF_LIGHT },
    elements: [{ id: 'dipole', type: 'dipole', parameters: { length: 0.47 } }],
    geometry: { steps: [{ id: 'line', kind: 'line', count, spacingM, elementAngleDeg: 90 }] },
    coupling,
  })
}
