import { InputError } from '../../engine/errors'
import type { Vec3 } from '../../engine/vector'
import { Lines, quoted } from '../lines'
import type { FarField } from '../patterns/write'

/** One port of an HFSS array export. */
export interface IndexEntry {
  port: string
  /** As written, which is often without `.ffd`. */
  file: string
  /** The point to which the file's phases are referred, in metres. */
  phaseReference: Vec3
}

const HEADER = /^[ \t]*Source\s+Name\s+File\s*Name\b/im

export const isArrayIndex = (head: string): boolean => HEADER.test(head)

/** The list of ports and pattern files that HFSS writes beside an array's element patterns. */
export function readArrayIndex(text: string): IndexEntry[] {
  const lines = new Lines(text)
  while (lines.next() && !HEADER.test(lines.line)) {
    if (/^(AzOverEl|ElOverAz)$/i.test(lines.line))
      throw lines.error(`the patterns are on the grid ${quoted(lines.line)}, not θ and φ.`)
    if (/^true$/i.test(lines.line)) throw lines.error('the patterns are binary. Export them as text.')
  }
  const entries: IndexEntry[] = []
  while (lines.next()) {
    if (lines.line.startsWith('#')) continue
    const words = (lines.line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ''))
    const point = words.length < 5 ? [] : lines.numbersAsWritten(words.slice(-3).join(' '))
    if (point.length !== 3) throw lines.error('expected a port, a file and the x, y and z of its phase reference.')
    entries.push({ port: words.slice(0, -4).join(' '), file: words[words.length - 4], phaseReference: point as Vec3 })
  }
  if (entries.length === 0) throw new InputError('The index lists no ports.')
  return entries
}

export function writeArrayIndex(
  entries: IndexEntry[],
  { thetaCount, phiCount }: Pick<FarField, 'thetaCount' | 'phiCount'>,
): string {
  const word = (text: string): string => text.replace(/[\s"#]/g, '_')
  const rows = entries.map(({ port, file, phaseReference }) => [word(port), word(file), ...phaseReference].join(' '))
  const header = ['# Header Begin', 'Theta-Phi', `0 180 ${thetaCount}`, `0 360 ${phiCount}`, 'false', '# Header End']
  return `${[...header, 'Source Name File Name X Y Z', ...rows].join('\n')}\n`
}
