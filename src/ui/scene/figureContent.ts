import type { SpaceFigure, Surface } from '../../design/figures'
import { boxAround, cornersOf, mapAxes, spansOf, type Box } from '../../design/scene/box'
import { norm, scale, vectorAt, type Vec3 } from '../../engine/vector'
import { levelColour } from '../../formats/figure/colours'
import { arrayBox } from './solids/elementShape'
import { AXES, colourBarsOf, IN_PLACE, type Content, type ShownElements } from './stage/content'
import { byAmplitude, byPhase, elementLabel } from './stage/elementLooks'
import type { Angles } from './stage/projection'

const MATLAB_VIEW: Angles = { azimuthDeg: -37.5, elevationDeg: 30 }
/** Axes whose ranges differ by more than this are not lengths in one space, and each is stretched to fill a box. */
const MOST_UNEQUAL = 3
const STRETCHED_BOX: Vec3 = [1, 1, 0.75]
/** No side of the box is shorter than this share of the longest. */
const THINNEST = 0.2
const AXIS_OVERHANG = 1.15

export const figureAngles = (figure: SpaceFigure): Angles => figure.view ?? MATLAB_VIEW

function boxOf({ geometry, surfaces, lines, texts, limits }: SpaceFigure): Box {
  const lists: ArrayLike<number>[] = [...surfaces, ...lines].map(({ points }) => points)
  lists.push(texts.flatMap(({ at }) => at))
  if (geometry) {
    const { min, max } = arrayBox(geometry.array, geometry.wavelength)
    lists.push(min, max)
  }
  const box = boxAround(...lists)
  const longest = Math.max(...spansOf(box)) || 1
  for (const [axis, span] of spansOf(box).entries()) {
    const margin = geometry || span === 0 ? Math.max(0, THINNEST * longest - span) / 2 : 0
    const [low, high] = limits?.slice(2 * axis) ?? []
    const limited = low < high && Number.isFinite(high - low)
    box.min[axis] = limited ? low : box.min[axis] - margin
    box.max[axis] = limited ? high : box.max[axis] + margin
  }
  return box
}

function stretchOf({ geometry, surfaces }: SpaceFigure, box: Box): Vec3 | undefined {
  const spans = spansOf(box)
  if (geometry || surfaces.some(({ thetaDeg }) => thetaDeg)) return undefined
  if (Math.max(...spans) <= MOST_UNEQUAL * Math.min(...spans)) return undefined
  return mapAxes((axis) => STRETCHED_BOX[axis] / spans[axis])
}

/** The origin, and the farthest point towards each corner, edge and face of a cube. */
function outermost(points: Float32Array): Vec3[] {
  return Array.from({ length: 27 }, (_, code): Vec3 => {
    const [x, y, z] = mapAxes((axis) => (Math.floor(code / 3 ** axis) % 3) - 1)
    let [farthest, distance] = [-1, 0]
    for (let n = 0; 3 * n < points.length; n++) {
      const along = x * points[3 * n] + y * points[3 * n + 1] + z * points[3 * n + 2]
      if (along > distance) [farthest, distance] = [n, along]
    }
    return farthest < 0 ? [0, 0, 0] : vectorAt(points, farthest)
  })
}

/** Coloured by phase where that alone varies, as in a steered array with no taper. */
function shownElements({ array, wavelength, labels, phaseSense }: NonNullable<SpaceFigure['geometry']>): ShownElements {
  const sign = phaseSense === 'lead' ? 1 : -1
  const varies = (values: Float64Array): boolean => values.some((value) => value !== values[0])
  const colouring =
    varies(array.phase) && !varies(array.amplitude) ? byPhase(array.phase, sign) : byAmplitude(array.amplitude)
  const label = labels ? elementLabel(array, { number: true, amplitude: true, phase: true }, sign) : undefined
  return { array, wavelength, ...colouring, failed: [], selected: [], localAxes: true, label }
}

export function figureContent(figure: SpaceFigure): Content {
  const dataBox = boxOf(figure)
  const stretch = stretchOf(figure, dataBox)
  const factors = stretch ?? [1, 1, 1]
  const place = (point: Vec3): Vec3 => mapAxes((axis) => point[axis] * factors[axis])
  const placeAll = (points: Float32Array): Float32Array => points.map((value, n) => value * factors[n % 3])
  const placeSurface = (surface: Surface): Surface =>
    stretch ? { ...surface, points: placeAll(surface.points), mesh: undefined } : surface

  const box = { min: place(dataBox.min), max: place(dataBox.max) }
  const shortestAxis = figure.axisLabels ? norm(spansOf(box)) / 8 : Math.max(...spansOf(box)) / 2
  const axes = figure.globalAxes ? mapAxes((axis) => AXIS_OVERHANG * Math.max(box.max[axis], shortestAxis)) : undefined
  const elements = figure.geometry && shownElements(figure.geometry)
  const surfaces = figure.surfaces.map((surface) => ({
    ...IN_PLACE,
    surface: placeSurface(surface),
    colours: { ...surface.scale, ramp: levelColour },
  }))
  // A pattern with no box round it is fitted by its own outline.
  const bare = !figure.axisLabels && !figure.limits && !elements && surfaces.length === 1 && axes
  const axisTips = axes && !figure.limits ? AXES.map(({ unit }, axis) => scale(unit, axes[axis])) : []
  return {
    hull: [...(bare ? outermost(figure.surfaces[0].points) : cornersOf(box)), ...axisTips],
    graticule: figure.axisLabels && { ...box, titles: figure.axisLabels, units: mapAxes((axis) => 1 / factors[axis]) },
    axes,
    elements,
    surfaces,
    lines: figure.lines.map((line, n) => ({
      ...IN_PLACE,
      line: { ...line, points: placeAll(line.points) },
      colour: line.colour ?? n,
    })),
    texts: figure.texts.map(({ at, text }) => ({ at: place(at), text })),
    colourBars: colourBarsOf([surfaces.at(-1)?.colours], elements),
  }
}
