import type { PatternTable } from '../engine/elements/types'
import { InputError } from '../engine/errors'
import { looksLikeDesign } from './design/file'
import { isElementColumn, readName } from './elements/columns'
import { isAxis } from './elements/roles'
import { readElementTable, type ElementTable, type TableChoices } from './elements/read'
import { headOf } from './lines'
import { isArrayIndex, readArrayIndex, type IndexEntry } from './network/arrayIndex'
import { isTouchstone, readTouchstone, type TouchstoneFile } from './network/touchstone'
import { assemblePattern, type PatternFile } from './patterns/assemble'
import { isPatternColumn, type LevelScale } from './patterns/columns'
import { isCstAscii, readCstAscii } from './patterns/cstAscii'
import { isFeko, readFeko } from './patterns/feko'
import { isFfd, readFfd } from './patterns/ffd'
import { isFfs, readFfs } from './patterns/ffs'
import { isMsi, readMsi } from './patterns/msi'
import { isNecReport, readNec } from './patterns/nec'
import { readPlainPattern } from './patterns/plain'
import { holdsPattern } from './patterns/plainColumns'
import type { RawPattern } from './patterns/raw'
import { Sheet } from './sheet/sheet'
import { decodeText } from './text'

/** What a file is and what it holds. Designs and scripts are only recognised here. */
export type FileContents =
  | { kind: 'design' | 'script'; text: string }
  | { kind: 'pattern'; pattern: PatternFile }
  | { kind: 'table'; table: ElementTable; sheet: Sheet }
  | { kind: 'network'; network: TouchstoneFile }
  | { kind: 'index'; entries: IndexEntry[] }

/** The user's answers, where a file can be read in more than one way. */
export interface ReadChoices extends TableChoices {
  /** For a table of bare numbers. */
  as?: 'table' | 'pattern'
  levelScale?: LevelScale
}

const SOLVER_FORMATS: [recognise: (head: string, text: string) => boolean, read: (text: string) => RawPattern][] = [
  [isFfs, readFfs],
  [isFeko, readFeko],
  [isCstAscii, readCstAscii],
  [(head, text) => isNecReport(text, head), readNec],
  [isMsi, readMsi],
  [isFfd, readFfd],
]

/** Text that people may well bring, which must not be taken for a table. */
const WRONG_FILES: [RegExp, string][] = [
  [/^\s*<[?!a-z]/i, 'This is an HTML or XML document, not a design, a table or a pattern.'],
  [/^GW[ \t,]+\d[^]*^GE\b/m, 'This is a NEC input deck. Run it, and open the report that NEC writes.'],
  [/^version https:\/\/git-lfs/, 'This is a Git LFS pointer, not the file itself.'],
]

/** The formats that an extension promises, for a file too damaged to be recognised. */
const PROMISED: Record<string, string> = {
  ffd: 'HFSS far-field data: it must start with two lines of start, stop and count, and go on with rows of four numbers',
  ffs: 'a CST far-field source: its header is missing',
  ffe: 'a FEKO far field: its header is missing',
  msi: 'an MSI Planet file: it has no HORIZONTAL or VERTICAL table',
  pln: 'an MSI Planet file: it has no HORIZONTAL or VERTICAL table',
}

const SCRIPT_CALL = /^[ \t]*(init[ \t]*(;|%|$)|function\s[^\n]*\(|\w+_(array|element)[ \t]*\(|\w+_config[ \t]*=)/m

function readSheet(extension: string, text: string, choices: ReadChoices): FileContents {
  const promised = Object.hasOwn(PROMISED, extension)
    ? new InputError(`This is not ${PROMISED[extension]}.`)
    : undefined
  let sheet: Sheet
  try {
    sheet = new Sheet(text, (name) => isElementColumn(name) || isPatternColumn(name), choices.decimalMark)
  } catch (error) {
    throw promised ?? error
  }
  const { header } = sheet.layout
  if (promised && header.length === 0) throw promised
  const placed = header
    .map(readName)
    .some(({ role, family, word }) => isAxis(role) && word.length === 1 && word >= 'x' && !/gain|db|l3/.test(family))
  if (choices.as ? choices.as === 'pattern' : !placed && holdsPattern(sheet)) {
    return { kind: 'pattern', pattern: assemblePattern(readPlainPattern(sheet, choices.levelScale)) }
  }
  return { kind: 'table', table: readElementTable(sheet, choices), sheet }
}

/** Recognises a file by its content, with its name as a hint, and reads it. Errors give the line but not the name. */
export function readFile(name: string, bytes: Uint8Array, choices: ReadChoices = {}): FileContents {
  const text = decodeText(bytes)
  if (!/\S/.test(text)) throw new InputError('The file is empty.')
  const head = headOf(text)
  const extension = /\.([^.]*)$/.exec(name)?.[1].toLowerCase() ?? ''
  if (looksLikeDesign(head) || extension === 'json') return { kind: 'design', text }
  if (extension === 'm') return { kind: 'script', text }
  const solver = SOLVER_FORMATS.find(([recognise]) => recognise(head, text))
  if (solver) return { kind: 'pattern', pattern: assemblePattern(solver[1](text)) }
  if (isArrayIndex(head)) return { kind: 'index', entries: readArrayIndex(text) }
  if (isTouchstone(name, head)) return { kind: 'network', network: readTouchstone(name, text) }
  const wrong = WRONG_FILES.find(([pattern]) => pattern.test(head))
  if (wrong) throw new InputError(wrong[1])
  return SCRIPT_CALL.test(head) ? { kind: 'script', text } : readSheet(extension, text, choices)
}

export const KIND_NAMES: Record<FileContents['kind'], string> = {
  design: 'a design',
  script: 'a script',
  pattern: 'a pattern',
  table: 'a table of elements',
  network: 'a Touchstone file',
  index: 'the index of an array export',
}

export type ElementPatternFile = PatternFile & { table: PatternTable }

export function asElement(pattern: PatternFile): ElementPatternFile {
  if (!pattern.table) throw new InputError(`${pattern.notAnElement} The app can lay it over a plot.`)
  return { ...pattern, table: pattern.table }
}

/** A pattern file of any format that holds enough for an element. */
export function readPattern(name: string, bytes: Uint8Array): ElementPatternFile {
  const contents = readFile(name, bytes)
  if (contents.kind === 'pattern') return asElement(contents.pattern)
  if (contents.kind !== 'table' || contents.sheet.layout.header.length > 0 || contents.sheet.layout.width !== 3) {
    throw new InputError(`This is ${KIND_NAMES[contents.kind]}, not a pattern.`)
  }
  return asElement(assemblePattern(readPlainPattern(contents.sheet)))
}
