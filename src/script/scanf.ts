// MATLAB's scanf: the format repeats until the text no longer fits it.
import { printf } from './printf'

const PART = /%(\*?)(\d*)(?:\.\d*)?[lh]?([diufeEgGsc]|\[\^?\]?[^\]]*\])|%%|\\?[^]/g
const REAL = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?|inf|nan)/i
const WHOLE = /^[+-]?\d+/
/** No number is longer, so a scan need not look further ahead. */
const LONGEST_NUMBER = 400

export interface Scanned {
  /** Numbers, and the character codes of texts. */
  values: number[]
  /** Whether the format keeps nothing but text. */
  isText: boolean
  /** How many conversions were kept. */
  count: number
  /** How much of the text was read. */
  length: number
}

/** Whether `scanf` knows every conversion in a format. It leaves out octal and hexadecimal. */
export const canScan = (format: string): boolean => !/%[*\d]*l?[oxX]/.test(format)

const isTextual = (letter: string): boolean => /^[sc[]/.test(letter)

function wordPattern(letter: string, width: string): RegExp {
  if (letter === 'c') return new RegExp(`[^]{1,${Number(width) || 1}}`, 'y')
  const set = letter === 's' ? '\\S' : `${letter.slice(0, -1).replace(/\]/g, '\\]')}]`
  return new RegExp(`${set}{1,${Number(width) || ''}}`, 'y')
}

/** Keeps at most `most` conversions. */
export function scanf(text: string, format: string, most = Infinity): Scanned {
  const parts = [...format.matchAll(PART)].map(([whole, skip, width, letter]) => ({
    literal: letter ? '' : printf(whole, []),
    keeps: Boolean(letter) && !skip,
    width,
    letter,
    word: letter && isTextual(letter) ? wordPattern(letter, width) : undefined,
  }))
  const kept = parts.filter(({ keeps }) => keeps)
  const scanned: Scanned = { values: [], isText: kept.every(({ word }) => word), count: 0, length: 0 }
  const skipSpace = (): void => {
    while (/\s/.test(text[scanned.length] ?? '')) scanned.length++
  }

  function read({ literal, keeps, width, letter, word }: (typeof parts)[number]): boolean {
    if (keeps && scanned.count >= most) return false
    if (!/^[c[]/.test(letter ?? '') && (letter || literal.trim() === '')) skipSpace()
    if (!letter) {
      if (literal.trim() === '') return true
      if (!text.startsWith(literal, scanned.length)) return false
      scanned.length += literal.length
      return true
    }
    if (word) word.lastIndex = scanned.length
    const ahead = text.slice(scanned.length, scanned.length + (Number(width) || LONGEST_NUMBER))
    const found = (word ? word.exec(text) : (/[diu]/.test(letter) ? WHOLE : REAL).exec(ahead))?.[0]
    if (!found) return false
    scanned.length += found.length
    if (!keeps) return true
    scanned.count++
    if (word) for (const character of found) scanned.values.push(character.charCodeAt(0))
    else scanned.values.push(Number(found.replace(/d/i, 'e').replace(/inf/i, 'Infinity')))
    return true
  }

  for (let before = -1; scanned.length > before && scanned.count < most;) {
    before = scanned.length
    if (!parts.every(read)) break
  }
  return scanned
}
