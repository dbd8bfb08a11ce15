import { wavelength } from '../conditions'
import { jinc } from '../maths/bessel'
import { defineElement, metres } from './definition'
import { across, unpolarised } from './radiators'
import { circle, closed, walls } from './shapes'

const BODY_DIAMETERS = 0.3

/** Rayleigh's baffled piston: g = Λ₁(kdρ/2). */
export const piston = defineElement({
  label: 'Acoustic piston',
  summary: 'A round transducer in a rigid baffle.',
  code: 15,
  parameters: { diameter: metres('Diameter', 0.45) },
  sized: (wave) => ({ diameter: 0.45 * wavelength(wave) }),
  source: ({ diameter }, { k }) => ({
    physical: unpolarised((u, v) => jinc((k * diameter * across(u, v)) / 2)),
    halfSpace: true,
    radius: diameter / 2,
    symmetry: 'round',
  }),
  outline: ({ diameter }) => {
    const face = circle(diameter / 2, 0)
    return { faces: [face, ...walls(circle(diameter / 2, -BODY_DIAMETERS * diameter), face)], wires: [closed(face)] }
  },
})
