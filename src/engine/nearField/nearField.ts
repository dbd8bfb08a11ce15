import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { InputError } from '../errors'
import type { Progress } from '../metrics/types'
import { plainNearField } from './plainSum'
import { tabulatedNearField } from './tabulatedSum'

/** Elements times points. Up to here the plain sum takes no longer than filling a table would. */
const MOST_PLAIN_TERMS = 200_000
/** A table must serve this many terms to be worth filling. */
const TERMS_PER_TABLE = 100_000
/** A few minutes' work. */
const MOST_TERMS = 2e10

/**
 * The sum of each element's far-field pattern, with its own distance and line of sight, at each x, y, z of `points`.
 * A sample is laid out as `localField.ts` says, in units of the weights per metre.
 */
export function nearField(
  array: ElementArray,
  conditions: Conditions,
  points: Float64Array,
  onProgress?: Progress,
): Float64Array {
  const terms = (array.count * points.length) / 3
  if (terms > MOST_TERMS) {
    const [elements, most] = [array.count, Math.floor(MOST_TERMS / array.count)].map((n) => n.toLocaleString('en'))
    throw new InputError(`The near field of ${elements} elements is limited to ${most} points: use fewer samples.`)
  }
  const plain = terms <= Math.max(MOST_PLAIN_TERMS, TERMS_PER_TABLE * array.designs.length)
  return plain ? plainNearField(array, conditions, points) : tabulatedNearField(array, conditions, points, onProgress)
}
