import { counted } from '../design/wording'
import { InputError } from '../engine/errors'
import { plainNumber, solverNumber } from './numbers'

const SPACE = 32
const LONGEST_QUOTE = 40

/** A piece of the user's file, short enough for a message. */
export function quoted(text: string): string {
  const trimmed = text
    .trim()
    .slice(0, 2 * LONGEST_QUOTE)
    .replace(/\p{Cc}+/gu, ' ')
  return `“${trimmed.length > LONGEST_QUOTE ? `${trimmed.slice(0, LONGEST_QUOTE)}…` : trimmed}”`
}

export const lineError = (line: number, cause: string): InputError => new InputError(`Line ${line}: ${cause}`)

/** Walks the lines of a text that are not blank, without copying it. */
export class Lines {
  /** Of the present line, from 1. */
  number = 0
  start = 0
  end = -1

  constructor(readonly text: string) {}

  /** Moves to the next line that holds anything, and tells whether there was one. */
  next(): boolean {
    const { text } = this
    let [number, end] = [this.number, this.end]
    while (end + 1 < text.length) {
      const start = end + 1
      end = text.indexOf('\n', start)
      if (end < 0) end = text.length
      number++
      let first = start
      while (first < end && text.charCodeAt(first) <= SPACE) first++
      if (first === end) continue
      this.number = number
      this.start = start
      this.end = end
      return true
    }
    this.start = this.end = text.length
    return false
  }

  get line(): string {
    return this.text.slice(this.start, this.end).trim()
  }

  error(cause: string): InputError {
    return lineError(this.number, cause)
  }

  /** The line's numbers, which must be all that it holds. */
  numbers(): number[] {
    const { text, end } = this
    const numbers: number[] = []
    for (let at = this.start; at < end; at++) {
      if (text.charCodeAt(at) <= SPACE) continue
      const from = at
      while (at < end && text.charCodeAt(at) > SPACE) at++
      const value = plainNumber(text, from, at)
      if (!Number.isFinite(value)) return this.numbersAsWritten(this.line)
      numbers.push(value)
    }
    return numbers
  }

  /** Exactly `count` numbers. `what` names them for the message. */
  row(count: number, what: string): number[] {
    const numbers = this.numbers()
    if (numbers.length === count) return numbers
    throw this.error(`expected ${counted(count, 'number')} (${what}) but found ${numbers.length}.`)
  }

  /** Numbers with decimal commas, or parted by commas or semicolons. */
  numbersAsWritten(written: string): number[] {
    const words = written.split(/[\s;]+/).filter(Boolean)
    const cells = words.flatMap((word) => (words.length > 1 && /^[^,.]+,[^,.]+$/.test(word) ? word : word.split(',')))
    return cells.filter(Boolean).map((cell) => {
      const value = solverNumber(cell)
      if (!Number.isFinite(value)) throw this.error(`${quoted(cell)} is not a number.`)
      return value
    })
  }
}

/** How much of a file's start is searched for the marks of its format. */
const HEAD_LENGTH = 65_536

export const headOf = (text: string): string => text.slice(0, HEAD_LENGTH)
