// Charts as plain data. The design's views, the studies and scripts all make these,
// and the page, the SVG, PNG and CSV exports and the report all draw from them.

import type { Facing } from './cuts/uvAxes'

export interface Axis {
  label: string
  /** Shown after the label, and in CSV headers. */
  unit?: string
  /** Ends that are left out come from the data. */
  min?: number
  max?: number
  step?: number
}

export interface Trace {
  label: string
  x: Float64Array
  /** A NaN is a gap in the line, and an empty cell in a file. */
  y: Float64Array
  /** A CSS colour, or a place in the theme's palette. By default, the trace's own place in the list. */
  colour?: string | number
  /** `none` draws the markers alone. */
  dash?: 'solid' | 'dashed' | 'dotted' | 'none'
  marker?: boolean
  width?: number
  /** Keeps the trace out of the legend. */
  unlisted?: boolean
  /** Where a legend is short of room, the traces of a group share one entry, of this name. */
  group?: string
}

/** The area between two curves, such as a tolerance envelope. */
export interface Band {
  label: string
  x: Float64Array
  low: Float64Array
  high: Float64Array
  colour?: string | number
}

/** Text at a point, in the chart's own units or as shares of the frame from its lower left corner. */
export interface Note {
  text: string
  x: number
  y: number
  frame: 'data' | 'screen'
  /** Puts a sample of this line before the text, as a legend does. */
  swatch?: Pick<Trace, 'colour' | 'dash'>
}

/** A straight line, in shares of the frame from its lower left corner. */
export interface Rule {
  from: [number, number]
  to: [number, number]
  colour?: string | number
}

interface Titled {
  title: string
  /** The conditions, such as the frequency and the polarisation. */
  subtitle?: string
}

/** On a polar chart x is the angle in degrees, clockwise from the top, and y is the radius. */
export interface LineChart extends Titled {
  kind: 'cartesian' | 'polar'
  x: Axis
  y: Axis
  traces: Trace[]
  bands?: Band[]
  notes?: Note[]
  rules?: Rule[]
  /** Levels to mark with a line or ring, such as −3 dB. */
  marks?: { y: number; label: string }[]
  /** Values of x to mark with a line or spoke, such as where a null was asked for. */
  posts?: { x: number; label: string; colour?: string | number }[]
  /** Whether one unit is as long on both axes. */
  square?: boolean
  /** On a polar chart: draw only −90° to 90°, at twice the size. */
  upperHalf?: boolean
}

/** A value over a rectangle, in even cells that fill the axes' ranges. */
export interface MapChart extends Titled {
  kind: 'map'
  x: Axis & { min: number; max: number }
  y: Axis & { min: number; max: number }
  value: Axis & { min: number; max: number }
  columns: number
  rows: number
  /** Row by row from the lowest y, with x running fastest. A NaN is left blank. */
  values: Float32Array
  /** For phase. */
  cyclic?: boolean
  /** For a matrix: the cells are drawn crisp, and their centres are whole numbers of x and y. */
  cells?: boolean
  square?: boolean
  /** For a u-v map: the axis that it faces, from which each point's direction follows. */
  facing?: Facing
  /** Drawn over the map. */
  traces?: Trace[]
}

/** Each trace holds reflection coefficients: x is the real part and y the imaginary. */
export interface SmithChart extends Titled {
  kind: 'smith'
  referenceOhms: number
  traces: Trace[]
}

export type Chart = LineChart | MapChart | SmithChart
