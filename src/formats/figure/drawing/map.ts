import type { MapChart } from '../../../design/charts'
import { cssColour, cyclicColour, INKS, levelColour, type Rgb } from '../colours'
import { type Box, cartesianFrame } from '../frames'
import { pngDataUrl } from '../png'
import { axisTitle, formatTick, scaleOf } from '../scales'
import { drawAxisTitles, drawTickLabels } from './cartesian'
import { clipped, label, type Look, rectangle, type Shape, shape, uprightLabel } from './shapes'
import { drawTraces } from './traces'

const BAR_SLICES = 96
const OPAQUE = 255

const colourMapOf = ({ cyclic }: MapChart): ((share: number) => Rgb) => (cyclic ? cyclicColour : levelColour)

// A map is drawn again whenever its panel changes size, and encoding it is most of that work.
const images = new WeakMap<MapChart, string>()

function imageOf(chart: MapChart): string {
  const known = images.get(chart)
  if (known) return known
  const { columns, rows, values, value } = chart
  const colourAt = colourMapOf(chart)
  const pixels = new Uint8Array(4 * columns * rows)
  values.forEach((level, cell) => {
    if (Number.isNaN(level)) return
    const at = 4 * ((rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns))
    pixels.set(colourAt((level - value.min) / (value.max - value.min)), at)
    pixels[at + 3] = OPAQUE
  })
  const image = pngDataUrl(pixels, columns, rows)
  images.set(chart, image)
  return image
}

function drawColourBar(chart: MapChart, plot: Box, { theme, em }: Look): Shape[] {
  const { axis, faintText, text } = INKS[theme]
  const bar = { left: plot.left + plot.width + 1.2 * em, top: plot.top, width: em, height: plot.height }
  const slices = Array.from({ length: BAR_SLICES }, (_, slice) => {
    // Each slice runs to the bottom and the next covers it, which leaves no seams.
    const offset = (slice / BAR_SLICES) * bar.height
    const fill = cssColour(colourMapOf(chart)(1 - (slice + 0.5) / BAR_SLICES))
    return rectangle({ ...bar, top: bar.top + offset, height: bar.height - offset }, { fill })
  })
  const { min, max, ticks } = scaleOf(chart.value, [], Math.min(8, bar.height / (3 * em)))
  const numbers = ticks.map((tick) => {
    const top = bar.top + (bar.height * (max - tick)) / (max - min)
    return label(formatTick(tick), [bar.left + 1.4 * em, top], 'start', { fill: faintText })
  })
  const title = uprightLabel(axisTitle(chart.value), [bar.left + 5 * em, bar.top + bar.height / 2], text)
  return [...slices, rectangle(bar, { fill: 'none', stroke: axis }), ...numbers, title]
}

export function drawMap(chart: MapChart, area: Box, look: Look): Shape[] {
  const frame = cartesianFrame(chart, area, look.em)
  const { left, top, width, height } = frame.box
  return [
    shape('image', {
      x: left,
      y: top,
      width,
      height,
      preserveAspectRatio: 'none',
      href: imageOf(chart),
      'image-rendering': chart.cells ? 'pixelated' : undefined,
    }),
    clipped(frame.box, drawTraces(chart.traces ?? [], frame, look)),
    ...drawTickLabels(frame, look),
    ...drawAxisTitles(chart, frame, look),
    ...drawColourBar(chart, frame.box, look),
  ]
}
