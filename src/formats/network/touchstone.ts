import { counted } from '../../design/wording'
import { InputError } from '../../engine/errors'
import { dbToAmplitude } from '../../engine/units'
import { lineError, Lines, quoted } from '../lines'
import { hertzPer, solverNumber } from '../numbers'
import { fromPolar } from '../patterns/raw'
import { scatteringOf, type Network } from './network'

export interface TouchstoneFile extends Network {
  assumptions: string[]
}

const EXTENSION = /\.[syz](\d+)p$/i
const OPTION_LINE = /^[ \t]*#(?:[ \t]*(?:[kmg]?hz|[syzgh]|ma|db|ri|r[ \t]*[\d.e+-]+)(?![a-z]))+[ \t]*(?:!.*)?$/im
const PORT_NAME = /^!\s*Port\s*\[(\d+)\]\s*=\s*(.+)$/i
const LARGEST_PARAMETER = 1e30

/** By an option line of at least two words, as `# z` may be a comment, or by the version keyword or the extension. */
export const isTouchstone = (name: string, head: string): boolean =>
  /^[ \t]*\[Version\][ \t]*2/im.test(head) ||
  /hz|\b(ma|ri)\b|\bs\s+db/i.test(OPTION_LINE.exec(head)?.[0] ?? '') ||
  EXTENSION.test(name)

interface Contents {
  hertz: number
  parameter: string
  numberFormat: string
  ohms: number
  hasOptions: boolean
  keywords: Map<string, string>
  references: number[]
  names: Map<number, string>
  /** Whether HFSS's comments give the ports impedances of their own. */
  notRenormalised: boolean
  numbers: number[]
  /** Each line of data: its number, and where it starts in `numbers`. */
  rows: { line: number; start: number }[]
}

function readOptions(lines: Lines, line: string, contents: Contents): void {
  const words = line
    .slice(1)
    .toLowerCase()
    .replace(/\br(?=\d)/, 'r ')
    .split(/\s+/)
    .filter(Boolean)
  for (let at = 0; at < words.length; at++) {
    const word = words[at]
    const hertz = hertzPer(word)
    if (hertz) contents.hertz = hertz
    else if (/^[syz]$/.test(word)) contents.parameter = word
    else if (/^(ma|db|ri)$/.test(word)) contents.numberFormat = word
    else if (/^[gh]$/.test(word)) throw lines.error('hybrid parameters cannot be read. Export S, Y or Z parameters.')
    else if (word === 'r') contents.ohms = solverNumber(words[++at] ?? '')
    else throw lines.error(`${quoted(word)} does not belong in the option line.`)
  }
  if (!(contents.ohms > 0 && contents.ohms < Infinity))
    throw lines.error('the reference resistance must be above zero.')
  contents.hasOptions = true
}

function readContents(text: string): Contents {
  const contents: Contents = {
    hertz: 1e9,
    parameter: 's',
    numberFormat: 'ma',
    ohms: 50,
    hasOptions: false,
    keywords: new Map(),
    references: [],
    names: new Map(),
    notRenormalised: false,
    numbers: [],
    rows: [],
  }
  const lines = new Lines(text)
  let section = 'network data'
  while (lines.next() && section !== 'end' && section !== 'noise data') {
    const whole = lines.line
    const line = whole.includes('!') ? whole.slice(0, whole.indexOf('!')).trim() : whole
    const [, port, name] = PORT_NAME.exec(whole) ?? []
    if (port) contents.names.set(Number(port), name)
    if (/^!.*not renormali[sz]ed/i.test(whole)) contents.notRenormalised = true
    const keyword = /^\[([^\]]*)\](.*)$/.exec(line)
    if (keyword) {
      const key = keyword[1]
        .trim()
        .toLowerCase()
        .replace(/[\s_]+/g, ' ')
      if (section === 'begin information' && key !== 'end information') continue
      if (key === 'mixed-mode order')
        throw lines.error('mixed-mode data cannot be read. Export single-ended parameters.')
      contents.keywords.set((section = key), keyword[2].trim().toLowerCase())
      if (key === 'reference') contents.references = lines.numbersAsWritten(keyword[2])
    } else if (line === '' || section === 'begin information') continue
    else if (line.startsWith('#')) {
      if (!contents.hasOptions) readOptions(lines, line, contents)
    } else {
      const numbers = line === whole ? lines.numbers() : lines.numbersAsWritten(line)
      const isReference =
        section === 'reference' && contents.references.length < Number(contents.keywords.get('number of ports'))
      if (!isReference) contents.rows.push({ line: lines.number, start: contents.numbers.length })
      for (const number of numbers) (isReference ? contents.references : contents.numbers).push(number)
    }
  }
  return contents
}

/** Only a frequency's first line has an odd count of numbers, which gives the size of a matrix. */
function portsInData({ rows, numbers }: Contents): number {
  const next = rows.findIndex(({ start }, at) => at > 0 && ((rows[at + 1]?.start ?? numbers.length) - start) % 2 === 1)
  return Math.sqrt(((next < 0 ? numbers.length : rows[next].start) - 1) / 2)
}

