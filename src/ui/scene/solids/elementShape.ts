// An element's outline as triangles. A wire is a ribbon that the shader turns to face the viewer.
import { boxAround, mapAxes, type Box } from '../../../design/scene/box'
import type { ElementArray } from '../../../engine/array'
import { elementOutline } from '../../../engine/elements/design'
import type { ElementDesign, Outline } from '../../../engine/elements/types'
import { cross, norm, scale, subtract, type Vec3 } from '../../../engine/vector'
import { AXES } from '../stage/content'
import { shaderColour, type Attributes } from './buffers'

export interface Shape {
  attributes: Attributes
  triangles: number
}

export interface ElementShape extends Shape {
  /** On the local axes. */
  box: Box
  /** The farthest that it reaches from the element's position. */
  radius: number
}

/** A colour, and how much of it covers the element's own. */
type Tint = number[]

const UNTINTED: Tint = [0, 0, 0, 0]
const TRIM: Tint = [0.3, 0.27, 0.3, 0.4]

/** Half of a wire's drawn thickness, as a share of the element's radius. */
const WIRE_HALF_WIDTH = 0.035
/** The wires of an element that has faces are trim, and are drawn as thin as can be. */
const HAIRLINE = 0

function shapeOf(faces: Vec3[][], wires: { points: Vec3[]; halfWidth: number; tint: Tint }[]): Shape {
  const lists = { position: [] as number[], along: [] as number[], ribbon: [] as number[], tint: [] as number[] }
  const vertex = (position: Vec3, along: Vec3, side: number, halfWidth: number, tint: Tint): void => {
    lists.position.push(...position)
    lists.along.push(...along)
    lists.ribbon.push(side, halfWidth)
    lists.tint.push(...tint)
  }
  const unit = (vector: Vec3): Vec3 => scale(vector, 1 / (norm(vector) || 1))
  for (const face of faces) {
    for (let n = 2; n < face.length; n++) {
      const normal = unit(cross(subtract(face[n - 1], face[0]), subtract(face[n], face[0])))
      for (const corner of [0, n - 1, n]) vertex(face[corner], normal, 0, 0, UNTINTED)
    }
  }
  for (const { points, halfWidth, tint } of wires) {
    for (let n = 1; n < points.length; n++) {
      const along = unit(subtract(points[n], points[n - 1]))
      for (const corner of [0, 1, 2, 2, 1, 3])
        vertex(points[n - 1 + (corner >> 1)], along, corner & 1 ? 1 : -1, halfWidth, tint)
    }
  }
  const sized = (name: keyof typeof lists, size: number): [Float32Array, number] => [
    Float32Array.from(lists[name]),
    size,
  ]
  return {
    attributes: {
      position: sized('position', 3),
      along: sized('along', 3),
      ribbon: sized('ribbon', 2),
      tint: sized('tint', 4),
    },
    triangles: lists.position.length / 9,
  }
}

function outlineShape({ faces, wires }: Outline): ElementShape {
  const points = [...faces, ...wires].flat()
  const radius = points.reduce((farthest, point) => Math.max(farthest, norm(point)), 0)
  const halfWidth = faces.length > 0 ? HAIRLINE : WIRE_HALF_WIDTH * radius
  const tint = faces.length > 0 ? TRIM : UNTINTED
  const shape = shapeOf(
    faces,
    wires.map((wire) => ({ points: wire, halfWidth, tint })),
  )
  return { ...shape, box: boxAround(points.flat()), radius }
}

const shapes = new WeakMap<ElementDesign, { wavelength: number; shape: ElementShape }>()

export function elementShape(design: ElementDesign, wavelength: number): ElementShape {
  const known = shapes.get(design)
  if (known?.wavelength === wavelength) return known.shape
  const shape = outlineShape(elementOutline(design, wavelength))
  shapes.set(design, { wavelength, shape })
  return shape
}

/** A box that holds every element, whichever way each faces. */
export function arrayBox({ position, designs }: ElementArray, wavelength: number): Box {
  const { min, max } = boxAround(position)
  const reach = designs.reduce((largest, design) => Math.max(largest, elementShape(design, wavelength).radius), 0)
  return { min: mapAxes((axis) => min[axis] - reach), max: mapAxes((axis) => max[axis] + reach) }
}

export function localAxesShape(length: number): Shape {
  const wires = AXES.map(({ unit, colour }) => ({
    points: [scale(unit, 0), scale(unit, length)],
    halfWidth: length / 80,
    tint: [...shaderColour(colour), 1],
  }))
  return shapeOf([], wires)
}
