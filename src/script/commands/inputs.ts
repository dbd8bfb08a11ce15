// The kinds of argument that commands take.
import { asMatrix, asScalar, isReal, type Matrix } from '../values'
import type { Input } from './command'

/** A count worked out in floating point, such as 0.3/0.1, may miss its whole number by this much. */
const WHOLE_SLACK = 1e-9

export function numberWhere(about: string, accepts: string, test: (value: number) => boolean): Input<number> {
  return {
    about,
    accepts,
    read(value) {
      const number = asScalar(value)
      return number !== undefined && test(number) ? number : undefined
    },
  }
}

export const finite = (about: string): Input<number> => numberWhere(about, 'a finite number', Number.isFinite)

export const positive = (about: string): Input<number> =>
  numberWhere(about, 'a number above zero', (value) => value > 0 && value < Infinity)

export const notNegative = (about: string): Input<number> =>
  numberWhere(about, 'a number from zero up', (value) => value >= 0 && value < Infinity)

export const distance = (about: string): Input<number> =>
  numberWhere(about, 'a distance above zero, or Inf', (value) => value > 0)

/** Above this an amplitude's square would overflow. */
const MAX_LEVEL_DB = 3000

export const level = (about: string): Input<number> =>
  numberWhere(about, `a level below ${MAX_LEVEL_DB} dB, or -Inf for off`, (value) => value < MAX_LEVEL_DB)

export function whole(about: string, least = 1): Input<number> {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < WHOLE_SLACK
  const input = numberWhere(about, `a whole number from ${least} up`, (value) => isWhole(value) && value > least - 0.5)
  return {
    ...input,
    read(value) {
      const number = input.read(value)
      return number === undefined ? undefined : Math.round(number)
    },
  }
}

export function matrixWhere(about: string, accepts: string, test: (value: Matrix) => boolean): Input<Matrix> {
  return {
    about,
    accepts,
    read(value) {
      const numbers = asMatrix(value)
      return numbers && isReal(numbers) && numbers.data.every(Number.isFinite) && test(numbers) ? numbers : undefined
    },
  }
}

export const numbers = (about: string): Input<Matrix> =>
  matrixWhere(about, 'one or more finite numbers', ({ data }) => data.length > 0)

export const text = (about: string): Input<string> => ({
  about,
  accepts: 'text in quotes',
  read: (value) => (typeof value === 'string' ? value : undefined),
})

/** One of some words, in any letter case. `synonyms` are taken too, but not advertised. */
export function choice<const T extends string>(
  about: string,
  words: readonly T[],
  synonyms: Record<string, NoInfer<T>> = {},
): Input<NoInfer<T>> {
  const meanings = new Map([...words.map((word): [string, T] => [word, word]), ...Object.entries(synonyms)])
  return {
    about,
    words,
    accepts: `one of ${words.map((word) => `'${word}'`).join(', ')}`,
    read: (value) => (typeof value === 'string' ? meanings.get(value.trim().toLowerCase()) : undefined),
  }
}

export const named = <T>(name: string, input: Input<T>): Input<T> => ({ ...input, name })

export const optional = <T>(input: Input<T>, fallback: T): Input<T> => ({ ...input, fallback })

export const flag = (about: string, fallback: number): Input<number> =>
  optional(numberWhere(about, '0 or 1', Number.isFinite), fallback)
