// Where a chart's data lands, in pixels. The page and the exports share these, so they cannot disagree.
import type { Chart, LineChart, MapChart } from '../../design/charts'
import { clamp, toDegrees, toRadians } from '../../engine/units'
import { formatTick, type Scale, scaleOf, seriesOf } from './scales'

export type Point = [x: number, y: number]

export interface Box {
  left: number
  top: number
  width: number
  height: number
}

export interface Frame {
  /** The plot itself, without its labels. */
  box: Box
  x: Scale
  y: Scale
  toPixel(x: number, y: number): Point
  toData(left: number, top: number): Point
}

export interface RoundFrame extends Frame {
  centre: Point
  radius: number
}

/** Room for a map's colour bar with its numbers and title, in lines of text. */
const COLOUR_BAR_EMS = 7
/** Viewers lose precision on points further off the page than this. */
const FAR_PIXELS = 1e6

/** Text cannot be measured without a page, so this errs on the wide side. */
export const textWidth = (text: string, fontSize: number): number => 0.57 * fontSize * text.length

/** The width of a scale's longest number. Digits are wider than the average letter. */
export const numbersWidth = ({ ticks }: Scale, em: number): number =>
  Math.max(em, ...ticks.map((tick) => 0.65 * em * formatTick(tick).length))

function linearFrame(box: Box, x: Scale, y: Scale): Frame {
  const [perX, perY] = [box.width / (x.max - x.min), box.height / (y.max - y.min)]
  const near = (pixel: number): number => clamp(pixel, -FAR_PIXELS, FAR_PIXELS)
  return {
    box,
    x,
    y,
    toPixel: (atX, atY) => [near(box.left + (atX - x.min) * perX), near(box.top + (y.max - atY) * perY)],
    toData: (left, top) => [x.min + (left - box.left) / perX, y.max - (top - box.top) / perY],
  }
}

function shrinkToRatio(box: Box, ratio: number): Box {
  const width = Math.min(box.width, box.height * ratio)
  const height = width / ratio
  return { left: box.left + (box.width - width) / 2, top: box.top + (box.height - height) / 2, width, height }
}

export function cartesianFrame(chart: LineChart | MapChart, area: Box, em: number): Frame {
  const data = chart.kind === 'map' ? { traces: [] } : chart
  const settled = (axis: 'x' | 'y', tickCount: number): Scale => {
    const scale = scaleOf(chart[axis], seriesOf(data, axis), tickCount)
    return chart.kind === 'map' && chart.cells ? { ...scale, ticks: scale.ticks.filter(Number.isInteger) } : scale
  }
  const height = Math.max(em, area.height - 4 * em)
  const y = settled('y', Math.min(10, height / (2.8 * em)))
  const left = 2.4 * em + numbersWidth(y, em)
  const width = Math.max(em, area.width - left - (chart.kind === 'map' ? COLOUR_BAR_EMS : 1.4) * em)
  const across = chart.square ? Math.min(width, 1.5 * height) : width
  const usual = settled('x', Math.min(11, across / (4.2 * em)))
  const pitch = numbersWidth(usual, em) + 0.5 * em
  // A step is rounded, which may give half as many ticks again as were asked for.
  const x = pitch * (usual.ticks.length - 1) > across ? settled('x', across / (1.5 * pitch)) : usual
  const box = { left: area.left + left, top: area.top + 0.7 * em, width, height }
  return linearFrame(chart.square ? shrinkToRatio(box, (x.max - x.min) / (y.max - y.min)) : box, x, y)
}

function disc(area: Box, em: number, half: boolean): Pick<RoundFrame, 'box' | 'centre' | 'radius'> {
  const room = half ? area.height - 3.8 * em : area.height / 2 - 1.9 * em
  const radius = Math.max(em, Math.min(area.width / 2 - 3.2 * em, room))
  const centre: Point = [area.left + area.width / 2, area.top + (area.height + (half ? radius : 0)) / 2]
  const box = { left: centre[0] - radius, top: centre[1] - radius, width: 2 * radius, height: (half ? 1 : 2) * radius }
  return { box, centre, radius }
}

/** 0° is at the top and angles run clockwise. Levels outside the scale stay at the centre or on the rim. */
export function polarFrame(chart: LineChart, area: Box, em: number): RoundFrame {
  const { box, centre, radius } = disc(area, em, chart.upperHalf ?? false)
  const y = scaleOf(chart.y, seriesOf(chart, 'y'), Math.min(8, radius / (2.6 * em)))
  const signed = (chart.x.min ?? 0) < 0 || seriesOf(chart, 'x').some((angles) => angles.some((angle) => angle < 0))
  const [min, max] = chart.upperHalf ? [-90, 90] : signed ? [-180, 180] : [0, 360]
  const step = radius > 16 * em ? 15 : 30
  const angles = Array.from({ length: (max - min) / step + 1 }, (_, i) => min + i * step)
  return {
    box,
    centre,
    radius,
    x: { min, max, ticks: angles.filter((angle) => angle !== -180 && angle !== 360) },
    y,
    toPixel(angleDeg, level) {
      const distance = radius * clamp((level - y.min) / (y.max - y.min), 0, 1)
      const angle = toRadians(angleDeg)
      return [centre[0] + distance * Math.sin(angle), centre[1] - distance * Math.cos(angle)]
    },
    toData(left, top) {
      const [right, up] = [left - centre[0], centre[1] - top]
      const angleDeg = toDegrees(Math.atan2(right, up))
      const level = y.min + (Math.hypot(right, up) / radius) * (y.max - y.min)
      return [angleDeg < 0 && min === 0 ? angleDeg + 360 : angleDeg, level]
    },
  }
}

export function smithFrame(area: Box, em: number): RoundFrame {
  const round = disc(area, em, false)
  const unit = { min: -1, max: 1, ticks: [] }
  return { ...round, ...linearFrame(round.box, unit, unit) }
}

/** What a point of a Smith chart stands for: Z = Z₀ (1 + Γ)/(1 − Γ), as resistance and reactance. */
export function impedanceOf([re, im]: Point, referenceOhms: number): Point {
  const scale = referenceOhms / ((1 - re) ** 2 + im ** 2)
  return [scale * (1 - re ** 2 - im ** 2), scale * 2 * im]
}

/** The frame of any chart drawn in `area` with text `em` pixels high. */
export function frameOf(chart: Chart, area: Box, em: number): Frame {
  if (chart.kind === 'smith') return smithFrame(area, em)
  return chart.kind === 'polar' ? polarFrame(chart, area, em) : cartesianFrame(chart, area, em)
}
