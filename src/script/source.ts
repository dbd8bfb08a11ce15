import { mendHabits, type Line } from './habits'

const QUOTE = /['‘’′´`]/
const DOUBLE_QUOTE = /["“”]/
/** What word processors and PDFs make of plain characters. */
const PLAIN: Record<string, string> = {
  '\u00a0': ' ',
  '\f': ' ',
  '\u200b': '',
  '\ufeff': '',
  '−': '-',
  '–': '-',
  '‐': '-',
  '…': '...',
}
/** After one of these, with no space between, a quote is a transpose. */
const ENDS_A_VALUE = /[\w)\]}.']/

/** Where the text opened at `start` closes. A straight quote pairs with a straight one if it can, so ’ may be an apostrophe. */
function closingQuote(line: string, start: number, straight: string, any: RegExp): number {
  const scan = (closes: (character: string) => boolean): number => {
    for (let at = start + 1; at < line.length; at++) {
      if (!closes(line[at])) continue
      if (line[at] !== straight || line[at + 1] !== straight) return at
      at++
    }
    return -1
  }
  const paired = line[start] === straight ? scan((character) => character === straight) : -1
  return paired >= 0 ? paired : scan((character) => any.test(character))
}

function readLine(line: string): Line {
  if (!/['"`%]|\.\.\.|[^\t -~]/.test(line)) return { text: line, code: line }
  let text = ''
  let code = ''
  for (let at = 0; at < line.length; at++) {
    const character = PLAIN[line[at]] ?? line[at]
    if (character === '%') return { text: text + line.slice(at), code }
    if (character === '...' || line.startsWith('...', at)) {
      // The interpreter would take the first dot for a decimal point.
      const gap = /\d$/.test(text) ? ' ' : ''
      return { text: text + gap + character + line.slice(at + 1), code, continues: true }
    }
    const [straight, any] = QUOTE.test(character) ? ["'", QUOTE] : ['"', DOUBLE_QUOTE]
    const isQuote = any.test(character)
    const transposes = straight === "'" && ENDS_A_VALUE.test(text.at(-1) ?? '') && !/\b(case|disp)$/.test(text)
    const end = isQuote && !transposes ? closingQuote(line, at, straight, any) : -1
    text += end >= 0 ? straight + line.slice(at + 1, end) + straight : isQuote ? straight : character
    code += end >= 0 ? `'${' '.repeat(end - at - 1)}'` : character
    at = Math.max(at, end)
  }
  return { text, code }
}

function readLines(source: string): Line[] {
  let blockComments = 0
  return source
    .split('\u001a')[0]
    .split(/\r\r?\n|\r|\n|\u2028/)
    .map((line) => {
      if (line.trim() === '%{') blockComments++
      const read = blockComments > 0 ? { text: line, code: '' } : readLine(line)
      if (line.trim() === '%}' && blockComments > 0) blockComments--
      // `!command` hands a line to the shell, and `system` says why that cannot be.
      return read.code.trimStart().startsWith('!') ? { text: 'system', code: '' } : read
    })
}

/** A script as DOS, Windows, a word processor, a PDF or an old MATLAB left it, made plain. Every line keeps its number. */
export const cleanSource = (source: string): string => mendHabits(readLines(source)).join('\n')

/** A script without its comments and the content of its texts. */
export const codeOf = (source: string): string =>
  readLines(source)
    .map(({ code }) => code)
    .join('\n')

/** The names in a script, in lower case. */
export const wordsOf = (source: string): Set<string> => new Set(source.toLowerCase().match(/\b[a-z]\w*/g))

/** The first block of comment lines, which is what `help` shows. */
export function leadingComment(source: string): string {
  const lines = source.split('\n')
  const start = lines.findIndex((line) => !/^\s*(function\b.*)?$/.test(line))
  const rest = lines.slice(Math.max(start, 0))
  const end = rest.findIndex((line) => !/^\s*%/.test(line))
  return (end < 0 ? rest : rest.slice(0, end)).map((line) => `${line.replace(/^\s*%/, '')}\n`).join('')
}

/** Whether a file defines a function that takes arguments, and so cannot be run by itself. */
export const isFunctionFile = (source: string): boolean => /^(?:\s*%.*[\r\n])*\s*function\b[^(\n%]*\(\s*\w/.test(source)
