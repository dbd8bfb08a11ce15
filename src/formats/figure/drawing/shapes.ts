// A drawing is a tree of SVG elements as plain data, which becomes markup for a file or React elements for the page.
// Text only ever enters it as a child or an attribute's value, so it stays text in both.
import type { Theme } from '../colours'
import type { Box, Point } from '../frames'

type Attributes = Record<string, string | number | undefined>

export interface Shape {
  tag: string
  attributes: Attributes
  children: (Shape | string)[]
}

export interface Look {
  theme: Theme
  /** The height of ordinary text in pixels. Margins are multiples of it. */
  em: number
}

export function shape(tag: string, attributes: Attributes, children: Shape['children'] = []): Shape {
  return { tag, attributes, children }
}

const rounded = (pixels: number): number => Math.round(pixels * 100) / 100

export const pathPoint = ([x, y]: Point): string => `${rounded(x)} ${rounded(y)}`

export function line(from: Point, to: Point, attributes: Attributes): Shape {
  return shape('path', { d: `M${pathPoint(from)}L${pathPoint(to)}`, ...attributes })
}

export function rectangle({ left, top, width, height }: Box, attributes: Attributes): Shape {
  return shape('rect', { x: left, y: top, width, height, ...attributes })
}

/** Text whose middle height is at the point. */
export function label(text: string, [x, y]: Point, anchor: 'start' | 'middle' | 'end', attributes: Attributes): Shape {
  return shape('text', { x, y, dy: '0.35em', 'text-anchor': anchor, ...attributes }, [text])
}

/** Text that reads upwards, centred on the point. */
export function uprightLabel(text: string, at: Point, fill: string): Shape {
  return label(text, at, 'middle', { fill, transform: `rotate(-90 ${pathPoint(at)})` })
}

/** Attributes that keep text readable where lines pass behind it. */
export function halo(paper: string): Attributes {
  return { stroke: paper, 'stroke-width': 3, 'stroke-linejoin': 'round', 'paint-order': 'stroke' }
}

/** A nested viewport clips without an id, which would clash when several charts share a page. */
export function clipped({ left, top, width, height }: Box, children: Shape[]): Shape {
  const viewBox = [left, top, width, height].map(rounded).join(' ')
  return shape('svg', { x: left, y: top, width, height, viewBox, overflow: 'hidden' }, children)
}

const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

export function escapeMarkup(text: string): string {
  return text.replace(NOT_XML, '').replace(/[&<>"']/g, (character) => ENTITIES[character])
}

export function toMarkup(node: Shape | string): string {
  if (typeof node === 'string') return escapeMarkup(node)
  const attributes = Object.entries(node.attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`,
  )
  const opening = `<${node.tag}${attributes.join('')}`
  return node.children.length ? `${opening}>${node.children.map(toMarkup).join('')}</${node.tag}>` : `${opening}/>`
}
