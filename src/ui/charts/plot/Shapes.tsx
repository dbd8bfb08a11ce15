import { createElement, type ReactNode } from 'react'
import type { Shape } from '../../../formats/figure/drawing/shapes'

const propName = (attribute: string): string =>
  attribute === 'class' ? 'className' : attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

function toElement(node: Shape | string, key: number): ReactNode {
  if (typeof node === 'string') return node
  const props = Object.fromEntries(Object.entries(node.attributes).map(([name, value]) => [propName(name), value]))
  return createElement(node.tag, { ...props, key }, node.children.length ? node.children.map(toElement) : undefined)
}

/** Shows, inside an `<svg>`, shapes that the exports draw too. */
export function Shapes({ shapes }: { shapes: Shape[] }): ReactNode {
  return shapes.map(toElement)
}
