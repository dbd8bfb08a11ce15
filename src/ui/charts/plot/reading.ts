// What the cursor says at a place on a chart.
import type { Axis, Chart, LineChart, MapChart, SmithChart, Trace } from '../../../design/charts'
import { towardsUv } from '../../../design/cuts/uvAxes'
import { fixed } from '../../../design/wording'
import { amplitudeToDb, FLOOR_DB, toDegrees } from '../../../engine/units'
import { directionOf } from '../../../engine/vector'
import { type Frame, impedanceOf, type Point } from '../../../formats/figure/frames'
import { formatTick, type Scale } from '../../../formats/figure/scales'

export interface Reading {
  heading: string
  rows: { label: string; value: string; place?: number; pixel?: Point }[]
  /** The ends of the cursor's line, on charts that have one. */
  line?: [Point, Point]
  /** The nearest trace, by its place in the chart, and the nearest of its points. */
  nearest?: { trace: number; index: number }
}

const MOST_ROWS = 8
/** How near a scattered point, or the end of a line, must be to be read. */
const REACH_PIXELS = 24

/** To about a ten-thousandth of the scale, which is finer than a pixel. */
function formatOn({ min, max }: Pick<Scale, 'min' | 'max'>, value: number, { unit = '' }: Axis): string {
  if (value <= FLOOR_DB && unit.startsWith('dB')) return 'no field'
  const decimals = Math.max(0, Math.ceil(3 - Math.log10(max - min)), unit === '°' || unit.startsWith('dB') ? 2 : 0)
  const number = decimals > 8 ? formatTick(Number(value.toPrecision(6))) : fixed(value, decimals)
  return unit === '°' ? `${number}°` : `${number} ${unit}`.trim()
}

/** The index with the least distance, leaving out NaN, or −1. */
function nearestIndex(count: number, distanceOf: (index: number) => number): number {
  let [best, least] = [-1, Infinity]
  for (let index = 0; index < count; index++) {
    const distance = distanceOf(index)
    if (distance >= least || Number.isNaN(distance)) continue
    best = index
    least = distance
  }
  return best
}

const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1])

/** Whether a trace has one y for each x, so that it is read by x alone. */
function isCurve({ x, dash }: Trace): boolean {
  const sense = Math.sign(x[x.length - 1] - x[0])
  return dash !== 'none' && sense !== 0 && x.every((value, i) => i === 0 || !(sense * (value - x[i - 1]) < 0))
}

function readLines(chart: LineChart, frame: Frame, pointer: Point): Reading {
  const polar = chart.kind === 'polar'
  const [atX, atY] = frame.toData(...pointer)
  const offset = (x: number): number => Math.abs(polar ? x - atX - 360 * Math.round((x - atX) / 360) : x - atX)
  const hits = chart.traces.flatMap((trace, place) => {
    const { x, y } = trace
    const curve = isCurve(trace)
    const index = nearestIndex(x.length, (i) => (curve ? offset(x[i]) : apart(frame.toPixel(x[i], y[i]), pointer)))
    if (index < 0 || trace.unlisted || !Number.isFinite(y[index])) return []
    const pixel = frame.toPixel(x[index], Math.min(frame.y.max, Math.max(frame.y.min, y[index])))
    const beyondEnd = apart(frame.toPixel(x[index], frame.y.max), frame.toPixel(atX, frame.y.max))
    const miss = !curve ? apart(pixel, pointer) : index === 0 || index === x.length - 1 ? beyondEnd : 0
    return miss > REACH_PIXELS ? [] : [{ trace, place, index, pixel }]
  })
  const ranked = hits.toSorted((a, b) => apart(a.pixel, pointer) - apart(b.pixel, pointer)).slice(0, MOST_ROWS)
  const nearest = ranked.at(0)
  const x = nearest ? nearest.trace.x[nearest.index] : atX
  const level = (value: number): string => formatOn(frame.y, value, chart.y)
  const bands = (chart.bands ?? []).flatMap(({ label, x: along, low, high }) => {
    const index = nearestIndex(along.length, (i) => offset(along[i]))
    return Number.isFinite(low[index] + high[index])
      ? [{ label, value: `${level(low[index])} to ${level(high[index])}` }]
      : []
  })
  const rows = hits
    .filter((hit) => ranked.includes(hit))
    .map(({ trace, place, index, pixel }) => ({
      label: trace.label || chart.y.label,
      value: level(trace.y[index]),
      place,
      pixel,
    }))
  return {
    heading: `${chart.x.label || 'x'} = ${formatOn(frame.x, x, polar ? { ...chart.x, unit: '°' } : chart.x)}`,
    rows: nearest ? [...rows, ...bands] : [{ label: 'At the cursor', value: level(atY) }],
    line: [frame.toPixel(x, frame.y.min), frame.toPixel(x, frame.y.max)],
    nearest: nearest && { trace: nearest.place, index: nearest.index },
  }
}

