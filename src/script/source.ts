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

interface Line {
  /** The line as the interpreter should read it. */
  text: string
  /** The same without its comment and with its texts blanked. */
  code: string
  /** Whether it ends in `...`. */
  continues?: boolean
}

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

/** A match becomes its first group, and then the ending. */
type Habit = [pattern: RegExp, ending: string]

/** What MATLAB 5 took and the interpreter does not. */
const HABITS: Habit[] = [
  // Empty rows in a matrix.
  [/([[;])(?:\s*;)+/g, ''],
  // Scripts defined these themselves, as they were not yet built in.
  [/(?<![\w.])(?:true\s*=\s*1|false\s*=\s*0)\s*(?=[;,%]|$)/g, ''],
  // A colon takes the first number of a vector.
  [/(:\s*size\(\s*\w+\s*)\)/g, ',1)'],
]
/** After a line's end, which has ended the row already. */
const LEADING_SEMICOLON: Habit = [/^(\s*);/g, '']

/** For `N=size(x)` and then `for n=1:N`. */
function sizeHabits(lines: Line[]): Habit[] {
  const names = lines.flatMap(
    ({ code }) => /(?:^|[;,])\s*(\w+)\s*=\s*size\(\s*\w+\s*\)\s*(?:[;,]|$)/.exec(code)?.[1] ?? [],
  )
  return [...new Set(names)].map((name) => [
    new RegExp(`(\\bfor\\b[^:;'"]*:\\s*${name})(?=\\s*(?:[;,%]|$))`, 'g'),
    '(1)',
  ])
}

/** MATLAB 5 passed over an `end` too many. This blanks one that has a line of a script to itself. */
function withoutSpareEnds(lines: Line[]): Line[] {
  if (lines.some(({ code }) => /\bfunction\b/.test(code))) return lines
  let [blocks, brackets] = [0, 0]
  return lines.map((line) => {
    if (blocks === 0 && brackets === 0 && /^\s*end[\s;,]*$/.test(line.code)) return { text: '', code: '' }
    for (const [word] of line.code.matchAll(/[()[\]{}]|(?<![\w.])(?:if|for|parfor|while|switch|try|end)\b/g)) {
      if (word.length === 1) brackets += '([{'.includes(word) ? 1 : -1
      else if (brackets === 0) blocks += word === 'end' ? -1 : 1
    }
    return line
  })
}

/** Habits are sought in the code alone, so that texts and comments stay as they are. */
function mend({ text, code }: Line, habits: Habit[]): string {
  const edits = habits.flatMap(([pattern, mended]) =>
    Array.from(code.matchAll(pattern), (match) => ({ match, mended })),
  )
  return edits
    .sort((a, b) => b.match.index - a.match.index)
    .reduce(
      (line, { match: { 0: whole, 1: kept = '', index }, mended }) =>
        line.slice(0, index) + kept + mended + line.slice(index + whole.length),
      text,
    )
}

/** A script as DOS, Windows, a word processor, a PDF or an old MATLAB left it, made plain. Every line keeps its number. */
export function cleanSource(source: string): string {
  const lines = withoutSpareEnds(readLines(source))
  const habits = [...HABITS, ...sizeHabits(lines)]
  return lines
    .map((line, at) => mend(line, lines[at - 1]?.continues ? habits : [...habits, LEADING_SEMICOLON]))
    .join('\n')
}

/** A script without its comments and the content of its texts. */
export const codeOf = (source: string): string =>
  readLines(source)
    .map(({ code }) => code)
    .join('\n')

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
