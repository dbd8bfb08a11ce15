// What MATLAB takes and the interpreter refuses or misreads, rewritten before it is parsed.

export interface Line {
  /** The line as the interpreter should read it. */
  text: string
  /** The same without its comment and with its texts blanked. */
  code: string
  /** Whether it ends in `...`. */
  continues?: boolean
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
  // No comma between a condition and `[a,b]=`.
  [/(?=\s+\[[\w\s,~]+\]\s*=(?!=))(?<=\b(?:if|elseif|while|for)\b.*[\w)'])/g, ','],
]
/** After a line's end, which has ended the row already. */
const LEADING_SEMICOLON: Habit = [/^(\s*);/g, '']

/** `lasterr` learns of an error only where the interpreter gives it to a variable. */
const BARE_CATCH: Habit = [/(\bcatch)(?=\s*(?:[,;]|$))/g, ' lasterr_,']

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

/** Puts `text` in place of so many characters. */
type Edit = [at: number, length: number, text: string]

/** Just past the bracket that pairs with the one at `from`, going forwards (1) or backwards (−1). */
function pastBrackets(code: string, from: number, step: 1 | -1): number {
  let [at, depth] = [from, 0]
  do {
    depth += Number('([{'.includes(code[at])) - Number(')]}'.includes(code[at]))
    at += step
  } while (depth !== 0 && at >= 0 && at < code.length)
  return depth === 0 ? at : NaN
}

/** MATLAB reads `x.^2'` as `(x.^2)'`, and the interpreter as `x.^(2')`. Brackets settle it. */
function transposedPowers(code: string): Edit[] {
  return [...code.matchAll(/\s*\.?\^\s*[-+]?/g)].flatMap(({ 0: operator, index }): Edit[] => {
    let end = index + operator.length
    while (/^(\w|\.(?![*/\\^'])|[([{])/.test(code.slice(end, end + 2)) && !Number.isNaN(end))
      end = /[([{]/.test(code[end]) ? pastBrackets(code, end, 1) : end + 1
    if (Number.isNaN(end) || !/^\.?'/.test(code.slice(end, end + 2))) return []
    let start = index - 1
    while (/[\w.'^)\]}]/.test(code[start] ?? '') || /\d[eE][-+]$/.test(code.slice(0, start + 1)))
      start = /[)\]}]/.test(code[start]) ? pastBrackets(code, start, -1) : start - 1
    if (Number.isNaN(start) || start === index - 1) return []
    return [
      [start + 1, 0, '('],
      [end, 0, ')'],
    ]
  })
}

/** Habits are sought in the code alone, so that texts and comments stay as they are. */
function mend({ text, code }: Line, habits: Habit[]): string {
  const edits = habits.flatMap(([pattern, ending]) =>
    Array.from(code.matchAll(pattern), ({ 0: whole, 1: kept = '', index }): Edit => [
      index,
      whole.length,
      kept + ending,
    ]),
  )
  return [...edits, ...transposedPowers(code)]
    .sort(([a], [b]) => b - a)
    .reduce((line, [at, length, added]) => line.slice(0, at) + added + line.slice(at + length), text)
}

export function mendHabits(written: Line[]): string[] {
  const lines = withoutSpareEnds(written)
  const asksForErrors = lines.some(({ code }) => /\blasterr\b/.test(code))
  const habits = [...HABITS, ...sizeHabits(lines), ...(asksForErrors ? [BARE_CATCH] : [])]
  return lines.map((line, at) => mend(line, lines[at - 1]?.continues ? habits : [...habits, LEADING_SEMICOLON]))
}
