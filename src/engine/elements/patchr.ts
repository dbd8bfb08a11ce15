import { wavelength } from '../conditions'
import { defineElement, metres } from './definition'
import { edge, EDGE_WIDTH, onBoard, PERMITTIVITY, USUAL_BOARD } from './microstrip'
import { across, linear, sinc, vector, writeAperture } from './radiators'
import { rectangle } from './shapes'
import { fringeLength, sizeRectangularPatch } from './sizing'

/** ArrayCalc lifts the peak back to about 1 after the roll-off. */
const CLASSIC_PEAK = 1.0006

/** Two slots, Lₑ = L + 2ΔL apart: g = sinc(khw/2) sinc(kWv/2) cos(kLₑu/2) · edge · M. */
export const patchr = defineElement({
  label: 'Rectangular patch',
  summary: 'A microstrip patch on a ground plane, resonant along local x.',
  code: 1,
  parameters: {
    permittivity: PERMITTIVITY,
    width: metres('Width', 0.5),
    length: metres('Length', 0.431),
    height: metres('Substrate height', 0.05),
  },
  sized: (wave) =>
    sizeRectangularPatch(USUAL_BOARD.permittivity, USUAL_BOARD.heightWavelengths * wavelength(wave), wave),
  source: ({ permittivity, width, length, height }, { k }) => {
    const effectiveLength = length + 2 * fringeLength(permittivity, width, height)
    const [x, y, z] = [effectiveLength, width, height].map((size) => (k * size) / 2)
    const t = z * Math.sqrt(permittivity)
    return {
      physical: vector((u, v, w, out) =>
        writeAperture(sinc(z * w) * sinc(y * v) * Math.cos(x * u) * edge(w), u, w, out),
      ),
      // ArrayCalc divides u and w by |M|, takes the height inside the dielectric, and counts it twice.
      classic: linear((u, v, w) => {
        const m = across(u, w)
        if (m === 0) return 0
        return CLASSIC_PEAK * edge(w) * m * sinc(t * m) * sinc(y * v) * sinc((t * w) / m) * Math.cos((x * u) / m)
      }),
      halfSpace: true,
      radius: Math.hypot(effectiveLength, width, height) / 2,
      rollOff: EDGE_WIDTH,
      symmetry: 'mirror',
    }
  },
  outline: ({ width, length, height }) => onBoard(rectangle(length, width, height), length, width, height),
})
