import { LONGEST_NUMBER, plainNumber, splitUnit, writtenNumber } from '../numbers'

/** A space stands for any run of spaces and tabs, and `tabs` for any run of tabs. */
export type Delimiter = '\t' | 'tabs' | ';' | '|' | ',' | ' '

const TRAILING_COMMENT = /^(#(?![A-Z#])|%|\/\/)/

function splitOnSpaces(line: string): string[] {
  const words: string[] = line.replace(/;\s*$/, '').match(/"[^"]*"|[^ \t]+/g) ?? []
  const comment = words.findIndex((word, at) => at > 0 && TRAILING_COMMENT.test(word))
  return words.slice(0, comment < 0 ? undefined : comment).map((word) => word.replace(/^"(.*)"$/, '$1').trim())
}

/** A row's cells, trimmed and unquoted. */
export function splitCells(line: string, delimiter: Delimiter): string[] {
  if (delimiter === ' ') return splitOnSpaces(line)
  if (delimiter === 'tabs') return splitCells(line, '\t').filter(Boolean)
  if (!line.includes('"')) return line.split(delimiter).map((cell) => cell.trim())
  const cells: string[] = []
  for (let at = 0; at <= line.length; at++) {
    while (line[at] === ' ') at++
    let cell = ''
    if (line[at] === '"') {
      let close = line.indexOf('"', at + 1)
      while (close >= 0 && line[close + 1] === '"') close = line.indexOf('"', close + 2)
      if (close >= 0) {
        cell = line.slice(at + 1, close).replaceAll('""', '"')
        at = close + 1
      }
    }
    const end = line.indexOf(delimiter, at)
    cells.push((cell + line.slice(at, end < 0 ? undefined : end)).trim())
    at = end < 0 ? line.length : end
  }
  return cells
}

/** Whether a cell is a number with either decimal mark, perhaps with a unit after it. */
export function looksNumeric(cell: string): boolean {
  if (!Number.isNaN(plainNumber(cell, 0, cell.length))) return true
  const [number] = splitUnit(cell)
  return !Number.isNaN(writtenNumber(number, '.')) || !Number.isNaN(writtenNumber(number, ','))
}

/** Whether a cell is several numbers, as it is when the row was split on the wrong character. */
function holdsSeveralNumbers(cell: string): boolean {
  if (looksNumeric(cell)) return false
  const pieces = cell.slice(0, 4 * LONGEST_NUMBER).split(/[\s,;|]+/)
  const numbers = pieces.filter(looksNumeric).length
  return (numbers > 1 && 2 * numbers > pieces.length) || (numbers === 1 && /^[,;]|[,;]$/.test(cell))
}

/** The character that parts most of these lines into whole numbers. */
export function findDelimiter(lines: string[]): Delimiter {
  const numeric = lines.filter((line) => /\d/.test(line))
  const score = (delimiter: Delimiter): number =>
    numeric.filter((line) => {
      const cells = splitCells(line, delimiter)
      return cells.length > 1 && cells.some(looksNumeric) && !cells.some(holdsSeveralNumbers)
    }).length
  const candidates: Delimiter[] = ['\t', ';', '|', ',', ' ']
  const scores = candidates.map(score)
  const most = Math.max(...scores)
  // A title or a name often splits on spaces, so they must do far better than a true delimiter to be chosen.
  const best = most === 0 ? ' ' : candidates[scores.findIndex((value) => 2 * value > most)]
  if (best !== '\t') return best
  const tabbed = lines.filter((line) => line.includes('\t'))
  const widths = (delimiter: Delimiter): number =>
    new Set(tabbed.map((line) => splitCells(line.trimEnd(), delimiter).length)).size
  return widths('\t') > 1 && widths('tabs') === 1 ? 'tabs' : '\t'
}
