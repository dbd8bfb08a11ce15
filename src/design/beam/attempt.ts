import { InputError } from '../../engine/errors'

/** A result, or the reason why the request was impossible and what stands in its place. */
export interface Attempt<Value> {
  value: Value
  problem?: string
}

export function attempt<Value>(compute: () => Value, fallback: () => Value): Attempt<Value> {
  try {
    return { value: compute() }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { value: fallback(), problem: error.message }
  }
}
