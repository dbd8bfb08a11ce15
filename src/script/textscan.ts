// Columns of numbers and words from text, as textscan, textread and strread give them.
import { InputError } from '../engine/errors'
import { column, type Value } from './values'

export interface TableLayout {
  headerLines: number
  /** Each character parts fields. With none, white space does. */
  delimiters: string
  comment?: string
  /** Whether delimiters in a row count as one, rather than enclose empty fields. */
  merged?: boolean
}

/** A number as a file may spell it. */
export function readNumber(word: string): number | undefined {
  const plain = word.replace('−', '-')
  if (/^[+-]?inf$/i.test(plain)) return plain.startsWith('-') ? -Infinity : Infinity
  const number = Number(plain.replace(/d/i, 'e'))
  return Number.isNaN(number) && !/^nan$/i.test(plain) ? undefined : number
}

/** Between semicolons or tabs, a comma inside a number is its decimal point. */
export const withDecimalPoints = (line: string): string =>
  /\d *[;\t][\s;]*[-+−\d]/.test(line) ? line.replace(/(\d),(\d)/g, '$1.$2') : line

/** Gives what parts a line into its fields. */
function splitter({ delimiters, merged }: TableLayout, hasWords: boolean): (line: string) => string[] {
  const codes = Array.from(delimiters.replaceAll(' ', ''), (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const isMerged = merged || codes.length === 0
  // No number holds a space, a semicolon or a comma, so between numbers any of them is a delimiter.
  const gap = new RegExp(
    hasWords
      ? `[${codes.join('')}${codes.length === 0 || delimiters.includes(' ') ? '\\s' : ''}]`
      : ` *[${codes.join('')},;\\t] *| +`,
  )
  return (line) => {
    const text = (hasWords ? line : withDecimalPoints(line.replaceAll('"', ''))).replace(/^ +| +$/g, '')
    const fields = text.split(gap).map((field) => field.trim().replace(/^"(.*)"$/, '$1'))
    return isMerged ? fields.filter(Boolean) : fields
  }
}

/** One result for each conversion of `format` that is not skipped with `*`. An empty number is NaN. */
export function textscan(text: string, format: string, layout: TableLayout): Value[] {
  const kinds = format.match(/%\*?[\d.]*[a-z]/g) ?? []
  if (kinds.length === 0 || kinds.length !== format.split('%').length - 1)
    throw new InputError(`the format must be a list of fields such as %f, %d and %s, not '${format}'.`)
  const isWord = kinds.map((kind) => /[sqc]$/.test(kind))
  const fieldsOf = splitter(layout, isWord.includes(true))
  const columns = kinds.map((): (number | string)[] => [])
  let count = 0
  for (const [index, whole] of text.split(/\r\n?|\n/).entries()) {
    const line = layout.comment ? whole.split(layout.comment)[0] : whole
    const fields = index < layout.headerLines ? [] : fieldsOf(line)
    if (!fields.some(Boolean)) continue
    if (fields.at(-1) === '' && (fields.length - 1) % kinds.length === 0) fields.pop()
    // Words between spaces may run on over lines. Delimited rows may not, or one gap would shift every later column.
    if (layout.delimiters.trim() && fields.length % kinds.length !== 0)
      throw new InputError(`line ${index + 1} has ${fields.length} fields, where the format has ${kinds.length}.`)
    for (const field of fields) {
      const at = count++ % kinds.length
      const value = isWord[at] || kinds[at][1] === '*' ? field : readNumber(field || 'NaN')
      if (value === undefined)
        throw new InputError(`line ${index + 1} has '${field.slice(0, 20)}' where a number should be.`)
      columns[at].push(value)
    }
  }
  if (count % kinds.length !== 0) throw new InputError(`the ${count} fields do not make whole rows of ${kinds.length}.`)
  return columns.flatMap((items, at): Value[] => {
    if (kinds[at][1] === '*') return []
    return [isWord[at] ? { kind: 'list', items, isColumn: true } : column(items as number[])]
  })
}
