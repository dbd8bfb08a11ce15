import type { ElementArray } from '../array'
import { wavenumber, type Conditions } from '../conditions'
import { InputError } from '../errors'
import { directionsOf } from '../field/directions'
import type { Field } from '../field/types'
import { powerAt } from '../field/polarisation'
import { axesAcross, spreadOf } from '../geometry/principalAxes'
import { toDegrees } from '../units'
import { add, directionOf, scale, unitVector, type Direction } from '../vector'
import { extentAlong } from './spread'

/** A direction to keep the array's power out of. */
export interface Null extends Direction {
  /** The full angle of a cone about the direction, in radians. */
  width?: number
  /** Makes it an interferer for MVDR, with this power over the noise in one isotropic element. */
  strength?: number
}

/** Samples across a cone: this many for each radian of phase that the array's half-length sweeps, and a few more. */
const SAMPLES_PER_RADIAN = 1.5
const LEAST_SAMPLES = 7
const MOST_SAMPLES = 20_000

export function describeDirection({ theta, phi }: Direction): string {
  const [thetaDeg, phiDeg] = [theta, phi].map((angle) => Number(toDegrees(angle).toFixed(1)) + 0)
  return `θ = ${thetaDeg}°, φ = ${phiDeg}°`.replaceAll('-', '−')
}

/** From −1 to 1 and closer together at the ends, where a pattern held down between them rises first. */
function chebyshevPoints(count: number): number[] {
  return Array.from({ length: count }, (_, i) => Math.cos((Math.PI * i) / (count - 1)))
}

/** Directions that cover a null's cone closely enough for the array's size, `density` times over. */
export function nullDirections(array: ElementArray, conditions: Conditions, aim: Null, density = 1): Direction[] {
  if (!aim.width) return [aim]
  const half = aim.width / 2
  const centre = unitVector(aim)
  const axes = axesAcross(centre, spreadOf(array.position))
  const bulge = extentAlong(array.position, centre) * (1 - Math.cos(half))
  const [along, across] = axes.map((axis) => {
    const sweep = (wavenumber(conditions) * (extentAlong(array.position, axis) * half + bulge)) / 2
    return density * (LEAST_SAMPLES + SAMPLES_PER_RADIAN * sweep)
  })
  if (along * across > MOST_SAMPLES * density ** 2) {
    throw new InputError(`The null at ${describeDirection(aim)} is too many beamwidths wide. Make it narrower.`)
  }
  const oddCount = (count: number): number => 2 * Math.floor(count / 2) + 1
  return chebyshevPoints(oddCount(along)).flatMap((a) => {
    const chord = Math.sqrt(1 - a * a)
    return (chord > 0 ? chebyshevPoints(oddCount(2 + across * chord)) : [0]).map((b) => {
      const offset = add(scale(axes[0], a * Math.sin(half)), scale(axes[1], b * chord * Math.sin(half)))
      const forward = Math.sqrt(Math.max(0, 1 - Math.sin(half) ** 2 * (a * a + (b * chord) ** 2)))
      return directionOf(add(scale(centre, forward), offset))
    })
  })
}

/** The highest |F|² among some directions. */
export function highestPower(field: Field, directions: Direction[]): number {
  const samples = field.at(directionsOf(directions))
  return directions.reduce((most, _, m) => Math.max(most, powerAt(samples, m)), 0)
}

/** The highest |F|² left in a null, looked for between the directions that it was solved at. */
export function powerInNull(field: Field, array: ElementArray, conditions: Conditions, aim: Null): number {
  return highestPower(field, nullDirections(array, conditions, aim, 3))
}
