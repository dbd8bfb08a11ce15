import { wavelength } from '../conditions'
import { besselLambda, jinc } from '../maths/bessel'
import { logGamma } from '../maths/gamma'
import { dbToAmplitude } from '../units'
import type { Vec3 } from '../vector'
import { defineElement, metres } from './definition'
import { across, linear, vector, writeAperture } from './radiators'
import { circle, closed, walls } from './shapes'

/** ArrayCalc's fixed scale. */
const CLASSIC_PEAK = 1.519494
/** The focal length that is drawn, in diameters. It plays no part in the pattern. */
const FOCAL_RATIO = 0.4
const BOWL_RINGS = 4

/** A disc lit as (1 − q) + q(1 − r²)ⁿ: g = ((1 − q) Λ₁(z) + q/(n + 1) Λₙ₊₁(z)) · M, z = kdρ/2. */
export const dish = defineElement({
  label: 'Parabolic dish',
  summary: 'A reflector whose illumination falls towards the rim, with E along local x.',
  code: 10,
  parameters: {
    diameter: metres('Diameter', 4),
    exponent: { label: 'Taper exponent', unit: '', min: 0, max: 50, default: 2 },
    edgeTaperDb: { label: 'Edge taper', unit: 'dB', min: 0, max: 300, default: 10 },
  },
  sized: (wave) => ({ diameter: 4 * wavelength(wave) }),
  source: ({ diameter, exponent, edgeTaperDb }, { k }) => {
    const pedestal = dbToAmplitude(-edgeTaperDb)
    const tapered = besselLambda(exponent + 1)
    const factor = (share: number, u: number, v: number): number => {
      const z = (k * diameter * across(u, v)) / 2
      return pedestal * jinc(z) + (1 - pedestal) * share * tapered(z)
    }
    // ArrayCalc weights the tapered part by ⌊n + 1⌋!/(2Γ(n + 2)) where the integral gives 1/(n + 1).
    const classicShare = Math.exp(logGamma(Math.floor(exponent) + 2) - logGamma(exponent + 2)) / 2
    return {
      physical: vector((u, v, w, out) => writeAperture(factor(1 / (exponent + 1), u, v), u, w, out)),
      classic: linear((u, v, w) => CLASSIC_PEAK * Math.abs(factor(classicShare, u, v)) * across(u, w)),
      halfSpace: true,
      radius: diameter / 2,
      symmetry: 'round',
    }
  },
  outline: ({ diameter }) => {
    const focalLength = FOCAL_RATIO * diameter
    const depth = diameter ** 2 / (16 * focalLength)
    const rings = Array.from({ length: BOWL_RINGS }, (_, ring) => {
      const share = (ring + 1) / BOWL_RINGS
      return circle((share * diameter) / 2, depth * (share * share - 1))
    })
    const rim = rings[BOWL_RINGS - 1]
    const feed: Vec3 = [0, 0, focalLength - depth]
    const struts = [0, 1, 2].map((strut) => [rim[(strut * rim.length) / 3], feed])
    return {
      faces: [rings[0], ...rings.slice(1).flatMap((ring, inner) => walls(rings[inner], ring))],
      wires: [closed(rim), ...struts],
    }
  },
})
