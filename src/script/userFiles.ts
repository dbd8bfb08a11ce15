import { messageOf } from '../engine/errors'
import { decodeText } from '../formats/text'
import type { SourceFile } from './interpreter/program'
import { syntaxErrorIn } from './interpreter/syntax'
import { LIBRARY, libraryFor } from './library/library'
import type { Sandbox } from './sandbox'
import { ScriptError } from './ScriptError'
import { cleanSource, codeOf, wordsOf } from './source'

/** ArrayCalc's own copies name a folder on their author's drive, so ours are used even where those lie by the script. */
const ALWAYS_OURS = ['loadnecpat', 'loadnecpat1']
const MAX_FOLDER_DEPTH = 3

export interface UserFiles {
  /** The files that the script names, or that those name. */
  named: SourceFile[]
  /** With those that it could only reach by a name that it builds. */
  all: SourceFile[]
  /** Files that cannot be run, by lower-case name. They are at fault only if they are called. */
  broken: Map<string, ScriptError>
  library: SourceFile[]
}

export const stemOf = (name: string): string => name.replace(/\.m$/i, '').toLowerCase()

/** The paths of the .m files by the script, and of those in the folders that it adds to its path. */
function listSources(sandbox: Sandbox, words: Set<string>, folder = '.', depth = 0): [stem: string, path: string][] {
  const entries = sandbox.list(folder)
  const isAdded = (name: string): boolean =>
    words.has('addpath') &&
    depth < MAX_FOLDER_DEPTH &&
    (words.has('genpath') || [...wordsOf(name)].every((word) => words.has(word)))
  const below = entries.filter(({ name, kind }) => kind === 'dir' && isAdded(name))
  return [
    ...below.flatMap(({ name }) => listSources(sandbox, words, `${folder}/${name}`, depth + 1)),
    ...entries
      .filter(({ name, kind }) => kind === 'file' && /^[a-z]\w*\.m$/i.test(name))
      .map(({ name }): [string, string] => [stemOf(name), `${folder}/${name}`]),
  ]
}

/** A folder may hold hundreds of scripts, so only those that this one could call are read. */
export function findUserFiles(main: SourceFile, sandbox: Sandbox): UserFiles {
  const paths = new Map(listSources(sandbox, wordsOf(main.source)))
  for (const stem of [stemOf(main.name), ...ALWAYS_OURS]) paths.delete(stem)
  const files: UserFiles = { named: [], all: [], broken: new Map(), library: [] }

  function read(stem: string): SourceFile[] {
    const path = paths.get(stem)
    if (!path) return []
    paths.delete(stem)
    const name = path.replace(/.*\//, '').replace(/M$/, 'm')
    try {
      const file = { name, source: cleanSource(decodeText(sandbox.read(path))) }
      const fault = syntaxErrorIn(file)
      if (!fault) return [file]
      files.broken.set(stem, fault)
    } catch (error) {
      files.broken.set(stem, new ScriptError(messageOf(error), { file: name, line: 1 }))
    }
    return []
  }

  const sources = [main, ...read('user1')]
  for (const { source } of sources) sources.push(...[...wordsOf(codeOf(source))].flatMap(read))
  files.named = sources.slice(1)
  const words = wordsOf(sources.map(({ source }) => source).join('\n'))
  const buildsNames = ['eval', 'feval', 'evalin', 'str2func', 'run', 'exist'].some((word) => words.has(word))
  files.all = [...files.named, ...[...(buildsNames ? paths.keys() : words)].flatMap(read)]
  const taken = new Set([...files.all.map(({ name }) => stemOf(name)), ...files.broken.keys()])
  const used = wordsOf([main, ...files.all].map(({ source }) => source).join('\n'))
  files.library = (buildsNames ? LIBRARY : libraryFor(used)).filter(
    ({ name }) => !taken.has(stemOf(name)) && name !== main.name,
  )
  return files
}