/** The row and column of each pair of numbers, in the file's order. */
function entryOrder({ keywords }: Contents, ports: number): [number, number][] {
  const format = keywords.get('matrix format') ?? 'full'
  if (!['full', 'lower', 'upper'].includes(format)) throw new InputError(`${quoted(format)} is not a matrix format.`)
  const byColumns = ports === 2 && format === 'full' && keywords.get('two-port data order') !== '12_21'
  const entries: [number, number][] = []
  for (let row = 0; row < ports; row++) {
    for (let column = format === 'upper' ? row : 0; column < (format === 'lower' ? row + 1 : ports); column++) {
      entries.push(byColumns ? [column, row] : [row, column])
    }
  }
  return entries
}

function matrixAt(
  contents: Contents,
  start: number,
  entries: [number, number][],
  ohms: number[],
): Float64Array | undefined {
  const { numbers, numberFormat, parameter, keywords } = contents
  const ports = ohms.length
  const matrix = new Float64Array(2 * ports * ports)
  entries.forEach(([row, column], at) => {
    const [a, b] = [numbers[start + 2 * at], numbers[start + 2 * at + 1]]
    const [re, im] = numberFormat === 'ri' ? [a, b] : fromPolar(numberFormat === 'db' ? dbToAmplitude(a) : a, b)
    // Version 1 has Y and Z normalised already.
    const scale =
      parameter === 's' || !keywords.has('version') ? 1 : (ohms[row] * ohms[column]) ** (parameter === 'y' ? 0.5 : -0.5)
    for (const place of entries.length < ports * ports
      ? [row * ports + column, column * ports + row]
      : [row * ports + column]) {
      matrix[2 * place] = scale * re
      matrix[2 * place + 1] = scale * im
    }
  })
  if (!matrix.every((value) => Math.abs(value) < LARGEST_PARAMETER)) return undefined
  return parameter === 'y' || parameter === 'z' ? scatteringOf(matrix, parameter, ports) : matrix
}

/** A Touchstone file of version 1 or 2. Y and Z parameters are turned into S. */
export function readTouchstone(name: string, text: string): TouchstoneFile {
  const contents = readContents(text)
  const { numbers, rows, keywords, references, names } = contents
  if (rows.length === 0) throw new InputError('The file has no network data.')
  const named = keywords.get('number of ports') ?? EXTENSION.exec(name)?.[1]
  const ports = named === undefined ? portsInData(contents) : Number(named)
  if (!Number.isInteger(ports) || ports < 1)
    throw new InputError('The number of ports is not clear. Give the file an extension such as .s4p.')
  const lastLine = rows[rows.length - 1].line
  const shortOfData = lineError(
    lastLine,
    `the data ends part of the way through a matrix of ${counted(ports, 'port')}. Is the file cut short?`,
  )
  if (ports * ports > numbers.length) throw shortOfData
  const referenceOhms = keywords.has('reference') ? references : Array.from({ length: ports }, () => contents.ohms)
  if (referenceOhms.length !== ports || !referenceOhms.every((ohms) => ohms > 0)) {
    throw new InputError(`[Reference] must give ${counted(ports, 'resistance')} above zero.`)
  }
  const entries = entryOrder(contents, ports)
  const file: TouchstoneFile = { ports, frequenciesHz: [], referenceOhms, s: [], assumptions: [] }
  for (let [start, row] = [0, 0]; start < numbers.length; start += 1 + 2 * entries.length) {
    while (rows[row + 1]?.start <= start) row++
    const { line } = rows[row]
    if (rows[row].start !== start)
      throw lineError(
        line,
        `a matrix ends in the middle of this line, so the data is not that of ${counted(ports, 'port')}, or a number is missing.`,
      )
    const frequencyHz = Number((numbers[start] * contents.hertz).toPrecision(15))
    if (!(frequencyHz >= 0 && frequencyHz < Infinity && frequencyHz > (file.frequenciesHz.at(-1) ?? -1))) {
      const isNoise = ports === 2 && file.s.length > 0 && (rows[row + 1]?.start ?? numbers.length) - start === 5
      if (isNoise) break
      throw lineError(line, `the frequencies must rise. Has the file ${counted(ports, 'port')}?`)
    }
    if (start + 2 * entries.length >= numbers.length) throw shortOfData
    const matrix = matrixAt(contents, start + 1, entries, referenceOhms)
    if (!matrix) throw lineError(line, 'the matrix that starts here has no finite S-parameters.')
    file.frequenciesHz.push(frequencyHz)
    file.s.push(matrix)
  }
  const promised = Number(keywords.get('number of frequencies') ?? file.s.length)
  if (promised !== file.s.length)
    throw lineError(lastLine, `the data ends after ${file.s.length} of ${promised} frequencies.`)
  if (referenceOhms.every((_, port) => names.has(port + 1)))
    file.portNames = referenceOhms.map((_, port) => names.get(port + 1) ?? '')
  if (!contents.hasOptions)
    file.assumptions.push('There is no option line, so the data was taken as GHz, S, magnitude and angle, 50 Ω.')
  if (contents.notRenormalised)
    file.assumptions.push(`The file says that it is not renormalised. Its ports were taken as ${contents.ohms} Ω.`)
  return file
}
