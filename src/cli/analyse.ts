import { readFileSync, statSync } from 'node:fs'
import type { Design } from '../design/document'
import { figureRows } from '../design/figureRows'
import { withDrivenTaper } from '../design/pipeline'
import { resolve } from '../design/resolve'
import { FREQUENCY_RANGE_HZ } from '../design/settings'
import { fixed, formatFrequency, FREQUENCY_UNITS } from '../design/wording'
import { ELEMENT_TYPE_NAMES } from '../engine/elements/registry'
import type { ElementTypeName } from '../engine/elements/types'
import { InputError, messageOf } from '../engine/errors'
import type { Figures } from '../engine/metrics/types'
import { checkFileSize } from '../formats/text'
import { designFromFile } from '../formats/toDesign'
import { createAnalyser } from '../workers/pool/analyser'
import { nodeThreads } from '../workers/pool/nodeThreads'
import { terminalProgress } from './progress'

export interface AnalyseOptions {
  frequency?: string
  element?: string
  json?: boolean
}

/** Other programs read these fields: add to them, but never rename or remove one. */
interface Summary extends Figures {
  elements: number
  frequencyHz: number
  /** For a pattern file that states its gain. */
  filePeakGainDbi?: number
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
}

function readFrequency(text: string): number {
  const [, number, prefix] = /^\s*([\d.]+(?:e[+-]?\d+)?)\s*([kmgt]?)(?:hz)?\s*$/i.exec(text) ?? []
  const factor = FREQUENCY_UNITS.find(({ unit }) => unit.toLowerCase() === `${prefix}hz`.toLowerCase())?.factor
  const hertz = Number(number) * (factor ?? NaN)
  const { min, max } = FREQUENCY_RANGE_HZ
  if (hertz >= min && hertz <= max) return hertz
  const range = `${formatFrequency(min)} to ${formatFrequency(max)}`
  throw new InputError(`--frequency takes ${range}, such as 2.4e9 or 2.4GHz, not "${text}".`)
}

function readElementType(text: string): ElementTypeName {
  const types = ELEMENT_TYPE_NAMES.filter((name) => name !== 'interp')
  const type = types.find((name) => name === text.toLowerCase())
  if (!type) throw new InputError(`--element takes one of ${types.join(', ')}, not "${text}".`)
  return type
}

function readBytes(file: string): Uint8Array {
  try {
    checkFileSize(statSync(file).size)
    return readFileSync(file)
  } catch (error) {
    throw new InputError(FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error))
  }
}

async function summarise(design: Design, warn: (text: string) => void): Promise<Summary> {
  const { report, clear } = terminalProgress()
  const analyser = createAnalyser(nodeThreads(new URL('./nodeThread.js', import.meta.url)))
  try {
    const resolved = resolve(design, { report })
    clear()
    for (const { text } of resolved.notices) warn(text)
    const { radiators, conditions, towards } = resolved
    const onProgress = (share: number): void => report('Finding the directivity', share)
    const { analysis } = await analyser.analyse(radiators, conditions, { towards, onProgress, sphereSamples: 0 })
    const { figures } = withDrivenTaper(analysis, resolved)
    return { elements: resolved.array.count, frequencyHz: conditions.frequencyHz, ...figures }
  } finally {
    clear()
    analyser.close()
  }
}

function asText(summary: Summary, { settings }: Design): string {
  const { filePeakGainDbi } = summary
  const rows = [
    { label: 'Elements', value: summary.elements.toLocaleString('en') },
    { label: 'Frequency', value: formatFrequency(summary.frequencyHz) },
    { label: 'Directivity', value: `${fixed(summary.directivityDbi, 2)} dBi` },
    ...(filePeakGainDbi === undefined
      ? []
      : [{ label: 'File’s peak gain', value: `${fixed(filePeakGainDbi, 2)} dBi` }]),
    ...figureRows(summary, settings.sound),
  ]
  const width = Math.max(...rows.map(({ label }) => label.length))
  return rows.map(({ label, value }) => `${label.padEnd(width)}  ${value.replaceAll('−', '-')}`).join('\n')
}

export async function analyseFile(file: string, options: AnalyseOptions): Promise<void> {
  const frequencyHz = options.frequency === undefined ? undefined : readFrequency(options.frequency)
  const element = options.element === undefined ? undefined : readElementType(options.element)
  const warn = (text: string): void => console.error(`${file}: ${text}`)
  try {
    const { kind, design, assumptions } = designFromFile(file, readBytes(file), { frequencyHz, element })
    for (const assumption of assumptions) warn(assumption)
    if (element && kind !== 'table') warn(`--element was not used: it is for tables, and this is a ${kind}.`)
    const analysed =
      kind === 'design' && frequencyHz
        ? { ...design, settings: { ...design.settings, analysisFrequencyHz: frequencyHz } }
        : design
    const summary = await summarise(analysed, warn)
    if (kind === 'pattern') summary.filePeakGainDbi = design.elements[0].source?.peakGainDbi
    console.log(options.json ? JSON.stringify(summary, null, 2) : asText(summary, design))
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}`)
  }
}
