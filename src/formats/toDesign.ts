import { createDesign, MAX_NAME_LENGTH, type Design, type DesignInput } from '../design/document'
import type { NamedElementDesign } from '../design/elements/schema'
import { settingsSchema, type Settings } from '../design/settings'
import { formatFrequency, formatLength } from '../design/wording'
import { sizedDesign } from '../engine/elements/design'
import { ELEMENT_TYPES } from '../engine/elements/registry'
import { standInFrequency } from '../engine/elements/table/frequency'
import { placeOf } from '../engine/elements/table/grid'
import type { ElementTypeName } from '../engine/elements/types'
import { InputError } from '../engine/errors'
import { toDegrees } from '../engine/units'
import { norm } from '../engine/vector'
import { readDesign } from './design/file'
import { boxOf, manyStations } from './elements/place'
import { certainRows, type ElementRows } from './elements/read'
import { asElement, KIND_NAMES, readFile, type ElementPatternFile } from './read'

export interface ImportedDesign {
  design: Design
  /** What was assumed, as sentences for the user. */
  assumptions: string[]
}

/** An array is centred if it lies this many times its own size, or a wavelength, from the origin. */
const FAR_FROM_ORIGIN = 1000

/** A file's name without its folders and extension. */
export const stemOf = (fileName: string): string =>
  fileName.replace(/^.*[\\/]|(?<=.)\.[^.]*$/g, '').slice(0, MAX_NAME_LENGTH)

export interface TableSetting {
  fileName: string
  settings: Settings
  /** For rows that have no type. */
  element: NamedElementDesign | ElementTypeName
  /** Designs to use for the types that the rows name. Other types are sized for the frequency. */
  known?: NamedElementDesign[]
}

/** A design of a table's elements, with its weights as they stand. */
export function designFromTable(
  rows: ElementRows,
  { fileName, settings, element, known = [] }: TableSetting,
): ImportedDesign {
  if (!rows.position)
    throw new InputError('The table has weights but no positions. The app can apply it to an open array.')
  const wave = { frequencyHz: settings.designFrequencyHz, velocity: settings.velocity }
  const wavelength = wave.velocity / wave.frequencyHz
  const designOf = (type: ElementTypeName): NamedElementDesign => {
    const design = known.find((candidate) => candidate.type === type)
    if (!design && type === 'interp')
      throw new InputError('Elements of the type “interp” need a pattern. In the app, open the pattern file first.')
    return design ?? { id: `table-${type}`, name: ELEMENT_TYPES[type].label, ...sizedDesign(type, wave) }
  }
  const types = [...new Set(rows.types)]
  const elements = rows.types ? types.map(designOf) : [typeof element === 'string' ? designOf(element) : element]
  const positionM = rows.inWavelengths ? rows.position.map((value) => value * wavelength) : rows.position
  const steps: NonNullable<DesignInput['geometry']['steps']> = [
    {
      kind: 'table',
      id: 'table',
      source: fileName.replace(/^.*[\\/]/, ''),
      positionM,
      rotationDeg: rows.angles?.some(Boolean) ? rows.angles.map(toDegrees) : undefined,
      amplitude: rows.amplitude,
      phaseDeg: rows.phase?.map(toDegrees),
      designIndex:
        rows.types && types.length > 1 ? Uint32Array.from(rows.types, (type) => types.indexOf(type)) : undefined,
      designIds: elements.map(({ id }) => id),
    },
  ]
  const { centre, span } = boxOf(positionM)
  const assumptions = manyStations(positionM)
  if (norm(centre) > FAR_FROM_ORIGIN * Math.max(span, wavelength)) {
    assumptions.push(`The array lies ${formatLength(norm(centre))} from the origin, so it was centred.`)
    steps.push({ kind: 'centre', id: 'centre' })
  }
  return { design: createDesign({ name: stemOf(fileName), settings, elements, geometry: { steps } }), assumptions }
}

/** What to say when a pattern is used outside its frequencies. */
function frequencyAssumptions({ table }: ElementPatternFile, frequencyHz: number): string[] {
  const standIn = standInFrequency(table, frequencyHz)
  if (standIn === undefined) return []
  return [
    `The file has no pattern at ${formatFrequency(frequencyHz)}, so the one at ${formatFrequency(standIn)} is used.`,
  ]
}

/** A pattern as an element design, which holds it whole. */
export function elementFromPattern(
  pattern: ElementPatternFile,
  fileName: string,
  frequencyHz: number,
): NamedElementDesign {
  const { table, gain, frequenciesHz, assumptions } = pattern
  const peakGainDbi = gain?.peaksDbi[placeOf(frequenciesHz, frequencyHz)]
  const source = { fileName: fileName.replace(/^.*[\\/]/, ''), peakGainDbi, assumptions }
  return { id: 'pattern', name: stemOf(fileName), type: 'interp', parameters: {}, table, source }
}

/** A design of one element with this pattern, by default at the pattern's first frequency. */
export function designFromPattern(pattern: ElementPatternFile, fileName: string, frequencyHz?: number): ImportedDesign {
  const settings = settingsSchema.parse({ designFrequencyHz: frequencyHz ?? pattern.table.frequenciesHz[0] })
  const elements = [elementFromPattern(pattern, fileName, settings.designFrequencyHz)]
  const design = createDesign({
    name: stemOf(fileName),
    settings,
    elements,
    geometry: { steps: [{ kind: 'single', id: 'single' }] },
  })
  const unnamed =
    pattern.frequenciesHz.length === 0 ? ['The file names no frequency, so its pattern is used at every one.'] : []
  return {
    design,
    assumptions: [...pattern.assumptions, ...unnamed, ...frequencyAssumptions(pattern, settings.designFrequencyHz)],
  }
}

export interface FileOptions {
  /** Needed for a table. A design file does not use it. */
  frequencyHz?: number
  /** For a table, in place of its own types and of `iso`. */
  element?: ElementTypeName
}

/** A design from a design file, an element table or a pattern file, where nobody can be asked about doubts. */
export function designFromFile(
  fileName: string,
  bytes: Uint8Array,
  { frequencyHz, element }: FileOptions = {},
): ImportedDesign & { kind: 'design' | 'table' | 'pattern' } {
  const contents = readFile(fileName, bytes)
  const { kind } = contents
  if (kind === 'design') return { kind, design: readDesign(contents.text), assumptions: [] }
  if (kind === 'pattern') return { kind, ...designFromPattern(asElement(contents.pattern), fileName, frequencyHz) }
  if (kind !== 'table')
    throw new InputError(`This is ${KIND_NAMES[kind]}, not a design, a table of elements or a pattern.`)
  const rows = certainRows(contents.table)
  if (frequencyHz === undefined && rows.position)
    throw new InputError('A table of elements needs a frequency: add --frequency, in hertz.')
  const settings = settingsSchema.parse({ designFrequencyHz: frequencyHz })
  const { design, assumptions } = designFromTable(element ? { ...rows, types: undefined } : rows, {
    fileName,
    settings,
    element: element ?? 'iso',
  })
  if (element && rows.types?.some((type) => type !== element))
    assumptions.push(`Every element was made ${element}, in place of the table’s own types.`)
  return { kind, design, assumptions: [...contents.table.assumptions, ...assumptions] }
}
