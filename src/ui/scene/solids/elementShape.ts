// An element's outline as triangles. A wire is a ribbon that the shader turns to face the viewer.
import { boxAround, mapAxes, spansOf, type Box } from '../../../design/scene/box'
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

interface ElementShape extends Shape {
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
const HALF_WIDTH = { rod: 0.035, coil: 0.012 }
/** An element is a rod if it is narrower than this share of its length. */
const SLENDER = 0.15
/** A closed wire, or one of no more points than this, is trim, and is drawn as thin as can be. */
const LONGEST_TRIM = 8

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
  const box = boxAround(points.flat())
  const radius = points.reduce((farthest, point) => Math.max(farthest, norm(point)), 0)
  const [, second, longest] = spansOf(box).sort((a, b) => a - b)
  const isRod = second < SLENDER * longest
  const isCoil = (wire: Vec3[]): boolean =>
    wire.length > LONGEST_TRIM && norm(subtract(wire[0], wire[wire.length - 1])) > 0
  const drawn = wires.map((wire) => {
    const halfWidth = radius * (isRod ? HALF_WIDTH.rod : isCoil(wire) ? HALF_WIDTH.coil : 0)
    return { points: wire, halfWidth, tint: halfWidth > 0 ? UNTINTED : TRIM }
  })
  return { ...shapeOf(faces, drawn), box, radius }
}

const shapes = new WeakMap<ElementDesign, { wavelength: number; shape: ElementShape }>()

export function elementShape(design: ElementDesign, wavelength: number): ElementShape {
  const known = shapes.get(design)
  if (known?.wavelength === wavelength) return known.shape
  const shape = outlineShape(elementOutline(design, wavelength))
  shapes.set(design, { wavelength, shape })
  return shape
}

/** The box around every element's own box, turned as the element is. */
export function arrayBox({ count, position, rotation, designIndex, designs }: ElementArray, wavelength: number): Box {
  const boxes = designs.map((design) => elementShape(design, wavelength).box)
  const ends = [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity]
    for (let n = 0; n < count; n++) {
      const { min, max } = boxes[designIndex[n]]
      let from = position[3 * n + axis]
      let to = from
      for (let local = 0; local < 3; local++) {
        const share = rotation[9 * n + 3 * local + axis]
        from += share * (share < 0 ? max : min)[local]
        to += share * (share < 0 ? min : max)[local]
      }
      low = Math.min(low, from)
      high = Math.max(high, to)
    }
    return count > 0 ? [low, high] : [0, 0]
  })
  return { min: mapAxes((axis) => ends[axis][0]), max: mapAxes((axis) => ends[axis][1]) }
}

export function localAxesShape(length: number): Shape {
  const wires = AXES.map(({ unit, colour }) => ({
    points: [scale(unit, 0), scale(unit, length)],
    halfWidth: length / 80,
    tint: [...shaderColour(colour), 1],
  }))
  return shapeOf([], wires)
}
