import { levelToAmplitude } from '../../engine/elements/table/fold'
import { distinctAngles, largest, median, stepsOf, type Content } from '../../engine/elements/table/grid'
import { InputError } from '../../engine/errors'
import { amplitudeToDb, TWO_PI } from '../../engine/units'
import { quoted } from '../lines'
import type { Sheet } from '../sheet/sheet'
import {
  readPatternName,
  scaleOf,
  type Component,
  type Coordinate,
  type LevelScale,
  type PatternColumn,
  type ValueColumn,
} from './columns'
import { fromCircular, fromLudwig } from './components'
import { fromPolar, PartBuilder, type RawPattern } from './raw'

/** Thrown where only the user can tell whether the levels are in dB. */
export class LevelScaleUnknown extends InputError {}

const ANGLES: Coordinate[] = ['theta', 'phi', 'azimuth', 'elevation', 'angle']
const PAIRS: [Component, Component][] = [
  ['theta', 'phi'],
  ['x', 'y'],
  ['left', 'right'],
  ['co', 'cross'],
]
const LEVEL: ValueColumn = { kind: 'value', component: 'total', form: 'level', fixed: {}, variation: '' }

type Placed = ValueColumn & { at: number }

function columnsOf(sheet: Sheet): PatternColumn[] {
  const { header, width } = sheet.layout
  if (header.length === 0) return width === 2 ? [{ kind: 'angle' }, LEVEL] : [{ kind: 'theta' }, { kind: 'phi' }, LEVEL]
  const columns = header.map(readPatternName)
  // Beside the angles, a lone column of numbers can only be the level, whatever it is called.
  const others = [...columns.keys()].filter(
    (at) => columns[at].kind === 'other' && header[at] !== '' && sheet.isNumeric(at),
  )
  if (
    !columns.some(({ kind }) => kind === 'value') &&
    others.length === 1 &&
    !/axial|ratio|^(r|rho|radius)\b/i.test(header[others[0]])
  )
    columns[others[0]] = LEVEL
  return columns
}