function directionRows({ facing }: MapChart, u: number, v: number): Reading['rows'] {
  const towards = facing && towardsUv(facing, u, v)
  if (!towards) return []
  const { theta, phi } = directionOf(towards)
  return [
    { label: 'Direction', value: `θ ${fixed(toDegrees(theta), 1)}°, φ ${fixed((toDegrees(phi) + 360) % 360, 1)}°` },
  ]
}

function readMap(chart: MapChart, frame: Frame, pointer: Point): Reading {
  const { x, y, value, columns, rows, values, cells } = chart
  const [atX, atY] = frame.toData(...pointer)
  const cell = (at: number, { min, max }: Scale, count: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor(((at - min) / (max - min)) * count)))
  const [column, row] = [cell(atX, frame.x, columns), cell(atY, frame.y, rows)]
  const level = values[row * columns + column]
  const place = (axis: MapChart['x'], at: number, index: number): string =>
    `${axis.label.split(' = ')[0]} = ${cells ? Math.ceil(axis.min) + index : formatOn(axis, at, axis)}`
  return {
    heading: `${place(x, atX, column)}, ${place(y, atY, row)}`,
    rows: Number.isFinite(level)
      ? [
          { label: value.label, value: formatOn(value, level, value), pixel: pointer },
          ...directionRows(chart, atX, atY),
        ]
      : [],
  }
}

function readSmith({ traces, referenceOhms }: SmithChart, frame: Frame, pointer: Point): Reading {
  const points = traces.map(({ x, y }) => {
    const index = nearestIndex(x.length, (i) => apart(frame.toPixel(x[i], y[i]), pointer))
    return { index, pixel: frame.toPixel(x[index], y[index]) }
  })
  const place = nearestIndex(points.length, (i) => apart(points[i].pixel, pointer))
  const caught = place >= 0 && apart(points[place].pixel, pointer) <= REACH_PIXELS
  const pixel = caught ? points[place].pixel : pointer
  const reflection = frame.toData(...pixel)
  const [resistance, reactance] = impedanceOf(reflection, referenceOhms)
  const impedance = `${fixed(resistance, 1)} ${reactance < 0 ? '−' : '+'} j${fixed(Math.abs(reactance), 1)} Ω`
  return {
    heading: caught ? `${traces[place].label}, point ${points[place].index + 1}` : 'At the cursor',
    rows: [
      { label: 'Impedance', value: Number.isFinite(resistance) ? impedance : 'open circuit', pixel },
      { label: 'Reflection', value: `${fixed(amplitudeToDb(Math.hypot(...reflection)), 2)} dB` },
    ],
    nearest: caught ? { trace: place, index: points[place].index } : undefined,
  }
}

export function readAt(chart: Chart, frame: Frame, pointer: Point): Reading {
  if (chart.kind === 'map') return readMap(chart, frame, pointer)
  return chart.kind === 'smith' ? readSmith(chart, frame, pointer) : readLines(chart, frame, pointer)
}
