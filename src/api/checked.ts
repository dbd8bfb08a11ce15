import type { z } from 'zod'
import { InputError } from '../engine/errors'

/** A caller's argument, or an error that names the function, the field and the fault. */
export function checked<Schema extends z.ZodType>(caller: string, schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const [{ path, message }] = result.error.issues
  throw new InputError([caller, path.join('.'), message].filter(Boolean).join(': '))
}
