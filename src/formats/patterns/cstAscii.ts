import { levelToAmplitude } from '../../engine/elements/table/fold'
import { powerToDb } from '../../engine/units'
import { isFiller } from '../sheet/layout'
import { Lines, quoted } from '../lines'
import { fromCircular, fromLudwig } from './components'
import { fromPolar, PartBuilder, type RawPattern } from './raw'

const HEADER = /Abs\([^)\n]{1,12}\)\s*\[[^\]\n]{0,12}\].{0,80}Phase\([^)\n]{1,12}\)\s*\[/

export const isCstAscii = (head: string): boolean => HEADER.test(head)

const COLUMNS = 8
const GAIN_NAMES: Record<string, string> = { 'dir.': 'Directivity', gain: 'Gain', grlz: 'Realised gain' }

interface Column {
  name: string
  /** What stands in the round brackets. */
  of: string
  unit: string
}

function readHeader(lines: Lines): Column[] {
  const columns = [...lines.line.slice(0, 1000).matchAll(/([^\s[(\],;]+)\s*(?:\(([^)]*)\))?\s*\[([^\]]*)\]/g)].map(
    (match) => {
      const [name, of, unit] = match.slice(1).map((text = '') => text.trim().toLowerCase())
      return { name, of, unit }
    },
  )
  if (columns.length !== COLUMNS)
    throw lines.error(`a CST far-field export has ${COLUMNS} columns, but this header has ${columns.length}.`)
  const angles = columns.slice(0, 2).map(({ name }) => name)
  if (!angles.includes('theta') || !angles.includes('phi')) {
    const grid =
      lines.line
        .match(/[A-Za-z.]+(?=\s*\[)/g)
        ?.slice(0, 2)
        .join('/') ?? ''
    throw lines.error(
      `the grid is ${quoted(grid)}, not θ and φ. In CST, choose the Spherical or Ludwig 3 axes and export it again.`,
    )
  }
  return columns
}

/** Volts and amperes are fields. Directivity, gain, power flow and area are powers. */
function amplitudeOf(total: Column, { unit }: Column): (value: number) => number {
  if (unit.startsWith('db')) return levelToAmplitude
  const isField = /^[mku]?[va]/.test(unit) || (unit === '' && /^[veh]$/.test(total.of))
  return isField ? (value) => value : Math.sqrt
}

/** Which of the two components comes first in (θ, φ), (x, y) or (left, right), by the start of its name. */
const BASES = { theta: 'phi', horiz: 'verti', cross: 'copol', left: 'right' }

/** CST's ASCII export of a far-field plot. */
export function readCstAscii(text: string): RawPattern {
  const lines = new Lines(text)
  while (lines.next() && !HEADER.test(lines.line));
  const columns = readHeader(lines)
  const [total, one, other] = [columns[2], columns[3], columns[5]]
  const basis = Object.entries(BASES).find((names) =>
    names.every((name) => one.of.startsWith(name) || other.of.startsWith(name)),
  )?.[0]
  const order = basis && other.of.startsWith(basis) ? [5, 3] : [3, 5]
  const thetaAt = columns[0].name === 'theta' ? 0 : 1
  const [totalAmplitude, amplitude] = [amplitudeOf(total, total), amplitudeOf(total, one)]
  const gainName = Object.hasOwn(GAIN_NAMES, total.of) ? GAIN_NAMES[total.of] : undefined
  const builder = new PartBuilder()
  while (lines.next()) {
    if (isFiller(lines.line)) continue
    const row = lines.row(COLUMNS, 'two angles, the total, two components with their phases and the axial ratio')
    const values = basis ? order.flatMap((at) => fromPolar(amplitude(row[at]), row[at + 1])) : [totalAmplitude(row[2])]
    builder.add(
      lines.number,
      row[thetaAt],
      row[1 - thetaAt],
      values,
      gainName ? powerToDb(totalAmplitude(row[2]) ** 2) : undefined,
    )
  }
  const part = builder.part()
  const assumptions = []
  if (basis === 'horiz' || basis === 'cross') fromLudwig(part)
  if (basis === 'cross')
    assumptions.push(
      'Cross and Copol were taken as Ludwig-3 x and y, since the file does not give the polarisation’s angle.',
    )
  if (basis === 'left') assumptions.push(fromCircular(part))
  if (!basis)
    assumptions.push(
      `The components ${quoted(one.of)} and ${quoted(other.of)} are not read, so only the total was used.`,
    )
  return {
    format: 'CST far-field export',
    content: basis ? 'field' : 'magnitude',
    parts: [part],
    gainName: gainName ?? 'Gain',
    assumptions,
  }
}
