import { wavelength } from '../conditions'
import { defineElement, metres } from './definition'
import { dipoleFactor, rod } from './dipole'
import { vector } from './radiators'
import { closed, lineAlongZ, rectangle } from './shapes'

const GROUND_WIDTH = 0.6

/** A dipole and its image: g = j D sin(khw) · P. The element's position lies on the ground. */
export const dipoleg = defineElement({
  label: 'Dipole over ground',
  summary: 'A centre-fed thin wire along local x, above an endless ground plane.',
  code: 4,
  parameters: { length: metres('Length', 0.5), height: metres('Height above ground', 0.25) },
  sized: (wave) => ({ length: wavelength(wave) / 2, height: wavelength(wave) / 4 }),
  source: ({ length, height }, { k }) => ({
    physical: vector((u, v, w, out) => {
      const g = dipoleFactor(k * length, u) * Math.sin(k * height * w)
      out[0] = out[2] = out[4] = 0
      out[1] = g * (v * v + w * w)
      out[3] = -g * u * v
      out[5] = -g * u * w
    }),
    halfSpace: true,
    radius: Math.hypot(length / 2, height),
    symmetry: 'mirror',
  }),
  outline: ({ length, height }) => {
    const { wires, faces } = rod(length, height)
    return { faces, wires: [...wires, lineAlongZ(0, height), closed(rectangle(length, GROUND_WIDTH * length, 0))] }
  },
})
