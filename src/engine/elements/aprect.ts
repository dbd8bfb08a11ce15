import { wavelength } from '../conditions'
import { defineElement, metres, type Source } from './definition'
import { across, linear, sinc, vector, writeAperture } from './radiators'
import { plate, rectangle } from './shapes'

export const SIDES = { a: metres('Side a (along y)', 0.1), b: metres('Side b (along x)', 0.5) }

/** g = G · M, G = profile(kav/2) sinc(kbu/2): a rectangle that is uniform along x. */
export function rectangularSource(a: number, b: number, k: number, profile: (x: number) => number): Source {
  const factor = (u: number, v: number): number => profile((k * a * v) / 2) * sinc((k * b * u) / 2)
  return {
    physical: vector((u, v, w, out) => writeAperture(factor(u, v), u, w, out)),
    // ArrayCalc gives the aperture the obliquity of a current along x, |P|, in place of |M|.
    classic: linear((u, v, w) => Math.abs(factor(u, v)) * across(v, w)),
    halfSpace: true,
    radius: Math.hypot(a, b) / 2,
    symmetry: 'mirror',
  }
}

export const aprect = defineElement({
  label: 'Rectangular aperture',
  summary: 'A uniformly lit opening in a ground plane, with E along local x.',
  code: 6,
  parameters: SIDES,
  sized: (wave) => ({ a: 0.45 * wavelength(wave), b: 0.2 * wavelength(wave) }),
  source: ({ a, b }, { k }) => rectangularSource(a, b, k, sinc),
  outline: ({ a, b }) => plate(rectangle(b, a, 0), b),
})
