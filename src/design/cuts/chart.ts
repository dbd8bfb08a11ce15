// The cuts as a chart, with the pinned and measured traces beside them.
import { FLOOR_DB } from '../../engine/units'
import type { Axis, LineChart, Trace } from '../charts'
import type { Solved } from '../stages'
import type { SampledCut } from './compute'
import { pinNumber } from './edits'
import { isLevel, type Measure, NOISE_DBI, ORTHOGONAL, peakOf, QUANTITY_LABELS, type Samples } from './quantities'
import { subtitleOf, valueAxis, valuesOf } from './quantities'
import type { Cuts, Measured, Sweep } from './schema'

export const HALF_POWER_DB = 10 * Math.log10(2)
/** Keeps a level line at a round value, such as an isotropic element's, off the edge of the scale. */
const HEADROOM_DB = 0.1
const USUAL_AXIAL_RATIO_DB = 3
const ANGLE_NAMES = { theta: 'θ', phi: 'φ', across: 'offset from peak' }
/** A cut across the beam peaks at 0° wherever the beam is. Drawn boldly, it would be taken for a second beam. */
const ACROSS_WIDTH = 0.8
const NORMALISED = { dbi: '', first: 'relative to the first trace', each: 'each trace relative to its peak' }

export function angleAxis(cuts: { sweep: Sweep; anglesDeg: ArrayLike<number> }[]): Axis & { min: number; max: number } {
  const ends = cuts.length
    ? cuts.flatMap(({ anglesDeg }) => [anglesDeg[0], anglesDeg[anglesDeg.length - 1]])
    : [-180, 180]
  const label = [...new Set(cuts.map(({ sweep }) => ANGLE_NAMES[sweep]))].join(' or ') || 'Angle'
  return { label, unit: '°', min: Math.min(...ends), max: Math.max(...ends) }
}

/** A measurement's angles, moved by whole turns to lie about the middle of the chart, and put in order. */
function alignedTo({ min, max }: { min: number; max: number }, measured: Measured): Pick<Trace, 'x' | 'y'> {
  const start = (min + max) / 2 - 180
  const points = measured.anglesDeg
    .map((given, i) => {
      const angle = given + measured.shiftDeg
      const turns = angle >= start && angle <= start + 360 ? 0 : Math.floor((angle - start) / 360)
      return [angle - 360 * turns, measured.levelsDb[i]]
    })
    .sort(([a], [b]) => a - b)
  return { x: Float64Array.from(points, ([angle]) => angle), y: Float64Array.from(points, ([, level]) => level) }
}

interface Curve {
  trace: Trace
  /** The level in dBi that is 0 dB when it is normalised to itself. */
  peakDb: number
  /** For the orthogonal polarisation, which is never the first trace. */
  secondary?: boolean
}

/** A cross-polar trace is measured against its co-polar peak, and a pair of polarisations against the higher one. */
function curvesOf(samples: Samples, pen: Omit<Trace, 'y'>, measure: Measure, withOrthogonal: boolean): Curve[] {
  const y = valuesOf(samples, measure)
  const other = ORTHOGONAL[measure.quantity]
  if (!other || !(withOrthogonal || measure.quantity === 'cross')) return [{ trace: { ...pen, y }, peakDb: peakOf(y) }]
  const otherY = valuesOf(samples, { ...measure, quantity: other })
  const peakDb = Math.max(peakOf(y), peakOf(otherY))
  const group = QUANTITY_LABELS[other]
  const orthogonal: Trace = {
    ...pen,
    y: otherY,
    label: `${pen.label}, ${group}`,
    group,
    dash: 'dotted',
    width: undefined,
  }
  return [{ trace: { ...pen, y }, peakDb }, ...(withOrthogonal ? [{ trace: orthogonal, peakDb, secondary: true }] : [])]
}

const shifted = (trace: Trace, byDb: number): Trace =>
  byDb === 0 ? trace : { ...trace, y: trace.y.map((level) => (level <= FLOOR_DB ? level : level + byDb)) }

/** The place in the palette of each pinned trace, and after those of each measured one. */
export const keptColour = ({ list }: Cuts, index: number): number => list.length + index

