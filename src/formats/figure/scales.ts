import { tickStep } from 'd3-array'
import type { Axis, LineChart } from '../../design/charts'

/** An axis with its ends and ticks settled. */
export interface Scale {
  min: number
  max: number
  ticks: number[]
}

const ANGLE_STEPS = [15, 30, 45, 60, 90, 180]
/** Slack, in steps, that lets an end which rounding has moved keep its tick. */
const ROUNDING = 1e-9
/** A span under this share of the values' size is rounding noise on a flat line. */
const FLAT = 1e-9

const isDegrees = ({ unit }: Axis): boolean => unit === '°' || unit === 'deg'

export const axisTitle = ({ label, unit }: Axis): string => (unit ? `${label} (${unit})`.trim() : label)

/** A number as a chart shows it: without rounding noise, and with a true minus sign. */
export function formatTick(value: number): string {
  const rounded = Number(value.toPrecision(10))
  const size = Math.abs(rounded)
  const text = size !== 0 && (size >= 1e7 || size < 1e-4) ? rounded.toExponential().replace('+', '') : String(rounded)
  return text.replaceAll('-', '−')
}

function extent(series: ArrayLike<number>[]): [number, number] {
  let [low, high] = [Infinity, -Infinity]
  for (const values of series) {
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) continue
      low = Math.min(low, values[i])
      high = Math.max(high, values[i])
    }
  }
  return low <= high ? [low, high] : [0, 1]
}

function stepFor(axis: Axis, span: number, tickCount: number): number {
  if (axis.step && axis.step > 0 && span / axis.step <= 2 * tickCount) return axis.step
  const plain = tickStep(0, span, tickCount)
  if (!isDegrees(axis) || plain <= 10) return plain
  return ANGLE_STEPS.find((step) => span / step <= 1.2 * tickCount) ?? plain
}

/** Settles an axis for about `tickCount` ticks. An end that it leaves open is the data's, rounded outwards. */
export function scaleOf(axis: Axis, series: ArrayLike<number>[], tickCount: number): Scale {
  const given = (end?: number): number | undefined => (Number.isFinite(end) ? end : undefined)
  let [fixedMin, fixedMax] = [given(axis.min), given(axis.max)]
  const [low, high] = extent(series)
  let [min, max] = [fixedMin ?? low, fixedMax ?? high]
  if (max - min <= FLAT * Math.abs(max)) {
    const margin = Math.abs(fixedMin ?? max) / 10 || 1
    if (fixedMin !== undefined && fixedMax === undefined) max = min + margin
    else if (fixedMax !== undefined && fixedMin === undefined) min = max - margin
    else
      [min, max, fixedMin, fixedMax] = [Math.min(min, max) - margin, Math.max(min, max) + margin, undefined, undefined]
  }
  const step = stepFor(axis, max - min, Math.max(2, tickCount))
  min = fixedMin ?? step * Math.floor(min / step + ROUNDING)
  max = fixedMax ?? step * Math.ceil(max / step - ROUNDING)
  const first = Math.ceil(min / step - ROUNDING)
  const count = Math.floor(max / step + ROUNDING) - first + 1
  return { min, max, ticks: Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(13))) }
}

/** Every list of x or of y that a chart draws. */
export function seriesOf({ traces, bands = [] }: Pick<LineChart, 'traces' | 'bands'>, axis: 'x' | 'y'): Float64Array[] {
  return [
    ...traces.map((trace) => trace[axis]),
    ...bands.flatMap((band) => (axis === 'x' ? [band.x] : [band.low, band.high])),
  ]
}
