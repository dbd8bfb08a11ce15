import { SPEED_OF_LIGHT } from '../../../engine/units'
import { createDesign, type Design, type DesignInput } from '../../document'

/** Isotropic elements at half of a wavelength of one metre, unless `more` says otherwise. */
export function gridDesign(columns: number, rows: number, more: Partial<DesignInput> = {}, spacingM = 0.5): Design {
  return createDesign({
    name: 'Test',
    elements: [{ id: 'element', type: 'iso' }],
    geometry: { steps: [{ id: 'grid', kind: 'grid', columns, rows, spacingXM: spacingM, spacingYM: spacingM }] },
    ...more,
    settings: { designFrequencyHz: SPEED_OF_LIGHT, ...more.settings },
  })
}

export const steered = (thetaDeg: number, phiDeg = 0): Pick<DesignInput, 'beam'> => ({
  beam: { steering: { enabled: true, thetaDeg, phiDeg } },
})

/** The directivity of N isotropic elements at λ/2, steered to sin θ₀: sin²(Nψ/2) / (N sin²(ψ/2)), ψ = π(sin θ − sin θ₀). */
export function lineDirectivity(count: number, sine: number, steeredSine = 0): number {
  const half = (Math.PI / 2) * (sine - steeredSine)
  return Math.abs(Math.sin(half)) < 1e-9 ? count : Math.sin(count * half) ** 2 / Math.sin(half) ** 2 / count
}
