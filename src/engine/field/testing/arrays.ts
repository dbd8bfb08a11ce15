// Arrays for tests, with lengths in wavelengths: λ is 1 m.
import { createArray, type ElementArray } from '../../array'
import { type Conditions, wavenumber } from '../../conditions'
import { sizedDesign } from '../../elements/design'
import type { ElementDesign, ElementTypeName } from '../../elements/types'
import { grid } from '../../geometry/builders'
import { fromEuler, type Rotation } from '../../geometry/rotation'
import { centreArray } from '../../geometry/transforms'
import type { Random } from '../../random'
import { toRadians, TWO_PI } from '../../units'
import { type Direction, dot, unitVector, type Vec3, vectorAt } from '../../vector'
import { directionsOf } from '../directions'
import type { Directions, FieldSamples } from '../types'

export const FAR: Conditions = { frequencyHz: 3e8, velocity: 3e8, range: Infinity, model: 'physical' }

export function designOf(type: ElementTypeName, parameters: Record<string, number> = {}): ElementDesign {
  const design = sizedDesign(type, FAR)
  return { ...design, parameters: { ...design.parameters, ...parameters } }
}

export function arrayAt(design: ElementDesign, count: number, place: (n: number) => Vec3): ElementArray {
  const array = createArray(count, [design])
  for (let n = 0; n < count; n++) array.position.set(place(n), 3 * n)
  return array
}

export const lattice = (design: ElementDesign, columns: number, rows: number, spacing = 0.5): ElementArray =>
  centreArray(grid(design, { columns, rows, spacingX: spacing, spacingY: spacing }))

export const degrees = (thetaDeg: number, phiDeg: number): Direction => ({
  theta: toRadians(thetaDeg),
  phi: toRadians(phiDeg),
})

export function steered(array: ElementArray, towards: Direction): ElementArray {
  const phaseOf = (n: number): number => -wavenumber(FAR) * dot(unitVector(towards), vectorAt(array.position, n))
  return { ...array, phase: array.phase.map((_, n) => phaseOf(n)) }
}

export function withRandomWeights(array: ElementArray, random: Random): ElementArray {
  const amplitude = array.amplitude.map(() => 0.2 + random.uniform())
  return { ...array, amplitude, phase: array.phase.map(() => TWO_PI * random.uniform()) }
}

export const randomRotation = ({ uniform }: Random): Rotation =>
  fromEuler([TWO_PI * uniform(), Math.asin(2 * uniform() - 1), TWO_PI * uniform()])

export const randomDirection = ({ uniform }: Random): Direction => ({
  theta: Math.acos(2 * uniform() - 1),
  phi: TWO_PI * uniform(),
})

/** Random directions, and those on the axes and horizon, where paths are most likely to go wrong. */
export function trialDirections(random: Random, count: number): Directions {
  const onAxes = [0, 90, -90, 180].flatMap((thetaDeg) => [0, 45, 90, 180].map((phiDeg) => degrees(thetaDeg, phiDeg)))
  return directionsOf([...onAxes, ...Array.from({ length: count }, () => randomDirection(random))])
}

/** The greatest |a − b| over all directions. Without `b`, the greatest |a|. */
export function greatestGap(a: FieldSamples, b: FieldSamples = new Float64Array(a.length)): number {
  let most = 0
  for (let at = 0; at < a.length; at += 4) {
    most = Math.max(
      most,
      Math.hypot(a[at] - b[at], a[at + 1] - b[at + 1], a[at + 2] - b[at + 2], a[at + 3] - b[at + 3]),
    )
  }
  return most
}

/** Σ wₘwₙ* sinc(k rₘₙ): the mean power of isotropic elements, in closed form. */
export function isotropicMeanPower({ count, position, amplitude, phase }: ElementArray): number {
  let sum = 0
  for (let m = 0; m < count; m++) {
    sum += amplitude[m] ** 2
    for (let n = 0; n < m; n++) {
      let square = 0
      for (let i = 0; i < 3; i++) square += (position[3 * m + i] - position[3 * n + i]) ** 2
      const kr = wavenumber(FAR) * Math.sqrt(square)
      sum += 2 * amplitude[m] * amplitude[n] * Math.cos(phase[m] - phase[n]) * (kr === 0 ? 1 : Math.sin(kr) / kr)
    }
  }
  return sum
}
