// MATLAB's many ways of giving lines to `plot` and its kin.
import { InputError } from '../../engine/errors'
import { toDegrees } from '../../engine/units'
import { asLines, asMatrix, columnOf, describe, isReal, matrix, row, rowOf, type Matrix, type Value } from '../values'
import { plainLabel, propertiesOf, readPen, restyle, type Pen } from './pen'
import type { Curve, Plot } from './plot'

export const isVector = ({ size, data }: Matrix): boolean => size.includes(data.length)
export const counting = (length: number): Float64Array => Float64Array.from({ length }, (_, n) => n + 1)

/** A vector is one line. A matrix is a line a column, or a line a row if only that fits `length`. */
function linesOf(values: Matrix, length: number | undefined): Float64Array[] {
  if (isVector(values)) return [values.data.slice()]
  const rows = values.size[0]
  const columns = values.data.length / rows
  if (length === columns && length !== rows) return Array.from({ length: rows }, (_, n) => rowOf(values, n))
  return Array.from({ length: columns }, (_, n) => columnOf(values, n))
}

function curvesOf(group: Matrix[], pen: Pen): Curve[] {
  if (group.some(({ data }) => data.length === 0)) return []
  if (group.length === 1) {
    const [y] = group
    if (!isReal(y) && y.imag) return curvesOf([y, matrix(y.size, y.imag)], pen)
    return curvesOf([row(counting(isVector(y) ? y.data.length : y.size[0])), y], pen)
  }
  const longest = Math.max(...group.map(({ data }) => data.length))
  const spread = group.map((part) =>
    part.data.length === 1 ? row(new Float64Array(longest).fill(part.data[0])) : part,
  )
  const length = spread.find(isVector)?.data.length
  const lines = spread.map((part) => linesOf(part, length))
  const count = Math.max(...lines.map((list) => list.length))
  if (lines.some((list) => list[0].length !== lines[0][0].length || ![1, count].includes(list.length))) {
    throw new InputError(
      `the coordinates must be of one length, not ${group.map(({ size }) => size.join('×')).join(' and ')}.`,
    )
  }
  return Array.from({ length: count }, (_, n) => {
    const [x, y, z] = lines.map((list) => list[n] ?? list[0])
    return { x, y, z, pen: { ...pen } }
  })
}

export function setCurveProperty(curve: Curve, property: string, value: Value): void {
  const part = { xdata: 'x', ydata: 'y', zdata: 'z' }[property] as 'x' | 'y' | 'z' | undefined
  const data = asMatrix(value)?.data
  if (property === 'displayname') curve.label = plainLabel(asLines(value).join(' '))
  else if (part && data?.length === curve.x.length) curve[part] = data.slice()
  else restyle(curve.pen, property, value)
}

/** Reads `x, y, style, x, y, style, …, property, value, …`. */
export function readCurves(args: Value[], dimensions: 2 | 3): Curve[] {
  const curves: Curve[] = []
  let at = 0
  while (asMatrix(args[at])) {
    const group: Matrix[] = []
    for (let next; group.length < dimensions && (next = asMatrix(args[at])); at++) group.push(next)
    if (dimensions === 3 && group.length < 3) throw new InputError('each line needs x, y and z.')
    const style = args[at]
    const pen = typeof style === 'string' ? readPen(style) : undefined
    if (pen) at++
    curves.push(...curvesOf(group, pen ?? {}))
  }
  const rest = args.slice(at)
  if (at === 0) throw new InputError(`give numbers to draw${rest.length > 0 ? `, not ${describe(rest[0])}` : ''}.`)
  if (rest.length === 1) throw new InputError(`${describe(rest[0])} is not a line style, such as 'r--' or 'bo'.`)
  for (const [property, value] of propertiesOf(rest))
    for (const curve of curves) setCurveProperty(curve, property, value)
  return curves
}

/**
 * A point given in x and y, in the plot's own units. ArrayCalc's polar axes are ordinary ones, with the lowest level
 * at the origin and 0° along y.
 */
export function onPlot(plot: Plot, x: number, y: number): [number, number] {
  if (plot.polar) return [toDegrees(Math.atan2(x, y)), Math.hypot(x, y) + (plot.axes[1].min ?? 0)]
  return [plot.logarithmic[0] ? Math.log10(x) : x, plot.logarithmic[1] ? Math.log10(y) : y]
}

/** Adds a curve given in x and y. */
export function addCurve(plot: Plot, curve: Curve): Curve {
  const points = Array.from(curve.x, (x, n) => onPlot(plot, x, curve.y[n]))
  const placed = { ...curve, x: Float64Array.from(points, ([x]) => x), y: Float64Array.from(points, ([, y]) => y) }
  plot.curves.push(placed)
  return placed
}
