// How elements are coloured and labelled, in the editor and in script figures alike.
import { extent } from 'd3-array'
import type { ElementColumn } from '../../../design/stages'
import { fixed } from '../../../design/wording'
import type { ElementArray } from '../../../engine/array'
import { amplitudeToDb, toDegrees, wrapPhase } from '../../../engine/units'
import { cyclicColour } from '../../../formats/figure/colours'
import { axisTitle } from '../../../formats/figure/scales'
import { phaseScale, warmColour } from './colourScale'
import type { ShownElements } from './content'

export type Colouring = Pick<ShownElements, 'values' | 'colours' | 'uniform'>

/** The amplitude's scale spans what the weights do, within these limits and in steps of the smaller. */
const AMPLITUDE_SPAN_DB = { min: 10, max: 40 }
/** Keeps rounding from adding a step to a scale. */
const SLACK_DB = 1e-6
/** Steps of this share of the colour wheel keep any few neighbouring categories far apart. */
const GOLDEN_TURN = 0.381966
const MOST_NUMBERED_CATEGORIES = 6

function finiteRange(values: Float64Array): [number, number] {
  const [low = 0, high = 0] = extent(values.filter(Number.isFinite))
  return [low, high]
}

export function byAmplitude(amplitude: Float64Array): Colouring {
  const values = amplitude.map((value) => (value === 0 ? NaN : amplitudeToDb(Math.abs(value))))
  const [low, high] = finiteRange(values)
  const max = Math.ceil(high - SLACK_DB) + 0
  const { min: step, max: widest } = AMPLITUDE_SPAN_DB
  const span = Math.min(widest, step * Math.max(1, Math.ceil((max - low - SLACK_DB) / step)))
  const colours = { label: 'Element amplitude (dB)', min: max - span, max, ramp: warmColour }
  return { values, colours, uniform: high - low < SLACK_DB }
}

/** `sign` is −1 where a positive phase is shown for a lag. */
export function byPhase(phase: Float64Array, sign: 1 | -1): Colouring {
  return { values: phase.map((value) => toDegrees(wrapPhase(sign * value))), colours: phaseScale('Element phase (°)') }
}

/** A scale spans at least this share of its values, or it would colour rounding errors and need long numbers. */
const LEAST_SPAN = 0.2

function widened(min: number, max: number): { min: number; max: number } {
  const span = LEAST_SPAN * (Math.max(Math.abs(min), Math.abs(max)) || 1)
  const margin = Math.max(0, span - (max - min)) / 2
  return { min: min - margin, max: max + margin }
}

export function byColumn(column: ElementColumn): Colouring {
  const { values, scale } = column
  const label = axisTitle(column)
  if (scale === 'cyclic')
    return { values: values.map((value) => value - 360 * Math.round(value / 360)), colours: phaseScale(label) }
  const [min, max] = finiteRange(values)
  if (scale === 'sequential') return { values, colours: { label, ...widened(min, max), ramp: warmColour } }
  const count = max - min + 1
  const ramp = (share: number): ReturnType<typeof cyclicColour> =>
    cyclicColour(GOLDEN_TURN * Math.min(count - 1, Math.floor(share * count)))
  const stride = Math.ceil(count / MOST_NUMBERED_CATEGORIES)
  const numbers = Array.from({ length: Math.ceil(count / stride) }, (_, n) => min + n * stride)
  return { values, colours: { label, min: min - 0.5, max: max + 0.5, ramp, numbers } }
}

interface LabelParts {
  number: boolean
  amplitude: boolean
  phase: boolean
}

export function elementLabel(
  { amplitude, phase }: ElementArray,
  parts: LabelParts,
  sign: 1 | -1,
): (index: number) => string[] {
  return (n) =>
    [
      parts.number && String(n + 1),
      parts.amplitude && (amplitude[n] === 0 ? 'off' : `${fixed(amplitudeToDb(Math.abs(amplitude[n])), 1)} dB`),
      parts.phase && `${fixed(toDegrees(wrapPhase(sign * phase[n])), 0)}°`,
    ].filter((line) => line !== false)
}
