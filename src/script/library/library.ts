// Functions of MATLAB and its toolboxes that the interpreter lacks, written in the script language in the files beside
// this one. Each becomes a file of its own. Those with an underscore in their name serve the others.
import type { SourceFile } from '../interpreter/program'
import { wordsOf } from '../source'

const TOPICS = import.meta.glob<string>('./*.m', { query: '?raw', import: 'default', eager: true })

export const LIBRARY: SourceFile[] = Object.values(TOPICS)
  .flatMap((topic) =>
    topic
      .replace(/^%.*\n/gm, '')
      .split(/^(?=function )/m)
      .slice(1),
  )
  .map((source) => ({ name: `${/^function (?:[^\n]*=)?(\w+)/.exec(source)?.[1]}.m`, source }))

const BY_NAME = new Map(LIBRARY.map((file) => [file.name.slice(0, -2).toLowerCase(), file]))

/** The interpreter's functions that the library extends to complex numbers. */
export const EXTENDED = [...BY_NAME.keys()].flatMap((name) => /^complex_(\w+)/.exec(name)?.[1] ?? [])

/** What a command calls in the library. */
const CALLED_BY_COMMANDS = new Map([
  ['interp1', ['spline', 'pchip']],
  ...EXTENDED.map((name): [string, string[]] => [name, [`complex_${name}`]]),
])

/** The functions that code with these lower-case words could call, by itself or through others. */
export function libraryFor(words: Iterable<string>): SourceFile[] {
  const used = new Set(words)
  for (const word of used) {
    const file = BY_NAME.get(word)
    for (const name of file ? wordsOf(file.source) : (CALLED_BY_COMMANDS.get(word) ?? [])) used.add(name)
  }
  return [...used].flatMap((word) => BY_NAME.get(word) ?? [])
}
