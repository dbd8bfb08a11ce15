import { InputError } from '../../engine/errors'
import { decodeText } from '../../formats/text'
import { fitsInMat, looksLikeMat, readMat, writeMat } from '../matFile'
import { wildcard } from '../sandbox'
import type { Session } from '../session'
import { cleanSource } from '../source'
import { readNumber, textscan, withDecimalPoints, type TableLayout } from '../textscan'
import { asLines, asMatrix, asScalar, fromRows, rowOf, type Matrix, type Value } from '../values'
import { VARIABLES } from '../variables'
import { freeCommand, readInput, UsageError, type Command } from './command'
import { text } from './inputs'

const COMMENT_STYLES = new Map(Object.entries({ matlab: '%', shell: '#', 'c++': '//' }))

const baseName = (path: string): string => path.replace(/.*[\\/]/, '')
const hasExtension = (path: string): boolean => baseName(path).includes('.')
const fileName = (value: Value | undefined): string => readInput('the file name', text('in quotes'), value).trim()

/**
 * The first of the name with each ending that exists. Old scripts name their author's own drive, so a file asked for
 * by a Windows path is looked for beside the script.
 */
export function findFile(name: string, endings: string[], { sandbox }: Session): string {
  const local = /^[a-z]:[\\/]/i.test(name) && !sandbox.contains(name) ? baseName(name) : name
  const candidates = endings.map((ending) => local + ending)
  return candidates.find((path) => sandbox.kindOf(path) === 'file') ?? (hasExtension(local) ? local : candidates[0])
}

