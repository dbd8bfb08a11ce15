import type { LineChart } from '../../../design/charts'
import { toRadians } from '../../../engine/units'
import { INKS } from '../colours'
import { type Box, type Point, polarFrame, type RoundFrame, textWidth } from '../frames'
import { axisTitle, formatTick } from '../scales'
import { drawMarks, drawNotes } from './annotations'
import { clipped, halo, label, line, type Look, type Shape, shape } from './shapes'
import { drawBands, drawTraces } from './traces'

function drawGrid(chart: LineChart, { box, centre, radius, x, y, toPixel }: RoundFrame, { theme }: Look): Shape[] {
  const { grid, axis } = INKS[theme]
  const ring = (r: number, stroke: string): Shape =>
    shape('circle', { cx: centre[0], cy: centre[1], r, fill: 'none', stroke })
  const rings = [...y.ticks.map((tick) => ring(centre[1] - toPixel(0, tick)[1], grid)), ring(radius, axis)]
  const bounds = { left: box.left - 1, top: box.top - 1, width: box.width + 2, height: box.height + 1 }
  return [
    ...x.ticks.map((tick) => line(centre, toPixel(tick, y.max), { stroke: grid })),
    ...(chart.upperHalf ? [clipped(bounds, rings)] : rings),
  ]
}

/** The angles round the rim, the levels along a radius, and what each of them is. */
export function drawPolarLabels(chart: LineChart, frame: RoundFrame, area: Box, { theme, em }: Look): Shape[] {
  const { centre, radius, box, x, y, toPixel } = frame
  const { faintText, text, paper, axis } = INKS[theme]
  const angles = x.ticks.map((tick) => {
    const [sin, cos] = [Math.sin(toRadians(tick)), Math.cos(toRadians(tick))]
    const at: Point = [centre[0] + (radius + 1.7 * em) * sin, centre[1] - (radius + em) * cos]
    return label(`${formatTick(tick)}°`, at, 'middle', { fill: faintText })
  })
  // The levels keep clear of the usual beam at the top: under a half disc, or along the lower radius of a whole one.
  const small = { fill: faintText, 'font-size': 0.9 * em, ...halo(paper) }
  const levels = y.ticks
    .filter((tick) => chart.upperHalf || tick > y.min)
    .map((tick) => {
      const distance = centre[1] - toPixel(0, tick)[1]
      return chart.upperHalf
        ? label(formatTick(tick), [centre[0] + distance, centre[1] + em], 'middle', small)
        : label(formatTick(tick), [centre[0] + 0.3 * em, centre[1] + distance - 0.6 * em], 'start', small)
    })
  const left = Math.max(area.left, box.left - 3 * em)
  /** Left of `end`, where the angles round the rim begin, as far as there is room. */
  const title = (words: string, end: number, top: number): Shape =>
    label(words, [Math.max(area.left, Math.min(left, end - textWidth(words, em))), top], 'start', { fill: text })
  const bottom = box.top + box.height + em
  return [
    ...(chart.upperHalf ? [line([box.left, centre[1]], [box.left + box.width, centre[1]], { stroke: axis })] : []),
    ...angles,
    ...levels,
    title(axisTitle(chart.x), centre[0] - 2 * em, box.top - em),
    chart.upperHalf
      ? label(axisTitle(chart.y), [box.left + 0.6 * em, bottom], 'start', { fill: text })
      : title(axisTitle(chart.y), centre[0] - radius / 2 - 2.5 * em, bottom + 0.3 * em),
  ]
}

export function drawPolar(chart: LineChart, area: Box, look: Look): Shape[] {
  const frame = polarFrame(chart, area, look.em)
  return [
    ...drawGrid(chart, frame, look),
    ...drawBands(chart.bands ?? [], frame, look),
    ...drawTraces(chart.traces, frame, look),
    ...drawMarks(chart, frame, look),
    ...drawPolarLabels(chart, frame, area, look),
    ...drawNotes(chart, frame, area, look),
  ]
}
