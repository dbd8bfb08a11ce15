// The quick paths err in proportion to the elements' own fields. Where weights nearly cancel in every direction, as
// in a differential or superdirective array, that is too much beside the peak, and only the exact paths will do.
import type { ElementArray } from '../array'
import type { ElementPattern } from '../elements/types'
import { GOLDEN_ANGLE } from '../units'
import type { Family } from './families'

/** A peak below this share of the incoherent power is faint. */
export const FAINT = 0.1

const GLANCES = 12

/** Roughly the greatest |g|² in front, from a few directions that spiral out to the horizon from `fromTheta`. */
export function strength(pattern: ElementPattern, fromTheta = 0): number {
  const field = new Float64Array(6)
  let most = 0
  for (let i = 0; i < GLANCES; i++) {
    const theta = fromTheta + (Math.PI / 2 - fromTheta) * (i / GLANCES)
    const [u, v] = [Math.cos, Math.sin].map((part) => Math.sin(theta) * part(i * GOLDEN_ANGLE))
    if (pattern.kind === 'vector') pattern.field(u, v, Math.cos(theta), field)
    else field[0] = pattern.amplitude(u, v, Math.cos(theta))
    most = Math.max(most, Math.hypot(...field) ** 2)
  }
  return most
}

/** Σ |wₙ|² max|gₙ|²: what the elements would give together if their phases were random. */
export function incoherentPower({ amplitude }: ElementArray, families: Family[]): number {
  let total = 0
  for (const { pattern, members } of families) {
    let squares = 0
    for (let i = 0; i < members.length; i++) squares += amplitude[members[i]] ** 2
    total += squares * strength(pattern)
  }
  return total
}
