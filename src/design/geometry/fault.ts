import { InputError } from '../../engine/errors'

/** Why `check` refuses its input, if it does, for a field to show. */
export function faultOf(check: () => unknown): string | undefined {
  try {
    check()
    return undefined
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
}
