// What a 3D picture holds, as plain data. The editor and script figures both make one, for the page and for export.
import type { SpaceLine, Surface } from '../../../design/figures'
import type { Box } from '../../../design/scene/box'
import type { ElementArray } from '../../../engine/array'
import type { Vec3 } from '../../../engine/vector'
import type { ColourScale } from './colourScale'

export interface ShownElements {
  array: ElementArray
  wavelength: number
  /** One number an element, which `colours` turns into its colour. */
  values: ArrayLike<number>
  colours: ColourScale
  /** Every value is the same, so a colour bar would say nothing. */
  uniform?: boolean
  failed: number[]
  selected: number[]
  localAxes: boolean
  /** The lines of text beside an element. */
  label?: (index: number) => string[]
}

/** Where a shape that was made about the origin is put, and how much it is enlarged. */
export interface Placement {
  centre: Vec3
  size: number
}

export const IN_PLACE: Placement = { centre: [0, 0, 0], size: 1 }

export interface ShownSurface extends Placement {
  surface: Surface
  colours: ColourScale
}

export interface ShownLine extends Placement {
  line: SpaceLine
  /** A CSS colour, or a place in the theme's palette. */
  colour: string | number
  /** Below 1, a cut is thinner and takes on the colours of the surface, so that it shows a narrow beam and does not hide it. */
  weight?: number
  /** The edge of a faint sheet that fans out from the centre. */
  sheet?: Float32Array
}

/** A flat picture: `values` row by row, from `corner` along `across` and then `along`. */
export interface ShownMap {
  corner: Vec3
  across: Vec3
  along: Vec3
  columns: number
  rows: number
  values: Float32Array
  colours: ColourScale
}

/** Grid lines and numbered edges. A box with no height is a floor. */
export interface Graticule extends Box {
  titles: [string, string, string]
  /** What one unit of length in the picture reads as, along each axis. */
  units: Vec3
}

export interface Content {
  /** Points that are all in sight when the view is fitted. */
  hull: Vec3[]
  graticule?: Graticule
  /** The x, y and z axes, drawn from the origin to these lengths. */
  axes?: Vec3
  elements?: ShownElements
  surfaces: ShownSurface[]
  lines: ShownLine[]
  map?: ShownMap
  texts: { at: Vec3; text: string }[]
  colourBars: ColourScale[]
}

/** The scales that need a colour bar: those given, then that of the elements. */
export function colourBarsOf(scales: (ColourScale | undefined)[], elements?: ShownElements): ColourScale[] {
  return [...scales, elements?.uniform ? undefined : elements?.colours].filter((scale) => scale !== undefined)
}

export const AXES = [
  { name: 'x', unit: [1, 0, 0], colour: '#e0524d' },
  { name: 'y', unit: [0, 1, 0], colour: '#2f9e63' },
  { name: 'z', unit: [0, 0, 1], colour: '#3f83e8' },
] satisfies { name: 'x' | 'y' | 'z'; unit: Vec3; colour: string }[]
