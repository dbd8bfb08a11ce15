import { defineElement } from './definition'
import { vector, writeLudwig } from './radiators'
import { plate, rectangle } from './shapes'

/** cosⁿθ is close to a Gaussian of width 1/√n, whose spectrum has died away by this many times √n. */
const SPECTRUM_WIDTHS = 4
const PLATE_WAVELENGTHS = 0.35

/** g = cosⁿθ in front, polarised as Ludwig's x. Its directivity is 2(2n + 1). */
export const cosn = defineElement({
  label: 'Cosine (cosⁿ θ)',
  summary: 'An ideal element whose field is cosⁿ θ in front; n = 0.5 is a perfectly matched array element.',
  code: 13,
  parameters: { exponent: { label: 'Field exponent n', unit: '', min: 0, max: 10_000, default: 1 } },
  source: ({ exponent }, { k }) => ({
    physical: vector((u, v, w, out) => writeLudwig(Math.max(w, 0) ** exponent, u, v, w, out)),
    halfSpace: true,
    radius: Math.min(exponent, SPECTRUM_WIDTHS * Math.sqrt(exponent)) / k,
    meanPower: () => 1 / (2 * (2 * exponent + 1)),
  }),
  outline: (_, wavelength) => {
    const side = PLATE_WAVELENGTHS * wavelength
    return plate(rectangle(side, side, 0), side)
  },
})
