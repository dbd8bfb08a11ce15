import type { ElementArray } from '../../array'
import type { Conditions } from '../../conditions'
import { sizedDesign } from '../../elements/design'
import type { ElementTypeName } from '../../elements/types'
import { directionsOf } from '../../field/directions'
import { plainSum } from '../../field/plainSum'
import { powerAt } from '../../field/polarisation'
import { cylinder, grid } from '../../geometry/builders'
import { centreArray } from '../../geometry/transforms'
import { powerToDb, toRadians, TWO_PI } from '../../units'
import type { Direction } from '../../vector'
import { focusPhases } from '../steering'

/** A wavelength of 1 m, in the far field. */
export const conditions: Conditions = { frequencyHz: 3e8, velocity: 3e8, range: Infinity, model: 'physical' }

export const towards = (thetaDeg: number, phiDeg = 0): Direction => ({
  theta: toRadians(thetaDeg),
  phi: toRadians(phiDeg),
})

export function lattice(columns: number, rows = 1, type: ElementTypeName = 'iso', spacing = 0.5): ElementArray {
  return centreArray(grid(sizedDesign(type, conditions), { columns, rows, spacingX: spacing, spacingY: spacing }))
}

export function patchCylinder(perRing: number, rings: number): ElementArray {
  return centreArray(cylinder(sizedDesign('patchr', conditions), { perRing, rings, spacing: 0.5, ringSpacing: 0.5 }))
}

export function steered(array: ElementArray, direction: Direction): ElementArray {
  return { ...array, phase: focusPhases(array.position, TWO_PI, { ...direction, range: Infinity }, 0) }
}

/** The total field by the plain sum, in dB. */
export function levelsDb(array: ElementArray, directions: Direction[], under = conditions): number[] {
  const field = plainSum(array, under, directionsOf(directions))
  return directions.map((_, m) => powerToDb(powerAt(field, m)))
}

/** From `from` to `to`, both included. */
export function steps(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step)
}
