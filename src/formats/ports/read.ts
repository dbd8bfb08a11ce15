import { unzipSync } from 'fflate'
import type { PortImport } from '../../design/coupling/edits'
import { MAX_PORTS, type EmbeddedPattern } from '../../design/coupling/schema'
import { aboutMean, inOrderOf } from '../../design/coupling/portMap'
import type { Report } from '../../design/stages'
import { formatFrequency } from '../../design/wording'
import { wavelength, type Wave } from '../../engine/conditions'
import { centred } from '../../engine/coupling/phaseCentre'
import { gainFactor } from '../../engine/coupling/ports'
import { powerAt } from '../../engine/elements/table/grid'
import { InputError, messageOf } from '../../engine/errors'
import { norm, type Vec3 } from '../../engine/vector'
import type { IndexEntry } from '../network/arrayIndex'
import { isTouchstone } from '../network/touchstone'
import type { PatternFile } from '../patterns/assemble'
import { KIND_NAMES, readFile, type FileContents } from '../read'
import { checkFileSize } from '../text'

export interface NamedBytes {
  name: string
  bytes: Uint8Array
}

type Read = { name: string } & (FileContents | { kind: 'fault'; message: string })

interface Listed {
  name: string
  pattern: PatternFile
  entry?: IndexEntry
}

/** Patterns whose phase centres all lie this close together, in wavelengths, hold no phase for their positions. */
const SAME_PLACE = 0.12

const baseName = (path: string): string => path.replace(/^.*[\\/]/, '')
const stem = (path: string): string =>
  baseName(path)
    .toLowerCase()
    .replace(/\.ffd$/, '')

function unpacked({ name, bytes }: NamedBytes): NamedBytes[] {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] !== 3) return [{ name, bytes }]
  let size = 0
  const filter = (file: { name: string; originalSize: number }): boolean => {
    checkFileSize((size += file.originalSize))
    return !/(^|\/)(\.[^/]*)?$/.test(file.name)
  }
  try {
    return Object.entries(unzipSync(bytes, { filter })).map(([path, inner]) => ({ name: baseName(path), bytes: inner }))
  } catch (error) {
    throw new InputError(`${name}: ${error instanceof InputError ? error.message : 'the archive is damaged.'}`)
  }
}

function read({ name, bytes }: NamedBytes): Read {
  try {
    return { name, ...readFile(name, bytes) }
  } catch (error) {
    return { name, kind: 'fault', message: messageOf(error) }
  }
}

function refuse(file: Read): never {
  if (file.kind === 'fault') throw new InputError(`${file.name}: ${file.message}`)
  throw new InputError(`${file.name} is ${KIND_NAMES[file.kind]}, not a Touchstone file or an embedded pattern.`)
}

function only<Kind extends 'network' | 'index'>(files: Read[], kind: Kind): (Read & { kind: Kind }) | undefined {
  const [first, second] = files.filter((file): file is Read & { kind: Kind } => file.kind === kind)
  if (second) throw new InputError(`${first.name} and ${second.name} are each ${KIND_NAMES[kind]}: choose one.`)
  return first
}

/** In the index's order, where whatever else was exported beside it is passed over; or else by name. */
function listPatterns(files: Read[]): Listed[] {
  const index = only(files, 'index')
  const asListed = (file: Read): Listed => (file.kind === 'pattern' ? file : refuse(file))
  if (!index) {
    const rest = files.filter(({ kind }) => kind !== 'network')
    return rest.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true })).map(asListed)
  }
  for (const file of files) if (file.kind === 'fault' && isTouchstone(file.name, '')) refuse(file)
  const byStem = new Map(files.map((file) => [stem(file.name), file]))
  return index.entries.map((entry) => {
    const file = byStem.get(stem(entry.file))
    if (file) return { ...asListed(file), entry }
    throw new InputError(
      `${index.name} lists ${entry.file}, which is missing. Choose the index and its patterns together.`,
    )
  })
}

function embedded({ name, pattern, entry }: Listed, wave: Wave): EmbeddedPattern {
  const { table } = pattern
  if (!table) throw new InputError(`${name}: ${pattern.notAnElement}`)
  if (table.content !== 'field') throw new InputError(`${name} holds no phase, which an embedded pattern needs.`)
  const dated = table.frequenciesHz.length > 0 ? table : { ...table, frequenciesHz: [wave.frequencyHz] }
  const moved = centred(dated, wave.velocity)
  const referenceM: Vec3 = entry?.phaseReference ?? pattern.phaseReference ?? [0, 0, 0]
  return { fileName: name, portName: entry?.port, referenceM, centreM: moved.centre, table: moved.table }
}

/** The power to which a file refers its realised gain. Other files are taken to be for 1 W, as HFSS's are. */
function wattsOf({ table, gain }: PatternFile, wave: Wave): number {
  if (!table || !gain || !/reali[sz]ed/i.test(gain.name)) return 1
  let peak = 0
  for (let sample = 0; sample < table.blocks[0].length / 4; sample++)
    peak = Math.max(peak, powerAt(table.blocks[0], 4, sample))
  return Number(((gainFactor(1, wave) * peak) / 10 ** (gain.peaksDbi[0] / 10)).toPrecision(3)) || 1
}

function holdsNoPositions(patterns: EmbeddedPattern[], velocity: number): boolean {
  if (patterns.length < 2 || patterns.some(({ referenceM }) => norm(referenceM) > 0)) return false
  const lambda = wavelength({ frequencyHz: patterns[0].table.frequenciesHz[0], velocity })
  return aboutMean(patterns.map(({ centreM }) => centreM)).every((offset) => norm(offset) < SAME_PLACE * lambda)
}

/** A Touchstone file, embedded patterns with or without their index, or all of these, loose or zipped. */
export function readPorts(given: NamedBytes[], wave: Wave, report: Report): PortImport & { notes: string[] } {
  const files = given.flatMap(unpacked).map((file, at, all) => {
    report('Reading the files', at / all.length)
    return read(file)
  })
  const listed = listPatterns(files)
  const touchstone = only(files, 'network')
  if (!touchstone && listed.length === 0) throw new InputError('There is no Touchstone file or pattern to import.')
  if (Math.max(listed.length, touchstone?.network.ports ?? 0) > MAX_PORTS) {
    throw new InputError(`Coupling can be imported for ${MAX_PORTS.toLocaleString('en')} ports at most.`)
  }
  const result: ReturnType<typeof readPorts> = { notes: [] }
  if (touchstone) {
    const { frequenciesHz, referenceOhms, portNames, s, assumptions } = touchstone.network
    result.network = { fileName: touchstone.name, frequenciesHz, referenceOhms, portNames, s }
    result.notes.push(...assumptions)
  }
  if (listed.length === 0) return result
  const patterns = listed.map((file) => embedded(file, wave))
  const local = holdsNoPositions(patterns, wave.velocity)
  result.embedded = {
    patterns,
    phaseReference: local ? 'element' : 'file',
    incidentWatts: wattsOf(listed[0].pattern, wave),
  }
  if (result.network?.portNames && listed[0].entry && !inOrderOf(result.network.portNames, patterns)) {
    result.notes.push('The index and the Touchstone file name their ports differently, so they were paired in order.')
  }
  if (local) result.notes.push('The patterns hold no phase for their positions, so each was placed at its element.')
  if (listed.some(({ pattern }) => pattern.frequenciesHz.length === 0)) {
    result.notes.push(
      `The patterns name no frequency, so they were taken to be for ${formatFrequency(wave.frequencyHz)}.`,
    )
  }
  return result
}
