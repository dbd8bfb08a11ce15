import type { Axis, LineChart, MapChart, SmithChart } from '../../design/charts'
import type { Figure, SpaceFigure, Surface } from '../../design/figures'
import { amplitudeToDb, toDegrees, wrapPhase } from '../../engine/units'
import { vectorAt } from '../../engine/vector'
import { type Cell, significant, toCsv } from '../csv'
import { impedanceOf } from './frames'

const DOUBLE_DIGITS = 10
const SINGLE_DIGITS = 7

// Spreadsheets often guess a CSV's encoding wrongly, so our own symbols are spelt out.
const SPELLINGS: Record<string, string> = {
  θ: 'theta',
  φ: 'phi',
  λ: 'lambda',
  Ω: 'ohm',
  '°': ' deg',
  '−': '-',
  '·': '-',
}
const spelt = (text: string): string =>
  text.replace(/[θφλΩ°−·]/g, (symbol) => SPELLINGS[symbol]).replace(/\( deg/g, '(deg')

export interface Column {
  header: string
  values: ArrayLike<number>
}

export function columnsToCsv(columns: Column[]): string {
  const length = Math.max(0, ...columns.map(({ values }) => values.length))
  const rows = Array.from({ length }, (_, row) =>
    columns.map(({ values }) => (row < values.length ? significant(values[row], DOUBLE_DIGITS) : null)),
  )
  return toCsv([columns.map(({ header }) => spelt(header)), ...rows])
}

function headerOf(name: string, { unit }: Pick<Axis, 'unit'>): string {
  return unit ? `${name} (${unit})` : name
}

const sameValues = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length && a.every((value, i) => Object.is(value, b[i]))

/** A column for each curve. Curves share the column of x before them until one has other values of x. */
function lineColumns({ x, y, traces, bands = [] }: LineChart): Column[] {
  const curves = [
    ...traces.map((trace, place) => ({ ...trace, label: trace.label || `${y.label || 'y'} ${place + 1}` })),
    ...bands.flatMap((band) => [
      { label: `${band.label} low`, x: band.x, y: band.low },
      { label: `${band.label} high`, x: band.x, y: band.high },
    ]),
  ]
  return curves.flatMap((curve, place) => [
    ...(place > 0 && sameValues(curve.x, curves[place - 1].x)
      ? []
      : [{ header: headerOf(x.label || 'x', x), values: curve.x }]),
    { header: headerOf(curve.label, y), values: curve.y },
  ])
}

function smithColumns({ traces, referenceOhms }: SmithChart): Column[] {
  return traces.flatMap(({ label, x, y }) => {
    const part = (index: number): Float64Array => x.map((re, i) => impedanceOf([re, y[i]], referenceOhms)[index])
    return [
      { header: `${label} reflection re`, values: x },
      { header: `${label} reflection im`, values: y },
      { header: `${label} resistance (ohm)`, values: part(0) },
      { header: `${label} reactance (ohm)`, values: part(1) },
    ]
  })
}

function* mapRows({ x, y, value, columns, rows, values }: MapChart): Iterable<Cell[]> {
  const centre = (axis: MapChart['x'], index: number, count: number): number =>
    significant(axis.min + ((index + 0.5) / count) * (axis.max - axis.min), DOUBLE_DIGITS)
  yield [x, y, value].map((axis) => spelt(headerOf(axis.label, axis)))
  for (let cell = 0; cell < values.length; cell++) {
    const level = significant(values[cell], SINGLE_DIGITS)
    yield [centre(x, cell % columns, columns), centre(y, Math.floor(cell / columns), rows), level]
  }
}

function* patternRows({
  thetaDeg = new Float64Array(),
  phiDeg = new Float64Array(),
  values,
  scale,
}: Surface): Iterable<Cell[]> {
  yield ['theta (deg)', 'phi (deg)', spelt(scale.label)]
  for (let at = 0; at < values.length; at++) {
    const angles = [thetaDeg[Math.floor(at / phiDeg.length)], phiDeg[at % phiDeg.length]]
    yield [...angles.map((angle) => significant(angle, DOUBLE_DIGITS)), significant(values[at], SINGLE_DIGITS)]
  }
}

/** Every point of a figure that holds no pattern, in one table whose first column says which part it belongs to. */
function* pointRows({ geometry, surfaces, lines, axisLabels }: SpaceFigure): Iterable<Cell[]> {
  const axes = geometry ? ['x (m)', 'y (m)', 'z (m)'] : ['x', 'y', 'z'].map((name, i) => spelt(axisLabels?.[i] || name))
  const weights = geometry ? ['amplitude (dB)', `phase ${geometry.phaseSense} (deg)`] : []
  const value = surfaces.length ? [spelt(surfaces[0].scale.label || 'value')] : []
  const blanks = (headers: string[]): Cell[] => headers.map(() => null)
  const pointAt = (points: Float32Array, at: number): number[] =>
    vectorAt(points, at).map((coordinate) => significant(coordinate, SINGLE_DIGITS))
  yield ['part', ...axes, ...weights, ...value]
  if (geometry) {
    const { position, amplitude, phase, count } = geometry.array
    const sense = geometry.phaseSense === 'lead' ? 1 : -1
    for (let n = 0; n < count; n++) {
      const numbers = [...vectorAt(position, n), amplitudeToDb(amplitude[n]), toDegrees(wrapPhase(sense * phase[n]))]
      yield [`element ${n + 1}`, ...numbers.map((number) => significant(number, DOUBLE_DIGITS)), ...blanks(value)]
    }
  }
  for (const [place, { points, values }] of surfaces.entries()) {
    for (let at = 0; at < values.length; at++) {
      yield [`surface ${place + 1}`, ...pointAt(points, at), ...blanks(weights), significant(values[at], SINGLE_DIGITS)]
    }
  }
  for (const [place, { points, label }] of lines.entries()) {
    const name = spelt(label || `line ${place + 1}`)
    for (let at = 0; 3 * at < points.length; at++)
      yield [name, ...pointAt(points, at), ...blanks([...weights, ...value])]
  }
}

/** All of a figure's data, never thinned, with one row of headers that carry the units. A gap is an empty cell. */
export function figureToCsv(figure: Figure): string {
  if (figure.kind === 'map') return toCsv(mapRows(figure))
  if (figure.kind === 'smith') return columnsToCsv(smithColumns(figure))
  if (figure.kind !== 'space') return columnsToCsv(lineColumns(figure))
  const pattern = figure.surfaces.find(({ thetaDeg, phiDeg }) => thetaDeg && phiDeg)
  return toCsv(pattern ? patternRows(pattern) : pointRows(figure))
}
