import type { Axis, Band, LineChart, MapChart, Note, Rule } from '../../design/charts'
import type { SpaceFigure, Surface } from '../../design/figures'
import type { Vec3 } from '../../engine/vector'
import type { Pen } from './pen'

/** On polar axes x is the angle in degrees and y the level. */
export interface Curve {
  x: Float64Array
  y: Float64Array
  z?: Float64Array
  pen: Pen
  /** Only a curve with a label is in the legend. */
  label?: string
  /** A guide such as a circle, which a legend passes over. */
  guide?: boolean
}

export interface Text {
  at: Vec3
  text: string
}

/** What MATLAB calls axes: all that has been drawn in one frame. */
export interface Plot {
  hold: boolean
  title: string
  subtitle?: string
  axes: [Axis, Axis, Axis]
  /** Whether x and y hold logarithms. */
  logarithmic: [boolean, boolean]
  polar: boolean
  square: boolean
  curves: Curve[]
  texts: Text[]
  notes: Note[]
  rules: Rule[]
  bands: Band[]
  marks: NonNullable<LineChart['marks']>
  map?: Pick<MapChart, 'columns' | 'rows' | 'values' | 'value'>
  surfaces: Surface[]
  geometry?: SpaceFigure['geometry']
  /** Whether the geometry is only there because cuts were drawn round it. */
  unasked: boolean
  globalAxes: boolean
  view?: SpaceFigure['view']
}

export const blankPlot = (): Plot => ({
  hold: false,
  title: '',
  axes: [{ label: '' }, { label: '' }, { label: '' }],
  logarithmic: [false, false],
  polar: false,
  square: false,
  curves: [],
  texts: [],
  notes: [],
  rules: [],
  bands: [],
  marks: [],
  surfaces: [],
  unasked: false,
  globalAxes: false,
})

/** Empties a plot in place, as handles to it stay good. */
export function erase(plot: Plot): Plot {
  return Object.assign(plot, blankPlot(), { subtitle: undefined, map: undefined, geometry: undefined, view: undefined })
}

export const isSpatial = (plot: Plot): boolean =>
  plot.geometry !== undefined || plot.surfaces.length > 0 || plot.curves.some(({ z }) => z)

export const isBlank = (plot: Plot): boolean =>
  !isSpatial(plot) && !plot.polar && !plot.map && plot.curves.length + plot.texts.length + plot.notes.length === 0

/** The least and greatest finite values, taking every `stride`th from `start`. */
export function spanOf(lists: ArrayLike<number>[], start = 0, stride = 1): [number, number] {
  let [min, max] = [Infinity, -Infinity]
  for (const list of lists) {
    for (let at = start; at < list.length; at += stride) {
      if (!Number.isFinite(list[at])) continue
      min = Math.min(min, list[at])
      max = Math.max(max, list[at])
    }
  }
  if (min > max) return [0, 1]
  return min < max ? [min, max] : [min - 1, max + 1]
}

/** How far an array's drawing reaches from the origin, in metres. */
export function reachOf({ array, wavelength }: NonNullable<Plot['geometry']>): number {
  return array.position.reduce((reach, coordinate) => Math.max(reach, Math.abs(coordinate)), 0) + wavelength / 2
}

/** The ends of one axis: those that were set, or else those of what is drawn. */
export function limitsOf(plot: Plot, index: number): [number, number] {
  // ArrayCalc leaves a wide margin round an array, so scripts zoom in with axis(axis/2).
  const reach = plot.geometry ? [[-2 * reachOf(plot.geometry), 2 * reachOf(plot.geometry)]] : []
  const lines = plot.curves.map(({ x, y, z }) => [x, y, z ?? []][index])
  const sheets = plot.surfaces.map(({ points }) => spanOf([points], index, 3))
  const [min, max] = spanOf([...reach, ...lines, ...sheets])
  return [plot.axes[index].min ?? min, plot.axes[index].max ?? max]
}
