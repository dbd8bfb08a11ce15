// Flat drawing over and under the WebGL picture, as data: the page shows it as SVG, and an export paints it.
import type { Inks } from '../../../formats/figure/colours'
import type { Pixel } from '../stage/projection'

/** A CSS colour, or one of the inks that a theme supplies. */
type Ink = keyof Inks | (string & {})

export interface TextMark {
  kind: 'text'
  at: Pixel
  text: string
  ink: Ink
  size: number
  anchor: 'start' | 'middle' | 'end'
  bold?: boolean
  /** Turned to read upwards. */
  upright?: boolean
}

interface PathMark {
  kind: 'path'
  /** SVG path data. */
  path: string
  ink: Ink
  width: number
  dash?: number[]
}

/** A rectangle filled with even colour stops, from the bottom up. */
export interface RampMark {
  kind: 'ramp'
  at: Pixel
  width: number
  height: number
  stops: string[]
}

export type Mark = TextMark | PathMark | RampMark

/** Text has an outline in the paper's colour, so that it can be read over anything. */
export const HALO_WIDTH = 3

/** A digit's width as a share of the font size, for making room without measuring. */
export const CHARACTER_WIDTH = 0.6

export const colourOf = (ink: Ink, inks: Inks): string => (Object.hasOwn(inks, ink) ? inks[ink as keyof Inks] : ink)

export function text(at: Pixel, content: string, look: Partial<TextMark> = {}): TextMark {
  return { kind: 'text', at, text: content, ink: 'faintText', size: 11, anchor: 'middle', ...look }
}

export const polyline = (pixels: Pixel[]): string =>
  `M${pixels.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`
