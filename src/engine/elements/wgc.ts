import { wavelength } from '../conditions'
import { besselJ0, jinc } from '../maths/bessel'
import { defineElement, metres } from './definition'
import { across, vector, writePlanes } from './radiators'
import { circle, guide } from './shapes'

/** The first zero of J₁′. */
const CUT_OFF = 1.8411837813406593
/** Nearer than this to the cut-off, the H-plane factor is 0/0 and its limit is taken. */
const AT_CUT_OFF = 1e-7

/** 2J₁′(z)/(1 − (z/χ)²), with 2J₁′ = 2J₀ − Λ₁. Its limit at χ is (χ² − 1) Λ₁(χ)/2. */
function hPlane(z: number, lambda1: number): number {
  if (Math.abs(z - CUT_OFF) < AT_CUT_OFF) return ((CUT_OFF * CUT_OFF - 1) * lambda1) / 2
  return (2 * besselJ0(z) - lambda1) / (1 - (z / CUT_OFF) ** 2)
}

/** The TE₁₁ mode: g = (Λ₁(z) cos φ, −hPlane(z) w sin φ), z = kdρ/2. */
export const wgc = defineElement({
  label: 'Circular waveguide',
  summary: 'An open round guide or horn mouth in its TE₁₁ mode, with E along local x.',
  code: 9,
  parameters: { diameter: metres('Diameter', 0.5) },
  sized: (wave) => ({ diameter: 0.7 * wavelength(wave) }),
  source: ({ diameter }, { k }) => ({
    physical: vector((u, v, w, out) => {
      const z = (k * diameter * across(u, v)) / 2
      const ePlane = jinc(z)
      writePlanes(ePlane, hPlane(z, ePlane), u, v, w, out)
    }),
    halfSpace: true,
    radius: diameter / 2,
    symmetry: 'round',
  }),
  outline: ({ diameter }, lambda) =>
    guide(circle(diameter / 2, 0), circle(Math.min(diameter, lambda) / 2, -diameter), diameter),
})
