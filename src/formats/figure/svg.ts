import type { Chart } from '../../design/charts'
import { INKS, type Theme } from './colours'
import { drawCartesian } from './drawing/cartesian'
import { drawLegend, fitText } from './drawing/legend'
import { drawMap } from './drawing/map'
import { drawPolar } from './drawing/polar'
import { label, type Look, rectangle, type Shape, shape, toMarkup } from './drawing/shapes'
import { drawSmith } from './drawing/smith'
import { type Box, textWidth } from './frames'

export interface SvgOptions {
  /** In pixels. The default is 880. */
  width?: number
  /** By default it suits the kind of chart and grows with the legend. */
  height?: number
  /** The default is `light`, on white. */
  theme?: Theme
}

const FONTS = "Inter, 'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif"
const WIDTH = 880
const EM = 14
const MARGIN = 22

/** A chart's plot with its axes, in `area`. */
export function drawPlot(chart: Chart, area: Box, look: Look): Shape[] {
  if (chart.kind === 'map') return drawMap(chart, area, look)
  if (chart.kind === 'smith') return drawSmith(chart, area, look)
  return chart.kind === 'polar' ? drawPolar(chart, area, look) : drawCartesian(chart, area, look)
}

/** The height of the plot over its width. */
function proportionOf(chart: Chart): number {
  if (chart.kind === 'polar') return chart.upperHalf ? 0.52 : 0.76
  return chart.kind === 'smith' || chart.square ? 0.76 : 0.54
}

/** A line of the heading. Long text gets smaller before it gets cut. */
function heading(text: string, top: number, width: number, size: number, ink: Shape['attributes']): Shape {
  const fitted = Math.max(0.8 * EM, Math.min(size, width / textWidth(text, 1)))
  return label(fitText(text, width + fitted, fitted), [MARGIN, top], 'start', { 'font-size': fitted, ...ink })
}

/** A whole SVG document with the chart's title, conditions, axes and legend. It refers to nothing outside itself. */
export function chartToSvg(chart: Chart, { width = WIDTH, height, theme = 'light' }: SvgOptions = {}): string {
  const { paper, text, faintText } = INKS[theme]
  const look = { theme, em: EM }
  const inner = width - 2 * MARGIN
  const legend = drawLegend(chart, inner, look)
  const top = MARGIN + (chart.subtitle ? 3.9 : 2.4) * EM
  const below = legend.height + (legend.height ? 0.5 * EM : 0) + 0.7 * MARGIN
  const total = height ?? Math.round(top + proportionOf(chart) * inner + below)
  const area = { left: MARGIN, top, width: inner, height: total - top - below }
  const page = { xmlns: 'http://www.w3.org/2000/svg', width, height: total, viewBox: `0 0 ${width} ${total}` }
  return toMarkup(
    shape('svg', { ...page, role: 'img', 'font-family': FONTS, 'font-size': EM }, [
      shape('title', {}, [chart.title]),
      rectangle({ left: 0, top: 0, width, height: total }, { fill: paper }),
      heading(chart.title, MARGIN + 0.7 * EM, inner, 1.4 * EM, { fill: text, 'font-weight': 600 }),
      ...(chart.subtitle ? [heading(chart.subtitle, MARGIN + 2.4 * EM, inner, EM, { fill: faintText })] : []),
      ...drawPlot(chart, area, look),
      shape('g', { transform: `translate(${MARGIN} ${top + area.height + 0.5 * EM})` }, legend.shapes),
    ]),
  )
}
