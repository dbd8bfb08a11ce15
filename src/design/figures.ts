import type { ElementArray } from '../engine/array'
import type { Chart } from './charts'
import type { Vec3 } from '../engine/vector'

/** What drawing a surface needs besides its points. */
export interface SurfaceMesh {
  /** A unit vector at each point. Its sign is arbitrary, as both sides are lit alike. */
  normals: Float32Array
  /** Point numbers, three a triangle. */
  triangles: Uint32Array
  /** Point numbers, two a line. Only the `mesh` style has any. */
  lines: Uint32Array
}

/** A grid of points in space, with columns running fastest, each with a value that gives its colour. */
export interface Surface {
  rows: number
  columns: number
  /** x, y, z of each point. */
  points: Float32Array
  values: Float32Array
  /** What the colour bar says, with its unit, and its ends. */
  scale: { label: string; min: number; max: number }
  style: 'surface' | 'mesh'
  /** For a pattern: the angle of each row and column, which its CSV lists. */
  thetaDeg?: Float64Array
  phiDeg?: Float64Array
  /** Spares the page the work. The view makes it where it is left out. */
  mesh?: SurfaceMesh
}

export interface SpaceLine {
  label?: string
  /** x, y, z of each point. A NaN lifts the pen. */
  points: Float32Array
  colour?: string
  /** `none` draws the markers alone. */
  dash?: 'solid' | 'dashed' | 'dotted' | 'none'
  marker?: boolean
}

/** A 3D figure. All its parts share one set of coordinates, which are metres when it holds an array. */
export interface SpaceFigure {
  kind: 'space'
  title: string
  subtitle?: string
  axisLabels?: [string, string, string]
  geometry?: { array: ElementArray; wavelength: number; labels: boolean; phaseSense: 'lead' | 'lag' }
  globalAxes: boolean
  surfaces: Surface[]
  lines: SpaceLine[]
  texts: { at: Vec3; text: string }[]
  /** The camera as MATLAB's `view` gives it. An elevation of 90 is the flat top view. */
  view?: { azimuthDeg: number; elevationDeg: number }
  /** Ends of the x, y and z axes, where the figure sets them. */
  limits?: [number, number, number, number, number, number]
}

/** Anything that can be shown and exported, as plain data. */
export type Figure = Chart | SpaceFigure
