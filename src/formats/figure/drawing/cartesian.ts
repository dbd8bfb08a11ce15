import type { LineChart, MapChart } from '../../../design/charts'
import { INKS } from '../colours'
import { type Box, cartesianFrame, type Frame, numbersWidth } from '../frames'
import { axisTitle, formatTick } from '../scales'
import { drawMarks, drawNotes } from './annotations'
import { clipped, label, line, type Look, rectangle, type Shape, uprightLabel } from './shapes'
import { drawBands, drawTraces } from './traces'

/** The box round the plot, and the title of each axis. */
export function drawAxisTitles(chart: LineChart | MapChart, { box, y }: Frame, { theme, em }: Look): Shape[] {
  const { text, axis } = INKS[theme]
  const numbers = numbersWidth(y, em)
  return [
    rectangle(box, { fill: 'none', stroke: axis }),
    label(axisTitle(chart.x), [box.left + box.width / 2, box.top + box.height + 2.55 * em], 'middle', { fill: text }),
    uprightLabel(axisTitle(chart.y), [box.left - numbers - 1.5 * em, box.top + box.height / 2], text),
  ]
}

export function drawTickLabels({ box, x, y, toPixel }: Frame, { theme, em }: Look): Shape[] {
  const ink = { fill: INKS[theme].faintText }
  const below = box.top + box.height + 1.1 * em
  return [
    ...x.ticks.map((tick) => label(formatTick(tick), [toPixel(tick, y.min)[0], below], 'middle', ink)),
    ...y.ticks.map((tick) => label(formatTick(tick), [box.left - 0.5 * em, toPixel(x.min, tick)[1]], 'end', ink)),
  ]
}

export function drawGrid({ x, y, toPixel }: Frame, { theme }: Look): Shape[] {
  const ink = { stroke: INKS[theme].grid }
  return [
    ...x.ticks.map((tick) => line(toPixel(tick, y.min), toPixel(tick, y.max), ink)),
    ...y.ticks.map((tick) => line(toPixel(x.min, tick), toPixel(x.max, tick), ink)),
  ]
}

/** The plot's box with room above and beside it for the thickness of a line that runs along its edge. */
export function withBleed({ left, top, width, height }: Box): Box {
  return { left: left - 1, top: top - 2, width: width + 2, height: height + 2 }
}

export function drawCartesian(chart: LineChart, area: Box, look: Look): Shape[] {
  const frame = cartesianFrame(chart, area, look.em)
  return [
    ...drawGrid(frame, look),
    ...drawTickLabels(frame, look),
    ...drawAxisTitles(chart, frame, look),
    clipped(withBleed(frame.box), [
      ...drawBands(chart.bands ?? [], frame, look),
      ...drawTraces(chart.traces, frame, look),
    ]),
    ...drawMarks(chart, frame, look),
    ...drawNotes(chart, frame, area, look),
  ]
}
