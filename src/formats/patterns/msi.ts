import { wrapDegrees } from '../../engine/elements/table/grid'
import { dbToAmplitude } from '../../engine/units'
import { InputError } from '../../engine/errors'
import { Lines, quoted } from '../lines'
import { hertzPer, solverNumber } from '../numbers'
import { cutShort, PartBuilder, wholeCount, type RawPattern } from './raw'

/** A half-wave dipole's gain. */
const DIPOLE_DBI = 2.15

const SECTION = /^(HORIZONTAL|VERTICAL)(?:[\s,;]+(\d+))?[\s,;]*$/i

export const isMsi = (head: string): boolean =>
  /^[ \t]*(HORIZONTAL|VERTICAL)[ \t,;]+\d+[ \t,;]*$/im.test(head) ||
  (/^[ \t]*HORIZONTAL[ \t]*$/im.test(head) && /^[ \t]*GAIN\b/im.test(head))

interface Section {
  promised?: number
  rows: { line: number; angle: number; loss: number }[]
}

function readSections(lines: Lines, keys: Map<string, string>): Map<string, Section> {
  const sections = new Map<string, Section>()
  let open: Section | undefined
  const close = (): void => {
    if (open && open.rows.length < (open.promised ?? 1)) throw cutShort(lines, open.rows.length, open.promised ?? 360)
    open = undefined
  }
  while (lines.next()) {
    const { line } = lines
    const start = SECTION.exec(line)
    if (start) {
      close()
      const name = start[1].toUpperCase()
      if (sections.has(name)) throw lines.error(`there is a second ${name} table. Keep one antenna in a file.`)
      sections.set(
        name,
        (open = { promised: start[2] ? wholeCount(lines, Number(start[2]), 'rows') : undefined, rows: [] }),
      )
    } else if (open && !(/^[a-z#]/i.test(line) && open.rows.length >= (open.promised ?? 1))) {
      const [angle, loss] = lines.row(2, 'an angle and a loss')
      open.rows.push({ line: lines.number, angle, loss })
    } else {
      const [key, ...value] = line.split(/[\s;:=]+/)
      keys.set(key.toUpperCase(), value.join(' '))
    }
  }
  close()
  return sections
}

/** The first value, or the middle of a band such as `1710-1880`. */
function frequencyOf(written: string): number | undefined {
  const [, low, high = low] = /(\d+[.,]?\d*)(?:\s*-\s*(\d+[.,]?\d*))?/.exec(written.slice(0, 100)) ?? []
  const middle = low === undefined ? 0 : (solverNumber(low) + solverNumber(high)) / 2
  return middle > 0 ? middle * (hertzPer(/[kmg]?hz/i.exec(written)?.[0] ?? 'MHz') ?? NaN) : undefined
}

/** An MSI Planet file: two cuts of loss from the peak. The horizon is θ = 90° and the antenna faces +x. */
export function readMsi(text: string): RawPattern {
  const keys = new Map<string, string>()
  const sections = readSections(new Lines(text), keys)
  const assumptions = [
    'The horizontal cut was taken as running clockwise from +x, and the vertical one downward from the horizon.',
  ]
  const [gain, unit] = (
    /^(\S+?)\s*(db[id]?)?$/i.exec(
      (keys.get('GAIN') ?? '')
        .replace(/[()[\]]/g, ' ')
        .trim()
        .slice(0, 100),
    ) ?? []
  ).slice(1)
  const gainDbi = gain === undefined ? NaN : solverNumber(gain) + (/dbi/i.test(unit ?? '') ? 0 : DIPOLE_DBI)
  if (Number.isFinite(gainDbi) && !/db[id]/i.test(unit ?? ''))
    assumptions.push('The gain has no unit, so it was taken as dBd.')
  const losses = [...sections.values()].flatMap(({ rows }) => rows.map(({ loss }) => loss))
  const areLevels = losses.every((loss) => loss <= 0) && losses.some((loss) => loss < 0)
  if (areLevels) assumptions.push('No value is above zero, so they were taken as levels rather than losses.')
  const parts = ['HORIZONTAL', 'VERTICAL'].map((name) => {
    const section = sections.get(name)
    if (!section) throw new InputError(`The ${quoted(name)} table is missing. Is the file cut short?`)
    const builder = new PartBuilder()
    for (const { line, angle, loss } of section.rows) {
      const [theta, phi] = name === 'VERTICAL' ? [180 - wrapDegrees(90 - angle), 0] : [90, wrapDegrees(-angle)]
      builder.add(
        line,
        theta,
        phi,
        [dbToAmplitude(areLevels ? loss : -loss)],
        Number.isFinite(gainDbi) ? gainDbi : undefined,
      )
    }
    return builder.part(frequencyOf(keys.get('FREQUENCY') ?? ''))
  })
  return { format: 'MSI Planet', content: 'magnitude', parts, gainName: 'Gain', assumptions }
}
