import type { Chart, Trace } from '../../../design/charts'
import { INKS, traceColour } from '../colours'
import { type Point, textWidth } from '../frames'
import { label, type Look, rectangle, type Shape, shape } from './shapes'
import { BAND_OPACITY, drawPixels, type Pen } from './traces'

export const SWATCH_EMS = 1.7
const ROW_EMS = 1.6
const GAP_EMS = 1.2
const MAX_ENTRIES = 32

export interface Swatch {
  pen: Pen
  place: number
  band?: boolean
}

export type LegendEntry = Swatch & { label: string; group?: string }

/** As a cut that runs along a null is. Its entry would otherwise name a line that is nowhere to be seen. */
function isBelowScale({ y }: Trace, chart: Chart): boolean {
  const floor = chart.kind === 'cartesian' || chart.kind === 'polar' ? chart.y.min : undefined
  return floor !== undefined && y.length > 0 && y.every((value) => value < floor)
}

export function legendEntries(chart: Chart): LegendEntry[] {
  const traces = (chart.traces ?? []).map((pen, place) => ({
    label: pen.unlisted ? '' : pen.label + (pen.label && isBelowScale(pen, chart) ? ' (off scale)' : ''),
    group: pen.group,
    pen,
    place,
  }))
  const bands = ('bands' in chart && chart.bands) || []
  return [...traces, ...bands.map((pen, place) => ({ label: pen.label, pen, place, band: true }))].filter(
    (entry) => entry.label,
  )
}

/** A sample of a line or band, starting at the point. */
export function drawSwatch({ pen, place, band }: Swatch, [x, y]: Point, look: Look): Shape {
  const width = SWATCH_EMS * look.em
  if (band) {
    const box = { left: x, top: y - 0.4 * look.em, width, height: 0.8 * look.em }
    return rectangle(box, { fill: traceColour(pen.colour, place, look.theme), 'fill-opacity': 1.4 * BAND_OPACITY })
  }
  const stroke = drawPixels(
    [
      [x + 1, y],
      [x + width - 1, y],
    ],
    { ...pen, marker: false },
    place,
    look,
  )
  const dot = drawPixels([[x + width / 2, y]], pen, place, look)
  const parts = pen.dash === 'none' ? [dot] : pen.marker ? [stroke, dot] : [stroke]
  return shape(
    'g',
    {},
    parts.map((part) => shape('g', { ...part.attributes, class: 'swatch' }, part.children)),
  )
}

/** Shortens text to fit a width. */
export function fitText(text: string, width: number, fontSize: number): string {
  const characters = Array.from(text)
  const room = Math.floor(width / textWidth('x', fontSize))
  return characters.length <= room ? text : `${characters.slice(0, room - 1).join('')}…`
}

/** The legend in centred rows, drawn from y = 0 across `width`. */
export function drawLegend(chart: Chart, width: number, look: Look): { shapes: Shape[]; height: number } {
  const { em, theme } = look
  const entries = legendEntries(chart)
  const indent = (SWATCH_EMS + 0.5) * em
  const rows: { used: number; items: { entry: LegendEntry; text: string; at: number }[] }[] = []
  for (const entry of entries.slice(0, MAX_ENTRIES)) {
    const text = fitText(entry.label, width - indent - GAP_EMS * em, em)
    const length = indent + textWidth(text, em) + GAP_EMS * em
    if (!rows.length || rows[rows.length - 1].used + length > width) rows.push({ used: 0, items: [] })
    const row = rows[rows.length - 1]
    row.items.push({ entry, text, at: row.used })
    row.used += length
  }
  const middleOf = (row: number): number => (row + 0.5) * ROW_EMS * em
  const fill = INKS[theme].text
  const shapes = rows.flatMap(({ used, items }, row) =>
    items.flatMap(({ entry, text, at }) => {
      const x = (width - used + GAP_EMS * em) / 2 + at
      return [drawSwatch(entry, [x, middleOf(row)], look), label(text, [x + indent, middleOf(row)], 'start', { fill })]
    }),
  )
  const more = entries.length - MAX_ENTRIES
  if (more > 0) shapes.push(label(`and ${more} more`, [width / 2, middleOf(rows.length)], 'middle', { fill }))
  return { shapes, height: (rows.length + (more > 0 ? 1 : 0)) * ROW_EMS * em }
}
