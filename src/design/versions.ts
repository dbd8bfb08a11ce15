import type { z } from 'zod'
import { InputError } from '../engine/errors'
import { designSchema, type Design } from './document'

/**
 * Entry n turns a design of version n + 1 into one of version n + 2. Add one whenever the schema changes in a way
 * that an older release would misread, with a saved sample of the new version in formats/design/fixtures.
 */
const MIGRATIONS: ((design: unknown) => unknown)[] = []

export const FORMAT_VERSION = MIGRATIONS.length + 1

function describe({ path, message }: z.core.$ZodIssue): string {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')
  return `The design is damaged${place && ` at ${place.slice(1)}`}: ${message.replace(/\.$/, '')}.`
}

/** A design from a file, a link or the autosave, brought up to this version and checked. */
export function openStored(version: unknown, stored: unknown): Design {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new InputError('The design is damaged: its format version is missing or is not a whole number from 1.')
  }
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `The design comes from a newer Beamwright (format ${version}; this one reads up to ${FORMAT_VERSION}). ` +
        'Update Beamwright to open it.',
    )
  }
  const result = designSchema.safeParse(
    MIGRATIONS.slice(version - 1).reduce((design, step) => step(design), stored),
    {
      error: ({ input }) => (input === undefined ? 'this is missing' : undefined),
    },
  )
  if (!result.success) throw new InputError(describe(result.error.issues[0]))
  return result.data
}
