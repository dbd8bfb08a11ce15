import { wavelength } from '../conditions'
import { InputError } from '../errors'
import { besselJ0, jinc } from '../maths/bessel'
import { SPEED_OF_LIGHT } from '../units'
import { defineElement, metres } from './definition'
import { edge, EDGE_WIDTH, onBoard, PERMITTIVITY, USUAL_BOARD } from './microstrip'
import { across, linear, magnitudeOf, sinc, vector, writePlanes } from './radiators'
import { circle } from './shapes'
import { fringeFactor, sizeCircularPatch } from './sizing'
import type { VectorField } from './types'

/** ArrayCalc lifts the peak back to about 1 after the roll-off. */
const CLASSIC_PEAK = 1.0005

/** The TM₁₁ cavity: g = ((J₀ − J₂) cos φ, −(J₀ + J₂) w sin φ) sinc(khw) · edge, with J at kaₑρ and J₀ + J₂ = Λ₁. */
export const patchc = defineElement({
  label: 'Circular patch',
  summary: 'A microstrip disc on a ground plane, polarised along local x.',
  code: 2,
  parameters: { permittivity: PERMITTIVITY, radius: metres('Radius', 0.2), height: metres('Substrate height', 0.05) },
  sized: (wave) => {
    // The sizing formula is for light, so it is given the frequency at which light has this wavelength.
    const light = { frequencyHz: SPEED_OF_LIGHT / wavelength(wave), velocity: SPEED_OF_LIGHT }
    return sizeCircularPatch(USUAL_BOARD.permittivity, USUAL_BOARD.heightWavelengths * wavelength(wave), light)
  },
  check: ({ permittivity, radius, height }) => {
    if (fringeFactor(permittivity, radius, height) > 0) return
    throw new InputError('The substrate is too thick for a patch of this radius.')
  },
  source: ({ permittivity, radius, height }, { k }) => {
    const effectiveRadius = radius * fringeFactor(permittivity, radius, height)
    const field: VectorField = (u, v, w, out) => {
      const z = k * effectiveRadius * across(u, v)
      const sum = jinc(z)
      const factor = sinc(k * height * w) * edge(w)
      writePlanes(factor * (2 * besselJ0(z) - sum), factor * sum, u, v, w, out)
    }
    const magnitude = magnitudeOf(field)
    return {
      physical: vector(field),
      classic: linear((u, v, w) => CLASSIC_PEAK * magnitude(u, v, w)),
      halfSpace: true,
      radius: Math.hypot(effectiveRadius, height),
      rollOff: EDGE_WIDTH,
      symmetry: 'round',
    }
  },
  outline: ({ radius, height }) => onBoard(circle(radius, height), 2 * radius, 2 * radius, height),
})
