import { counted } from '../../design/wording'
import type { Vec3 } from '../../engine/vector'
import { Lines } from '../lines'
import { cutShort, PartBuilder, wholeCount, withGainFor, type Part, type RawPattern } from './raw'

export const isFfs = (head: string): boolean => /CST Farfield Source|\/\/\s*>>\s*Total #phi samples/i.test(head)

interface Header {
  frequencyCount?: number
  position?: Vec3
  turned: boolean
  /** Radiated, accepted and stimulated power and the frequency, for each frequency in turn. */
  powers: number[]
}

const POWER_NAMES = ['Directivity', 'Gain', 'Realised gain']

function readLabelled(lines: Lines, label: string, header: Header): void {
  const isAxis = (axis: number): boolean =>
    lines.row(3, 'x, y and z').every((value, at) => Math.abs(value - (at === axis ? 1 : 0)) < 1e-6)
  if (/data type/.test(label) && !/^farfield$/i.test(lines.line)) {
    throw lines.error(
      'only the data type Farfield can be read. Export the source again without multipole coefficients.',
    )
  }
  // Early versions label each power and the frequency on their own, in the same order.
  if (/power|^\/\/\s*frequency\b/.test(label)) header.powers.push(...lines.numbers().slice(0, 4096))
  else if (/#\s*frequencies/.test(label))
    header.frequencyCount = wholeCount(lines, lines.row(1, 'a count')[0], 'frequencies')
  else if (/position/.test(label)) header.position = lines.row(3, 'x, y and z') as Vec3
  else if (/zaxis/.test(label)) header.turned ||= !isAxis(2)
  else if (/xaxis/.test(label)) header.turned ||= !isAxis(0)
}

function readBlock(lines: Lines): PartBuilder {
  const [phiCount, thetaCount] = lines
    .row(2, 'the counts of φ and θ')
    .map((count) => wholeCount(lines, count, 'samples'))
  const builder = new PartBuilder()
  while (builder.count < phiCount * thetaCount) {
    const more = lines.next()
    const isLabel = more && lines.line.startsWith('//')
    if (!more || (isLabel && /phi samples/i.test(lines.line)))
      throw cutShort(lines, builder.count, phiCount * thetaCount)
    if (isLabel) continue
    const row = lines.row(6, 'φ, θ and the real and imaginary parts of Eθ and Eφ')
    builder.add(lines.number, row[1], row[0], row.slice(2))
  }
  return builder
}

/** A CST far-field source. Its rows have φ before θ. */
export function readFfs(text: string): RawPattern {
  const lines = new Lines(text)
  const header: Header = { turned: false, powers: [] }
  const builders: PartBuilder[] = []
  let label = ''
  while (lines.next()) {
    if (lines.line.startsWith('//')) label = lines.line.toLowerCase()
    else if (!/phi samples/.test(label)) readLabelled(lines, label, header)
    else if (lines.numbers().length === 2) builders.push(readBlock(lines))
    else
      throw lines.error(
        builders.length ? 'there are more rows than the counts above say.' : 'expected the counts of φ and θ.',
      )
  }
  const { frequencyCount = Math.max(1, builders.length), powers, position } = header
  if (builders.length !== frequencyCount) {
    throw lines.error(
      `the file ends after ${counted(builders.length, 'table')}, but it lists ${frequencyCount}. Is it cut short?`,
    )
  }
  if (powers.length !== 4 * frequencyCount)
    throw lines.error('the header must give three powers and a frequency for each table.')
  // A power that CST does not know is −1.
  const power = [2, 1, 0].find((at) => powers[at] > 0) ?? 0
  const parts: Part[] = builders.map((builder, at) =>
    withGainFor(builder.part(powers[4 * at + 3]), powers[4 * at + power]),
  )
  const assumptions = []
  if (position?.some(Boolean))
    assumptions.push(`The source’s position, (${position.join(', ')}) m, was taken as the element’s origin.`)
  if (header.turned)
    assumptions.push('The source’s axes are turned in its model. They were taken as the element’s own axes.')
  return {
    format: 'CST far-field source',
    content: 'field',
    parts,
    gainName: POWER_NAMES[power],
    assumptions,
    phaseReference: position,
  }
}
