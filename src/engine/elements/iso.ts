import type { Vec3 } from '../vector'
import { defineElement } from './definition'
import { unpolarised } from './radiators'
import { circle, walls } from './shapes'

const BALL_WAVELENGTHS = 0.09
const BALL_BANDS = 4

/** The same field in every direction. */
export const iso = defineElement({
  label: 'Isotropic',
  summary: 'A point that radiates equally in every direction.',
  code: 0,
  parameters: {},
  source: () => ({ physical: unpolarised(() => 1), halfSpace: false, radius: 0, meanPower: () => 1 }),
  outline: (_, wavelength) => {
    const radius = BALL_WAVELENGTHS * wavelength
    const ring = (band: number): Vec3[] => {
      const angle = (Math.PI * band) / BALL_BANDS
      return circle(radius * Math.sin(angle), -radius * Math.cos(angle)).filter((_point, side) => side % 3 === 0)
    }
    const bands = Array.from({ length: BALL_BANDS }, (_band, band) => walls(ring(band), ring(band + 1)))
    return { wires: [], faces: bands.flat() }
  },
})