/** Rows of numbers, split by spaces, tabs, commas or semicolons. */
function readNumbers(path: string, { sandbox }: Session, skippedLines = 0): Matrix {
  const rows: number[][] = []
  for (const [index, line] of decodeText(sandbox.read(path)).split('\n').entries()) {
    const content = line.replace(/[%#].*/, '').replaceAll('"', '')
    const words = withDecimalPoints(content)
      .split(/[\s,;]+/)
      .filter(Boolean)
    if (index < skippedLines || words.length === 0) continue
    const fault = (what: string): InputError => new InputError(`line ${index + 1} of '${path}' has ${what}.`)
    const numbers = words.map((word) => {
      const number = readNumber(word)
      if (number === undefined) throw fault(`'${word.slice(0, 20)}' where a number should be`)
      return number
    })
    if (rows.length > 0 && numbers.length !== rows[0].length)
      throw fault(`${numbers.length} numbers, where the first has ${rows[0].length}`)
    rows.push(numbers)
  }
  return fromRows(rows)
}

function writeNumbers(tables: Matrix[], format: (value: number) => string, separator: string): Uint8Array {
  const rows = tables.flatMap((table) => Array.from({ length: table.size[0] }, (_, n) => rowOf(table, n)))
  const lines = rows.map((values) => `${Array.from(values, format).join(separator).replaceAll('Infinity', 'Inf')}\n`)
  return new TextEncoder().encode(lines.join(''))
}

/** Splits a command's words into its file, its variables (which may hold `*`) and its options. */
function readWords(args: Value[]): { file: string; wants(name: string): boolean; names: string[]; options: string[] } {
  const words = args.map(fileName)
  const [file = 'matlab', ...names] = words.filter((word) => !word.startsWith('-'))
  const patterns = names.map(wildcard)
  return {
    file,
    names,
    wants: (name) => patterns.length === 0 || patterns.some((pattern) => pattern.test(name)),
    options: words.filter((word) => word.startsWith('-')).map((word) => word.toLowerCase()),
  }
}

const load: Command['run'] = (args, session, outputs) => {
  const { machine, sandbox } = session
  const { file, wants } = readWords(args)
  const path = findFile(file, ['.mat', ''], session)
  const bytes = sandbox.read(path)
  const loaded = new Map<string, Value>()
  if (looksLikeMat(bytes)) {
    for (const [name, value] of readMat(bytes, path)) {
      if (wants(name) && value !== undefined) loaded.set(name, value)
      else if (wants(name)) session.warn(`${name} in '${path}' is not a matrix or a text, so it was not loaded.`)
    }
    if (outputs > 0) return [{ kind: 'record', fields: loaded }]
  } else {
    if (outputs > 0) return [readNumbers(path, session)]
    const name = baseName(path)
      .replace(/\.[^.]*$/, '')
      .replace(/\W/g, '_')
      .replace(/^(?=[\d_])/, 'X')
    loaded.set(name, readNumbers(path, session))
  }
  for (const [name, value] of loaded) {
    if (VARIABLES.some((variable) => variable.name === name)) machine.declareGlobal(name)
    machine.setVariable(name, value)
  }
}

const save: Command['run'] = (args, session) => {
  const { machine, sandbox } = session
  const { file, names, wants, options } = readWords(args)
  const missing = names.find((name) => !name.includes('*') && machine.variable(name) === undefined)
  if (missing) throw new UsageError(`there is no variable '${missing}'.`)
  const chosen = names.length === 0 || names.join().includes('*') ? machine.variableNames().filter(wants) : names
  const variables = chosen.flatMap((name): [string, Value][] => {
    const value = machine.variable(name)
    if (value !== undefined && fitsInMat(value)) return [[name, value]]
    session.warn(`${name} is not a matrix or a text, so it was not saved.`)
    return []
  })
  if (options.some((option) => option.startsWith('-asc'))) {
    const digits = options.includes('-double') ? 16 : 7
    const tables = variables.flatMap(([, value]) => asMatrix(value) ?? [])
    return sandbox.write(
      file,
      writeNumbers(tables, (value) => value.toExponential(digits), options.includes('-tabs') ? '\t' : '  '),
    )
  }
  const path = hasExtension(file) ? file : `${file}.mat`
  const kept = options.includes('-append') && sandbox.kindOf(path) ? [...readMat(sandbox.read(path), path)] : []
  const all = new Map([
    ...kept.flatMap(([name, value]): [string, Value][] => (value === undefined ? [] : [[name, value]])),
    ...variables,
  ])
  sandbox.write(path, writeMat([...all]))
}

const dlmread: Command['run'] = ([name, ...rest], session) => {
  const [firstRow = 0, firstColumn = 0] = rest.flatMap((value) => asScalar(value) ?? [])
  const table = readNumbers(findFile(fileName(name), [''], session), session, firstRow)
  return [fromRows(Array.from({ length: table.size[0] }, (_, n) => rowOf(table, n).subarray(firstColumn)))]
}

function layoutOf(options: Value[]): TableLayout {
  const layout: TableLayout = { headerLines: 0, delimiters: '' }
  for (let at = 0; at < options.length; at += 2) {
    const [name, value] = [asLines(options[at]).join(''), options[at + 1]]
    const words = asLines(value).join('').replaceAll('\\t', '\t').replaceAll('\\n', '\n')
    if (/^headerlines$/i.test(name)) layout.headerLines = asScalar(value) ?? 0
    else if (/^delimiter$/i.test(name)) layout.delimiters = words
    else if (/^commentstyle$/i.test(name)) layout.comment = COMMENT_STYLES.get(words) ?? words
    else if (/^multipledelimsasone$/i.test(name)) layout.merged = Boolean(asScalar(value))
    else
      throw new UsageError(
        `the options are HeaderLines, Delimiter, CommentStyle and MultipleDelimsAsOne, not '${name}'.`,
      )
  }
  return layout
}

const strread: Command['run'] = ([source, format = '%f', ...options], { machine }) => {
  const unread = typeof source === 'number' ? machine.unread(source) : undefined
  unread?.consume(unread.text.length)
  return textscan(unread?.text ?? asLines(source).join('\n'), asLines(format).join(''), layoutOf(options))
}

const textread: Command['run'] = ([name, format, ...options], session, outputs) => {
  const path = findFile(fileName(name), [''], session)
  if (!format) return [readNumbers(path, session, layoutOf(options).headerLines)]
  return strread([decodeText(session.sandbox.read(path)), format, ...options], session, outputs)
}

const dlmwrite: Command['run'] = ([name, value, ...rest], { sandbox }) => {
  const table = asMatrix(value)
  if (!table) throw new UsageError('M must be a matrix.')
  const separator = rest.find((word) => typeof word === 'string' && /^(\W|\\t)$/.test(word)) ?? ','
  const path = fileName(name)
  const added = writeNumbers([table], String, String(separator).replace('\\t', '\t'))
  const kept = rest.includes('-append') && sandbox.kindOf(path) ? sandbox.read(path) : []
  sandbox.write(path, Uint8Array.from([...kept, ...added]))
}

const run: Command['run'] = ([name], session) => {
  const path = findFile(fileName(name), ['.m', ''], session)
  const source = cleanSource(decodeText(session.sandbox.read(path)))
  // A file beside the script is called by name, so that its errors carry its own lines.
  const stem = path.replace(/\.m$/i, '')
  if (/^\w+$/.test(stem)) session.machine.call(stem, [], 0)
  else session.machine.evaluate(source)
}

export const FILES: Command[] = [
  freeCommand(
    'load(file,variable,…)',
    'Reads matrices and text from a MAT-file (up to -v7), or a text file of numbers.',
    load,
  ),
  freeCommand('save(file,variable,…)', 'Writes matrices and text to a MAT-file, or with `-ascii` as text.', save),
  freeCommand(
    'M=dlmread(file,delimiter,row,column)',
    'Reads a table of numbers, skipping so many rows and columns.',
    dlmread,
    ['csvread'],
  ),
  freeCommand(
    '[a,b,…]=textread(file,format,option,value,…)',
    'Reads columns of numbers and words. The options are `HeaderLines`, `Delimiter`, `CommentStyle` and `MultipleDelimsAsOne`.',
    textread,
  ),
  freeCommand('[a,b,…]=strread(text,format,…)', 'The same, from a text.', strread),
  freeCommand('columns=textscan(source,format,…)', 'The same, from a text or an open file, as one cell.', (...call) => [
    { kind: 'list', items: strread(...call) ?? [] },
  ]),
  freeCommand('dlmwrite(file,M,delimiter)', 'Writes a table of numbers.', dlmwrite, ['csvwrite']),
  freeCommand('run(file)', 'Runs another script from the same folder.', run),
]