/** Whether a table's header, or failing that its numbers, are those of a pattern rather than of elements. */
export function holdsPattern(sheet: Sheet): boolean {
  const { header, width } = sheet.layout
  if (header.length > 0) {
    const kinds = columnsOf(sheet).map(({ kind }) => kind)
    const angles = ANGLES.filter((angle) => kinds.includes(angle))
    const weighted = header.some((name) => /^(amp|mag|weight)/i.test(name))
    return (
      kinds.includes('value') &&
      angles.length > 0 &&
      !(
        weighted &&
        angles.length === 1 &&
        !['theta', 'azimuth', 'elevation'].includes(angles[0]) &&
        !ANGLES.some((angle) => angle === kinds[0])
      )
    )
  }
  if (width < 2 || width > 3) return false
  sheet.settleDecimalMark([0, 1, 2].slice(0, width))
  try {
    const [first, second, third] = [0, 1, 2]
      .slice(0, width)
      .map((at) => distinctAngles(sheet.numbers(at, { allowOff: true }).values))
    const spans = (angles: Float64Array, ...ends: number[]): boolean => {
      const [span, steps] = [angles[angles.length - 1] - angles[0], stepsOf(angles)]
      return (
        angles[0] <= 0 &&
        angles[0] >= -180 &&
        ends.some((end) => span <= end && span >= end - largest(steps)) &&
        largest(steps) < 1.01 * median(steps)
      )
    }
    if (!third)
      return first.length === sheet.rowCount && first.length > 18 && spans(first, 180, 360) && second.length > 4
    const isGrid = Math.abs(first.length * second.length - sheet.rowCount) <= Math.max(first.length, second.length)
    const around =
      second.length <= 4
        ? first.length > 18 && second.every((phi) => phi % 45 === 0)
        : spans(second, 360) || (spans(second, 180) && second[0] === 0 && (first[0] < 0 || spans(first, 360)))
    return isGrid && first.length > 4 && spans(first, 90, 180, 360) && around && third.length > 2
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}

class PlainReader {
  readonly assumptions = new Set<string>()
  readonly columns: PatternColumn[]

  constructor(
    readonly sheet: Sheet,
    private readonly levelScale?: LevelScale,
  ) {
    this.columns = columnsOf(sheet)
    const doubt = sheet.settleDecimalMark(
      [...this.columns.keys()].filter((at) => !['other', 'cut'].includes(this.columns[at].kind)),
    )
    if (doubt) throw new InputError(doubt)
  }

  /** In degrees or hertz. */
  coordinate(kind: Coordinate): Float64Array | undefined {
    const at = this.columns.findIndex((column) => column.kind === kind)
    const column = this.columns[at]
    if (!column || column.kind !== kind) return undefined
    const { values, unit } = this.sheet.numbers(at)
    let scale = ('scale' in column ? column.scale : undefined) ?? scaleOf(kind, unit)
    const size = largest(values.map(Math.abs))
    if (scale === undefined && kind === 'frequency') {
      if (size < 1e5)
        throw new InputError(
          `${this.sheet.title(at)} has no unit. Name it frequency_hz, frequency_mhz or frequency_ghz.`,
        )
      scale = 1
    }
    // No pattern is a few degrees wide and ends just at a multiple of π/2.
    const quarters = (4 * size) / TWO_PI
    const step = median(stepsOf(distinctAngles(values))) || 0
    if (
      scale === undefined &&
      size > 1 &&
      quarters < 4.01 &&
      !Number.isInteger(size) &&
      Math.ceil(quarters - 0.01) - quarters <= step + 0.01
    ) {
      this.assumptions.add('The angles have no unit and stay within 2π, so they were taken as radians.')
      scale = 360 / TWO_PI
    }
    return values.map((value) => value * (scale ?? 1))
  }

  amplitudes({ at, level, scale = 1 }: Placed): Float64Array {
    const { values, unit } = this.sheet.numbers(at, { allowOff: true })
    let kind = level ?? (/^db/i.test(unit) ? 'dB' : this.levelScale)
    const negative = values.some((value) => value < 0)
    if (!kind && !negative && values.some((value) => value !== values[0])) {
      throw new LevelScaleUnknown(
        `The levels in ${this.sheet.title(at)} have no unit and none is below zero, so they could be dB or linear. Head the column gain_db, power_linear or field_linear.`,
      )
    }
    if (!kind) this.assumptions.add('The levels have no unit, and were taken as dB.')
    if (negative && kind && kind !== 'dB')
      throw new InputError(
        `${this.sheet.title(at)} is linear but has values below zero. If it is in dB, say so in its name.`,
      )
    kind ??= 'dB'
    return values.map((value) =>
      kind === 'dB' ? levelToAmplitude(value) : kind === 'power' ? Math.sqrt(value) : value * scale,
    )
  }

  /** Re and Im of a component, from those or from its level and phase. */
  complex(group: Placed[], component: Component): (() => Float64Array[]) | undefined {
    const [re, im, level, phase] = (['re', 'im', 'level', 'phase'] as const).map((form) =>
      group.find((column) => column.component === component && column.form === form),
    )
    const scaled = ({ at, scale = 1 }: Placed): Float64Array =>
      this.sheet.numbers(at).values.map((value) => value * scale)
    if (re && im) return () => [scaled(re), scaled(im)]
    if (!level || !phase) return undefined
    return () => {
      const [sizes, angles] = [this.amplitudes(level), scaled(phase)]
      if (phase.scale === undefined && angles.some(Boolean) && largest(angles.map(Math.abs)) <= TWO_PI + 0.01) {
        throw new InputError(
          `${this.sheet.title(phase.at)} has no unit and stays within 2π. Add deg or rad to its name.`,
        )
      }
      return [0, 1].map((part) => sizes.map((size, row) => fromPolar(size, angles[row])[part]))
    }
  }

  /** The best that a group of columns offers: a complex field, a total, two components, or one. */
  values(group: Placed[]): { series: Float64Array[]; basis?: Component; gains?: Float64Array; gainName?: string } {
    const levelOf = (component: Component): Placed | undefined =>
      group.find((column) => column.component === component && column.form === 'level')
    const total = levelOf('total')
    for (const pair of PAIRS.slice(0, 3)) {
      const [one, other] = pair.map((component) => this.complex(group, component))
      if (one && other)
        return {
          series: [...one(), ...other()],
          basis: pair[0],
          gains: total?.gainName ? this.amplitudes(total) : undefined,
          gainName: total?.gainName,
        }
    }
    const pair = PAIRS.map((components) => components.flatMap((component) => levelOf(component) ?? [])).find(
      ({ length }) => length === 2,
    )
    const used = total ? [total] : (pair ?? group.filter(({ form }) => form === 'level').slice(0, 1))
    if (used.length === 0) throw new InputError('No column holds a level, or both components of the field.')
    if (group.filter(({ form }) => form === 'level').length > used.length || (!total && !pair)) {
      this.assumptions.add(
        `The pattern was taken from ${used.map(({ at }) => this.sheet.title(at)).join(' and ')} alone.`,
      )
    }
    const [one, other] = used.map((column) => this.amplitudes(column))
    const amplitudes = other ? one.map((value, row) => Math.hypot(value, other[row])) : one
    return { series: [amplitudes], gains: used[0].gainName ? amplitudes : undefined, gainName: used[0].gainName }
  }

  /** The columns of values that belong together, by what their names hold fixed. */
  groups(): Placed[][] {
    const values = this.columns.flatMap((column, at) => (column.kind === 'value' ? { ...column, at } : []))
    if (values.length === 0) throw new InputError('No column holds a level, such as gain_db.')
    const groups = new Map<string, Placed[]>()
    for (const column of values) {
      const key = JSON.stringify(column.fixed)
      if (column.variation === values[0].variation) groups.set(key, [...(groups.get(key) ?? []), column])
      else
        this.assumptions.add(
          `The columns are a parameter sweep. Only those for ${quoted(values[0].variation)} were used.`,
        )
    }
    return [...groups.values()]
  }
}

/** A table of angles and levels or fields: long, or wide with an angle and the frequency in the columns' names. */
export function readPlainPattern(sheet: Sheet, levelScale?: LevelScale): RawPattern {
  const reader = new PlainReader(sheet, levelScale)
  const { assumptions, columns } = reader
  if (sheet.layout.header.length === 0)
    assumptions.add(
      `There is no header, so the columns were taken as ${columns.length === 2 ? 'an angle' : 'θ, φ'} and a level.`,
    )
  const coordinates = Object.fromEntries(
    [...ANGLES, 'frequency' as const].map((kind) => [kind, reader.coordinate(kind)]),
  )
  const cutAt = columns.findIndex(({ kind }) => kind === 'cut')
  const builders = new Map<string, { builder: PartBuilder; frequencyHz?: number; basis?: Component }>()
  let [content, gainName]: [Content | undefined, string | undefined] = [undefined, undefined]
  for (const group of reader.groups()) {
    const { series, basis, gains, gainName: name } = reader.values(group)
    if (content && content !== (basis ? 'field' : 'magnitude'))
      throw new InputError('Some directions have a phase and some do not.')
    content = basis ? 'field' : 'magnitude'
    gainName ??= name
    const { fixed } = group[0]
    const has = (kind: Coordinate): boolean => coordinates[kind] !== undefined || fixed[kind] !== undefined
    const byElevation = !has('theta') && has('elevation') && (has('azimuth') || has('phi'))
    if (byElevation) assumptions.add('Elevation was taken as up from the xy plane, and azimuth as from +x towards +y.')
    const [thetaKind, phiKind] = [
      (['theta', 'elevation', 'angle'] as const).find(has),
      (['phi', 'azimuth'] as const).find(has),
    ]
    if (!thetaKind || !phiKind)
      assumptions.add(`Only one angle is given, so the other was taken as ${thetaKind ? 'φ = 0°' : 'θ = 90°'}.`)
    const valueOf = (kind: Coordinate | undefined, row: number): number | undefined =>
      kind && (coordinates[kind]?.[row] ?? fixed[kind])
    for (let row = 0; row < sheet.rowCount; row++) {
      const frequencyHz = valueOf('frequency', row)
      const key = `${frequencyHz} ${cutAt < 0 ? '' : sheet.cell(row, cutAt)}`
      const entry = builders.get(key) ?? { builder: new PartBuilder(), frequencyHz, basis }
      if (entry.builder.count === 0) builders.set(key, entry)
      const theta = valueOf(thetaKind, row) ?? 90
      const values = series.map((numbers) => numbers[row])
      entry.builder.add(
        sheet.lines[row],
        byElevation ? 90 - theta : theta,
        valueOf(phiKind, row) ?? 0,
        values,
        gains && amplitudeToDb(gains[row]),
      )
    }
  }
  const parts = [...builders.values()].map(({ builder, frequencyHz, basis }) => {
    const part = builder.part(frequencyHz)
    if (basis === 'x') fromLudwig(part)
    if (basis === 'left') assumptions.add(fromCircular(part))
    return part
  })
  const format = sheet.layout.header.some((name) => /^(db\w*|mag|re)\(|Gain ?Total/i.test(name))
    ? 'HFSS table'
    : 'Pattern table'
  return {
    format,
    content: content ?? 'magnitude',
    parts,
    headless: sheet.layout.header.length === 0,
    gainName: gainName ?? 'Gain',
    assumptions: [...assumptions, ...sheet.omissions()],
  }
}
