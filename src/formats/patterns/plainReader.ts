import { levelToAmplitude } from '../../engine/elements/table/fold'
import { distinctAngles, largest, median, stepsOf } from '../../engine/elements/table/grid'
import { InputError } from '../../engine/errors'
import { TWO_PI } from '../../engine/units'
import { quoted } from '../lines'
import type { Sheet } from '../sheet/sheet'
import {
  scaleOf,
  type Component,
  type Coordinate,
  type LevelScale,
  type PatternColumn,
  type ValueColumn,
} from './columns'
import { columnsOf } from './plainColumns'
import { fromPolar } from './raw'

/** Thrown where only the user can tell whether the levels are in dB. */
export class LevelScaleUnknown extends InputError {}

const PAIRS: [Component, Component][] = [
  ['theta', 'phi'],
  ['x', 'y'],
  ['left', 'right'],
  ['co', 'cross'],
]

type Placed = ValueColumn & { at: number }

/** Reads a plain table's columns in degrees, hertz and linear amplitudes, and notes what it assumes. */
export class PlainReader {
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
    if (doubt) throw new InputError(doubt.replace('\n', ' '))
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
