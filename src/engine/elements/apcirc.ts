import { wavelength } from '../conditions'
import { jinc } from '../maths/bessel'
import { defineElement, metres } from './definition'
import { across, vector, writeAperture } from './radiators'
import { circle, plate } from './shapes'

/** g = Λ₁(kdρ/2) · M. */
export const apcirc = defineElement({
  label: 'Circular aperture',
  summary: 'A uniformly lit round opening in a ground plane, with E along local x.',
  code: 7,
  parameters: { diameter: metres('Diameter', 0.5) },
  sized: (wave) => ({ diameter: 0.45 * wavelength(wave) }),
  source: ({ diameter }, { k }) => ({
    physical: vector((u, v, w, out) => writeAperture(jinc((k * diameter * across(u, v)) / 2), u, w, out)),
    halfSpace: true,
    radius: diameter / 2,
    symmetry: 'round',
  }),
  outline: ({ diameter }) => plate(circle(diameter / 2, 0), diameter),
})
