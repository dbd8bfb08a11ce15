import { amplitudeToDb } from '../units'
import type { FieldSamples } from './types'

/** `vp` and `hp` are Fθ and Fφ, the hands are IEEE's, and `x` and `y` are Ludwig's third definition. */
export type Component = 'vp' | 'hp' | 'lhcp' | 'rhcp' | 'x' | 'y'
export type Polarisation = 'total' | Component

/** A minor axis below this share of the major one is rounding: the polarisation is linear. */
const LINEAR_RATIO = 1e-5

/** |F|² of one sample. */
export function powerAt(field: FieldSamples, index: number): number {
  const at = 4 * index
  return field[at] ** 2 + field[at + 1] ** 2 + field[at + 2] ** 2 + field[at + 3] ** 2
}

/** The real and imaginary parts of one component of one sample. Only `x` and `y` depend on the sample's `phi`. */
export function componentAt(field: FieldSamples, index: number, component: Component, phi: number): [number, number] {
  const thetaRe = field[4 * index]
  const thetaIm = field[4 * index + 1]
  const phiRe = field[4 * index + 2]
  const phiIm = field[4 * index + 3]
  switch (component) {
    case 'vp':
      return [thetaRe, thetaIm]
    case 'hp':
      return [phiRe, phiIm]
    case 'rhcp': // (Fθ + jFφ)/√2
      return [(thetaRe - phiIm) * Math.SQRT1_2, (thetaIm + phiRe) * Math.SQRT1_2]
    case 'lhcp': // (Fθ − jFφ)/√2
      return [(thetaRe + phiIm) * Math.SQRT1_2, (thetaIm - phiRe) * Math.SQRT1_2]
    case 'x': // Fθ cos φ − Fφ sin φ
      return [thetaRe * Math.cos(phi) - phiRe * Math.sin(phi), thetaIm * Math.cos(phi) - phiIm * Math.sin(phi)]
    case 'y': // Fθ sin φ + Fφ cos φ
      return [thetaRe * Math.sin(phi) + phiRe * Math.cos(phi), thetaIm * Math.sin(phi) + phiIm * Math.cos(phi)]
  }
}

export function magnitudeAt(field: FieldSamples, index: number, polarisation: Polarisation, phi: number): number {
  if (polarisation === 'total') return Math.sqrt(powerAt(field, index))
  const [re, im] = componentAt(field, index, polarisation, phi)
  return Math.sqrt(re * re + im * im)
}

/** In (−π, π], positive for an advance. */
export function phaseAt(field: FieldSamples, index: number, component: Component, phi: number): number {
  const [re, im] = componentAt(field, index, component, phi)
  return Math.atan2(im, re)
}

/** Minor over major axis, ||R| − |L|| / (|R| + |L|): 1 is circular, and 0 is linear or no field. */
export function axialRatioAt(field: FieldSamples, index: number): number {
  const right = magnitudeAt(field, index, 'rhcp', 0)
  const left = magnitudeAt(field, index, 'lhcp', 0)
  return right + left > 0 ? Math.abs(right - left) / (right + left) : 0
}

/** Major over minor axis in dB, or null where the polarisation is linear. */
export function axialRatioDbAt(field: FieldSamples, index: number): number | null {
  const ratio = axialRatioAt(field, index)
  return ratio < LINEAR_RATIO ? null : amplitudeToDb(1 / ratio)
}

/** The major axis's angle from θ̂ towards φ̂: τ = ½ atan2(2 Re(Fθ Fφ*), |Fθ|² − |Fφ|²). */
export function tiltAt(field: FieldSamples, index: number): number {
  const [thetaRe, thetaIm, phiRe, phiIm] = field.subarray(4 * index, 4 * index + 4)
  const difference = thetaRe ** 2 + thetaIm ** 2 - phiRe ** 2 - phiIm ** 2
  return Math.atan2(2 * (thetaRe * phiRe + thetaIm * phiIm), difference) / 2
}
