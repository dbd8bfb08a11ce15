import type { Axis, Chart, Note, Trace } from '../../design/charts'
import type { Figure, SpaceFigure, SpaceLine } from '../../design/figures'
import { dotted } from '../../design/wording'
import { isSpatial, limitsOf, type Curve, type Plot } from './plot'

/** Past this many curves, unlabelled ones of one style are joined: scripts often plot a point at a time. */
const MANY_CURVES = 40

function joinAlike(curves: Curve[]): Curve[] {
  if (curves.length <= MANY_CURVES) return curves
  const groups = new Map<string, Curve[]>()
  for (const curve of curves) {
    const key = JSON.stringify([curve.pen, curve.label, !curve.z])
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(curve)
  }
  return [...groups.values()].map((group) => {
    const join = (part: 'x' | 'y' | 'z'): Float64Array =>
      Float64Array.from(group.flatMap((curve) => [NaN, ...(curve[part] ?? [])]).slice(1))
    return { ...group[0], x: join('x'), y: join('y'), z: group[0].z && join('z') }
  })
}

const gapIfInfinite = (value: number): number => (Number.isFinite(value) ? value : NaN)

function toTrace({ x, y, pen, label }: Curve, index: number): Trace {
  return {
    ...pen,
    x: x.map(gapIfInfinite),
    y: y.map(gapIfInfinite),
    label: label ?? `Line ${index + 1}`,
    unlisted: !label,
  }
}

function toSpaceLine({ x, y, z, pen: { colour, dash, marker }, label }: Curve): SpaceLine {
  const points = new Float32Array(3 * x.length)
  for (let n = 0; n < x.length; n++) points.set([x[n], y[n], z?.[n] ?? 0].map(gapIfInfinite), 3 * n)
  return { points, label, colour, marker, dash }
}

function toSpaceFigure(plot: Plot, title: string): SpaceFigure {
  const [x, y, z] = plot.axes.map(({ label }, index) => label || 'xyz'[index])
  const isPattern = plot.surfaces.some(({ thetaDeg }) => thetaDeg)
  const isLimited = plot.axes.some(({ min, max }) => min !== undefined || max !== undefined)
  return {
    kind: 'space',
    title,
    subtitle: dotted(plot.subtitle, ...plot.notes.map(({ text }) => text)) || undefined,
    axisLabels: isPattern ? undefined : [x, y, z],
    geometry: plot.geometry,
    globalAxes: plot.globalAxes,
    surfaces: plot.surfaces,
    lines: joinAlike(plot.curves).map(toSpaceLine),
    texts: plot.texts,
    view: plot.view,
    limits: isLimited ? [...limitsOf(plot, 0), ...limitsOf(plot, 1), ...limitsOf(plot, 2)] : undefined,
  }
}

function toChart(plot: Plot, title: string): Chart {
  const [x, y] = plot.logarithmic.map((logarithmic, index): Axis => {
    const axis = plot.axes[index]
    const label = axis.label || 'xy'[index]
    return { ...axis, label: logarithmic ? `log₁₀ ${label}` : label }
  })
  const { subtitle, map, square, bands, rules, marks } = plot
  const traces = joinAlike(plot.curves).map(toTrace)
  if (map) {
    const ended = (axis: Axis, index: number): Axis & { min: number; max: number } => {
      const [min, max] = limitsOf(plot, index)
      return { ...axis, min, max }
    }
    return { kind: 'map', title, subtitle, x: ended(x, 0), y: ended(y, 1), ...map, square, traces }
  }
  const texts = plot.texts.map(({ at, text }): Note => ({ text, x: at[0], y: at[1], frame: 'data' }))
  const notes = [...texts, ...plot.notes]
  return { kind: plot.polar ? 'polar' : 'cartesian', title, subtitle, x, y, traces, bands, notes, rules, marks, square }
}

export function toFigure(plot: Plot, fallbackTitle: string): Figure {
  return (isSpatial(plot) ? toSpaceFigure : toChart)(plot, plot.title || fallbackTitle)
}
