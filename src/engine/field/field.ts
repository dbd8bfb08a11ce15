import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { plainSum } from './plainSum'
import type { Field } from './types'

/** The field of an array. Keep it for as long as the array lasts: it holds what it has worked out. */
export function createField(array: ElementArray, conditions: Conditions): Field {
  return { at: (directions) => plainSum(array, conditions, directions) }
}