/** Draws any sampled cuts as the design's settings ask. The first of the chart's traces are the cuts, in order. */
export function cutChart(
  solved: Solved,
  cuts: (SampledCut & Partial<Trace>)[],
  measure: Measure,
  title: string,
): LineChart {
  const settings = solved.design.views.cuts
  const { normalise, pinned, measured, withOrthogonal } = settings
  const level = isLevel(measure.quantity)
  const x = angleAxis([...cuts, ...pinned])
  const widthOf = (sweep: Sweep): number | undefined =>
    sweep === 'across' && cuts.length > 1 ? ACROSS_WIDTH : undefined
  const live = cuts.flatMap((cut, place) =>
    curvesOf(
      cut,
      { label: cut.label, x: cut.anglesDeg, colour: cut.colour ?? place, dash: cut.dash, width: widthOf(cut.sweep) },
      measure,
      withOrthogonal,
    ),
  )
  const kept = pinned.flatMap(({ label, sweep, anglesDeg, phiDeg, field, coAngleDeg }, index) => {
    const number = pinNumber(label)
    const pen = {
      label,
      x: anglesDeg,
      colour: keptColour(settings, index),
      dash: 'dashed',
      width: widthOf(sweep),
      group: number && `Pin ${number}`,
    } as const
    const own = { ...measure, coAngleDeg: settings.coAngleDeg ?? coAngleDeg }
    return curvesOf({ field: Float64Array.from(field), phiDeg }, pen, own, false)
  })
  // A cut that holds only rounding noise must not be raised to 0 dB.
  const { directivityDbi } = solved.analysis.figures
  const firstDb = [...live, ...kept].find(({ peakDb }) => peakDb > NOISE_DBI)?.peakDb ?? directivityDbi
  const laid = (level ? measured : []).map((entry, index): Curve => {
    const trace = {
      label: entry.label,
      colour: keptColour(settings, pinned.length + index),
      width: 1.2,
      ...alignedTo(x, entry),
    }
    const ownDb = peakOf(trace.y)
    const peakDb = entry.absolute ? ownDb : firstDb
    return { trace: shifted(trace, peakDb - ownDb + entry.shiftDb), peakDb }
  })

  const zeroOf = (peakDb: number): number =>
    !level || normalise === 'dbi' ? 0 : normalise === 'each' && peakDb > NOISE_DBI ? peakDb : firstDb
  const curves = [
    ...live.filter((curve) => !curve.secondary),
    ...live.filter((curve) => curve.secondary),
    ...kept,
    ...laid,
  ]
  const traces = curves.map(({ trace, peakDb }) => shifted(trace, -zeroOf(peakDb)))
  const highest = Math.max(normalise === 'dbi' ? directivityDbi + HEADROOM_DB : 0, ...traces.map(({ y }) => peakOf(y)))
  const y = valueAxis(measure, settings, highest)
  const marks = level
    ? [{ y: firstDb - zeroOf(firstDb) - HALF_POWER_DB, label: '−3 dB' }]
    : measure.quantity === 'axialRatio'
      ? [{ y: USUAL_AXIAL_RATIO_DB, label: '3 dB' }]
      : []
  const subtitle = subtitleOf(solved, measure, level ? NORMALISED[normalise] : '')
  const posts = cuts.flatMap(({ nullsDeg, colour }, place) =>
    nullsDeg
      .filter((angle) => angle >= x.min && angle <= x.max)
      .map((angle) => ({ x: angle, label: 'null', colour: colour ?? place })),
  )
  const chart: LineChart = { kind: 'cartesian', title, subtitle, x, y, traces, marks, posts }
  const blank =
    cuts.length > 0 && !traces.some((trace) => trace.y.some((value) => value >= y.min && value <= y.max + HEADROOM_DB))
  const why = measure.quantity === 'axialRatio' ? 'Linear polarisation: off the scale' : 'Nothing within the scale'
  return blank ? { ...chart, notes: [{ text: why, x: 0.2, y: 0.6, frame: 'screen' }] } : chart
}

/** The same chart in polar form: half a disc if all its angles fit one. */
export function asPolar(chart: LineChart): LineChart {
  const { min = -180, max = 180 } = chart.x
  const upperHalf = min >= -90 && max <= 90
  // Measurements may go on round the back, where half a disc has no room.
  const clipped = (trace: Trace): Trace =>
    trace.x.some((angle) => Math.abs(angle) > 90)
      ? { ...trace, y: trace.y.map((value, i) => (Math.abs(trace.x[i]) > 90 ? NaN : value)) }
      : trace
  return {
    ...chart,
    kind: 'polar',
    title: `${chart.title}, polar`,
    upperHalf,
    traces: upperHalf ? chart.traces.map(clipped) : chart.traces,
  }
}
