import { wavelength } from '../conditions'
import { defineElement, metres } from './definition'
import { across, linear, sinc, vector, writeCurrent } from './radiators'
import { lineAlongX, rectangle } from './shapes'
import type { Outline } from './types'

const ARM_THICKNESS = 0.03

/** D = (cos(kLu/2) − cos(kL/2))/(1 − u²), written as a product so that it has no 0/0 and suits short wires. */
export function dipoleFactor(kLength: number, u: number): number {
  const a = kLength / 4
  return 2 * a * a * sinc(a * (1 + u)) * sinc(a * (1 - u))
}

/** A rod along x at height z, as two crossed strips so that it shows from every side. */
export function rod(length: number, z: number): Outline {
  const strip = rectangle(length, ARM_THICKNESS * length, 0)
  return {
    wires: [lineAlongX(length, z)],
    faces: [strip.map(([x, y]) => [x, y, z]), strip.map(([x, y]) => [x, 0, z + y])],
  }
}

/** A centre-fed thin dipole along x, with a sinusoidal current: g = D · P. */
export const dipole = defineElement({
  label: 'Dipole',
  summary: 'A centre-fed thin wire along local x, in free space.',
  code: 3,
  parameters: { length: metres('Length', 0.5) },
  sized: (wave) => ({ length: wavelength(wave) / 2 }),
  source: ({ length }, { k }) => ({
    physical: vector((u, v, w, out) => writeCurrent(dipoleFactor(k * length, u), u, v, w, out)),
    classic: linear((u, v, w) => dipoleFactor(k * length, u) * across(v, w)),
    halfSpace: false,
    radius: length / 2,
    symmetry: 'mirror',
  }),
  outline: ({ length }) => rod(length, 0),
})
