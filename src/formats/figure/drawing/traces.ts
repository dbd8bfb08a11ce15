import type { Band, Trace } from '../../../design/charts'
import { traceColour } from '../colours'
import type { Frame, Point } from '../frames'
import { thinnedIndices } from '../thin'
import { type Look, pathPoint, type Shape, shape } from './shapes'

/** Finer than a pixel of the largest export. */
const RUNS = 2000
const LINE_EMS = 0.13
const MARKER_EMS = 0.5
export const BAND_OPACITY = 0.2

export type Pen = Pick<Trace, 'colour' | 'dash' | 'marker' | 'width'>

export interface Stroke {
  colour: string
  width: number
  dashes: string | undefined
}

export function strokeOf(pen: Pen, place: number, { theme, em }: Look): Stroke {
  const width = pen.width ?? LINE_EMS * em
  const dashes = {
    dashed: `${0.5 * em} ${0.35 * em}`,
    dotted: `${0.6 * width} ${2.2 * width}`,
    solid: undefined,
    none: undefined,
  }
  return { colour: traceColour(pen.colour, place, theme), width, dashes: dashes[pen.dash ?? 'solid'] }
}

/** An open line through pixels, with its markers. A null lifts the pen. */
export function drawPixels(points: (Point | null)[], pen: Pen, place: number, look: Look): Shape {
  const { colour, width, dashes } = strokeOf(pen, place, look)
  const joined = points.map((point, i) => (point ? `${points[i - 1] ? 'L' : 'M'}${pathPoint(point)}` : ''))
  // A stroke of no length with round caps is a dot. A point without neighbours gets one, or it would not show.
  const dotted = (i: number): boolean => pen.marker || pen.dash === 'none' || (!points[i - 1] && !points[i + 1])
  const dots = points.map((point, i) => (point && dotted(i) ? `M${pathPoint(point)}h0` : '')).join('')
  const dotWidth = pen.marker || pen.dash === 'none' ? MARKER_EMS * look.em + width / 2 : 2 * width
  const stroke = { class: 'trace', fill: 'none', stroke: colour, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' }
  return shape('g', stroke, [
    ...(pen.dash === 'none'
      ? []
      : [shape('path', { d: joined.join(''), 'stroke-width': width, 'stroke-dasharray': dashes })]),
    ...(dots ? [shape('path', { d: dots, 'stroke-width': dotWidth })] : []),
  ])
}

function pixelsOf(x: Float64Array, y: Float64Array, frame: Frame, runs: number): (Point | null)[] {
  return thinnedIndices(x, y, runs).map((i) => (Number.isFinite(x[i] + y[i]) ? frame.toPixel(x[i], y[i]) : null))
}

export function drawTraces(traces: Trace[], frame: Frame, look: Look): Shape[] {
  return traces.map((trace, place) => {
    // Scattered points have no peaks to keep: each of them matters.
    const runs = trace.dash === 'none' ? Infinity : RUNS
    return drawPixels(pixelsOf(trace.x, trace.y, frame, runs), trace, place, look)
  })
}

export function drawBands(bands: Band[], frame: Frame, { theme }: Look): Shape[] {
  return bands.map(({ x, low, high, colour }, place) => {
    const outline = [...pixelsOf(x, high, frame, RUNS), ...pixelsOf(x, low, frame, RUNS).reverse()]
    const corners = outline.filter((point) => point !== null).map(pathPoint)
    const d = corners.length ? `M${corners.join('L')}Z` : ''
    return shape('path', { d, fill: traceColour(colour, place, theme), 'fill-opacity': BAND_OPACITY })
  })
}
