import { wavelength } from '../conditions'
import { rectangularSource, SIDES } from './aprect'
import { defineElement } from './definition'
import { sinc } from './radiators'
import { guide, rectangle } from './shapes'

/** cos X/(1 − (2X/π)²), written so that it has no 0/0 at X = π/2. */
function cosineProfile(x: number): number {
  const quarter = Math.PI / 2
  return (quarter * sinc(quarter - Math.abs(x))) / (1 + Math.abs(x) / quarter)
}

/** The TE₁₀ mode: a rectangle lit as a cosine along y. */
export const wgr = defineElement({
  label: 'Rectangular waveguide',
  summary: 'An open guide or horn mouth in its TE₁₀ mode, with E along local x.',
  code: 8,
  parameters: SIDES,
  sized: (wave) => ({ a: 0.7 * wavelength(wave), b: 0.35 * wavelength(wave) }),
  source: ({ a, b }, { k }) => rectangularSource(a, b, k, cosineProfile),
  outline: ({ a, b }, lambda) => {
    // A mouth larger than a single-mode guide is drawn as a horn that flares from one.
    const throat = rectangle(Math.min(b, lambda / 2), Math.min(a, lambda), -Math.max(a, b))
    return guide(rectangle(b, a, 0), throat, b)
  },
})
