// The colour bars and the legend.
import { ticks } from 'd3-array'
import { clamp } from '../../../engine/units'
import { cssColour } from '../../../formats/figure/colours'
import { formatTick } from '../../../formats/figure/scales'
import type { ColourScale } from '../stage/colourScale'
import type { Pixel } from '../stage/projection'
import { polyline, text, type Mark } from './marks'

const BAR_WIDTH = 10
const BAR_HEIGHT = { min: 40, max: 240 }
const BAR_GAP = 34
const TITLE_ROOM = 110
const STOPS = 128
const TICK_SPACING_PX = 38
const ROW_HEIGHT = 17
const MOST_LEGEND_ROWS = 12

/** The room that the bars take, title and numbers included. */
export const COLOUR_BAR_ROOM = 76

const DASHES = { solid: undefined, dashed: [6, 4], dotted: [1.5, 3], none: [0, 6, 4, 6] }

/** As many bars as fit one above another, centred between `top` and `bottom`, in the room that ends at `right`. */
export function colourBarMarks(all: ColourScale[], right: number, top: number, bottom: number): Mark[] {
  const scales = all.slice(0, Math.max(1, Math.floor((bottom - top + BAR_GAP) / TITLE_ROOM)))
  const pitch = (bottom - top + BAR_GAP) / scales.length
  const height = clamp(pitch - BAR_GAP, BAR_HEIGHT.min, BAR_HEIGHT.max)
  const first = (top + bottom + BAR_GAP - scales.length * (height + BAR_GAP)) / 2
  return scales.flatMap((scale, n) =>
    bar(scale, [right - COLOUR_BAR_ROOM + 24, first + n * (height + BAR_GAP)], height),
  )
}

function bar({ label, min, max, ramp, numbers }: ColourScale, [x, y]: Pixel, height: number): Mark[] {
  const heightOf = (value: number): number => y + height * (max > min ? (max - value) / (max - min) : 0.5)
  const values = numbers ?? ticks(min, max, Math.max(2, height / TICK_SPACING_PX))
  const stops = Array.from({ length: STOPS + 1 }, (_, n) => cssColour(ramp(n / STOPS)))
  const tick = (value: number): string =>
    polyline([
      [x + BAR_WIDTH, heightOf(value)],
      [x + BAR_WIDTH + 3, heightOf(value)],
    ])
  return [
    { kind: 'ramp', at: [x, y], width: BAR_WIDTH, height, stops },
    { kind: 'path', path: values.map(tick).join(''), ink: 'faintText', width: 1 },
    text([x - 11, y + height / 2], label, { ink: 'text', upright: true }),
    ...values.map((value) => text([x + BAR_WIDTH + 6, heightOf(value)], formatTick(value), { anchor: 'start' })),
  ]
}

export interface LegendEntry {
  label: string
  colour: string
  dash?: keyof typeof DASHES
}

/** Rows that end at `bottom`. */
export function legendMarks(entries: LegendEntry[], left: number, bottom: number): Mark[] {
  const rows = entries.slice(0, MOST_LEGEND_ROWS)
  return rows.flatMap(({ label, colour, dash = 'solid' }, n): Mark[] => {
    const y = bottom - (rows.length - 1 - n) * ROW_HEIGHT
    return [
      { kind: 'path', path: `M${left} ${y}h16`, ink: colour, width: 2, dash: DASHES[dash] },
      text([left + 22, y], label, { anchor: 'start' }),
    ]
  })
}
