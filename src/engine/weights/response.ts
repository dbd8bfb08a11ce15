import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { elementFields } from '../field/elementField'
import { componentAt, powerAt, type Polarisation } from '../field/polarisation'
import type { Direction } from '../vector'
import { addScaled, inner, scaled, squaredNorm, toComplex, type ComplexVector } from './complexWeights'

/** A response with less than this share of an isotropic array's power is rounding. */
const NO_RESPONSE = 1e-16

/**
 * Vectors v such that the power in a direction is Σ |vᴴw|² for any weights w. The total field takes two, at right
 * angles and the stronger first. It takes one where the elements agree in polarisation, and none where none radiates.
 */
export function responses(
  array: ElementArray,
  conditions: Conditions,
  direction: Direction,
  polarisation: Polarisation = 'total',
): ComplexVector[] {
  const fields = elementFields(array, conditions, direction)
  const [a, b] = [new Float64Array(2 * array.count), new Float64Array(2 * array.count)]
  for (let n = 0; n < array.count; n++) {
    if (polarisation === 'total') {
      a[2 * n] = fields[4 * n]
      a[2 * n + 1] = -fields[4 * n + 1]
      b[2 * n] = fields[4 * n + 2]
      b[2 * n + 1] = -fields[4 * n + 3]
    } else {
      const [re, im] = componentAt(fields, n, polarisation, direction.phi)
      a[2 * n] = re
      a[2 * n + 1] = -im
    }
  }
  // One Jacobi rotation of the polarisation basis, which keeps the sum of the two powers.
  const [re, im] = inner(b, a)
  const angle = Math.atan2(2 * Math.hypot(re, im), squaredNorm(a) - squaredNorm(b)) / 2
  const phase = Math.atan2(im, re)
  const [strong, weak] = [scaled(a, Math.cos(angle)), scaled(a, -Math.sin(angle))]
  addScaled(strong, b, Math.sin(angle) * Math.cos(phase), Math.sin(angle) * Math.sin(phase))
  addScaled(weak, b, Math.cos(angle) * Math.cos(phase), Math.cos(angle) * Math.sin(phase))
  return [strong, weak].filter((vector) => squaredNorm(vector) > NO_RESPONSE * array.count)
}

/** Σ |vᴴw|². */
export function powerFrom(vectors: ComplexVector[], weights: ComplexVector): number {
  return vectors.reduce((sum, vector) => sum + Math.hypot(...inner(vector, weights)) ** 2, 0)
}

/** The size of each element's own field in a direction. */
export function elementGains(array: ElementArray, conditions: Conditions, direction: Direction): Float64Array {
  const fields = elementFields(array, conditions, direction)
  return new Float64Array(array.count).map((_, n) => Math.sqrt(powerAt(fields, n)))
}

/**
 * The response in the polarisation that the array's weights give in a direction. As weights, it gives the most
 * field there for their power. It is zero if no element radiates that way.
 */
export function matchedResponse(array: ElementArray, conditions: Conditions, direction: Direction): ComplexVector {
  const vectors = responses(array, conditions, direction)
  const weights = toComplex(array)
  const power = powerFrom(vectors, weights)
  const matched = new Float64Array(weights.length)
  if (power <= NO_RESPONSE * squaredNorm(weights)) return vectors[0] ?? matched
  for (const vector of vectors) {
    const [re, im] = inner(vector, weights)
    addScaled(matched, vector, re / Math.sqrt(power), im / Math.sqrt(power))
  }
  return matched
}
