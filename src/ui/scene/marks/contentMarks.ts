import { traceColour, type Theme } from '../../../formats/figure/colours'
import type { Content } from '../stage/content'
import { toPixel, type Projection, type Viewport } from '../stage/projection'
import { elementLabelMarks } from './elementLabels'
import { axisLetters, graticuleMarks } from './graticule'
import { COLOUR_BAR_ROOM, colourBarMarks, legendMarks } from './keys'
import { text, type Mark } from './marks'

/** Room for the numbers and titles along the graticule's edges. */
const NUMBERS_ROOM = { side: 66, bottom: 46 }
const PADDING = 16

/** `top` is the room that a title or a toolbar takes. */
export function viewportFor(content: Content, width: number, height: number, top: number): Viewport {
  const side = content.graticule ? NUMBERS_ROOM.side : PADDING
  const bars = content.colourBars.length > 0 ? COLOUR_BAR_ROOM : 0
  const bottom = content.graticule ? NUMBERS_ROOM.bottom : PADDING
  return {
    width,
    height,
    margin: { left: side, right: Math.max(side, bars + Math.max(PADDING, side / 2)), top: top + PADDING, bottom },
  }
}

/** What is drawn under the solids, and over them. */
export function contentMarks(content: Content, projection: Projection): { under: Mark[]; over: Mark[] } {
  const { graticule, axes, elements, texts } = content
  const grid = graticule && graticuleMarks(graticule, projection)
  return {
    under: grid?.behind ?? [],
    over: [
      ...(grid?.inFront ?? []),
      ...(axes ? axisLetters(axes, projection) : []),
      ...(elements ? elementLabelMarks(elements, projection) : []),
      ...texts.map((each) => text(toPixel(projection, each.at), each.text, { ink: 'text', size: 12, anchor: 'start' })),
    ],
  }
}

export function keyMarks({ colourBars, lines }: Content, { width, height, margin }: Viewport, theme: Theme): Mark[] {
  const entries = lines.flatMap(({ line: { label, dash }, colour }, n) =>
    label ? [{ label, dash, colour: traceColour(colour, n, theme) }] : [],
  )
  return [
    ...colourBarMarks(colourBars, width, margin.top + PADDING / 2, height - 1.5 * PADDING),
    ...legendMarks(entries, PADDING, height - PADDING),
  ]
}
