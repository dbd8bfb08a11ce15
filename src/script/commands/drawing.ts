// MATLAB's functions that draw data.
import type { Surface } from '../../design/figures'
import { toDegrees } from '../../engine/units'
import { addCurve, counting, isVector, readCurves } from '../figures/curves'
import { readPen } from '../figures/pen'
import { spanOf, type Curve, type Plot } from '../figures/plot'
import type { Session } from '../session'
import { asMatrix, asScalar, column, row, type Matrix, type Value } from '../values'
import { freeCommand, UsageError, type Command } from './command'

/** Makes current the axes whose handle leads the arguments, if one does, and gives the other arguments. */
export function afterAxes(args: Value[], { board }: Session): Value[] {
  const drawn = board.drawnBy(asScalar(args[0]))
  if (drawn?.kind !== 'plot') return args
  board.select(drawn.plot)
  return args.slice(1)
}

function leadingMatrices(args: Value[]): Matrix[] {
  const end = args.findIndex((value) => !asMatrix(value))
  return args.slice(0, end < 0 ? undefined : end).flatMap((value) => asMatrix(value) ?? [])
}

function addCurves(curves: Curve[], plot: Plot, { board }: Session): Value[] {
  return [column(curves.map((curve) => board.handleOf({ kind: 'curve', plot, curve: addCurve(plot, curve) })))]
}

/** A command that reads lines, passes each through `shape`, and draws them afresh unless `hold` is on. */
function lines(dimensions: 2 | 3, shape = (curve: Curve): Curve => curve, settings?: Partial<Plot>): Command['run'] {
  return (args, session) => {
    const curves = readCurves(afterAxes(args, session), dimensions).map(shape)
    return addCurves(curves, Object.assign(session.board.nextPlot(), settings), session)
  }
}

/** Redraws a curve with the points that `expand` makes of each of its own. */
const expanded =
  (expand: (x: number, y: number, nextX: number) => [number, number][]) =>
  (curve: Curve): Curve => {
    const { x, y } = curve
    const points = Array.from(x, (at, n) => expand(at, y[n], x[n + 1] ?? at + (n > 0 ? at - x[n - 1] : 1))).flat()
    const part = (index: number): Float64Array => Float64Array.from(points, (point) => point[index])
    return { ...curve, x: part(0), y: part(1), pen: { ...curve.pen, dash: 'solid', marker: false } }
  }

const BAR_HALF_WIDTH = 0.4
const asBars = expanded((x, y, nextX) => {
  const half = BAR_HALF_WIDTH * (nextX - x)
  return [-1, -1, 1, 1].map((side, corner) => [x + side * half, corner % 3 === 0 ? 0 : y])
})
const asStems = expanded((x, y) => [0, y, NaN].map((height) => [x, height]))
const asStairs = expanded((x, y, nextX) => [x, nextX].map((end) => [end, y]))

/** For functions whose later arguments are sizes and colours: keeps the coordinates, and a style if there is one. */
function coordinatesOnly(dimensions: 2 | 3, run: Command['run'], style = ''): Command['run'] {
  return (all, session, outputs) => {
    const args = afterAxes(all, session)
    const given = args.find((value) => typeof value === 'string' && readPen(value)) ?? ''
    return run([...leadingMatrices(args).slice(0, dimensions), `${given}${style}`], session, outputs)
  }
}

function closed(curve: Curve): Curve {
  const close = (values: Float64Array): Float64Array => Float64Array.from([...values, values[0]])
  return { ...curve, x: close(curve.x), y: close(curve.y), z: curve.z && close(curve.z) }
}

interface Sheet {
  rows: number
  columns: number
  /** The x, y, z and colour value at a row and column. */
  at(row: number, column: number): [number, number, number, number]
}

/** Reads `Z`, `Z, C`, `X, Y, Z` or `X, Y, Z, C`, where X and Y may be vectors. */
function readSheet(args: Value[]): Sheet {
  const given = leadingMatrices(args)
  const z = given.length < 3 ? given[0] : given[2]
  if (!z || z.size.length !== 2 || isVector(z)) throw new UsageError('Z must be a matrix of at least 2×2.')
  const [rows, columns] = z.size
  const [x, y] = given.length < 3 ? [row(counting(columns)), row(counting(rows))] : given
  const fills = (part: Matrix | undefined): boolean => part?.data.length === z.data.length
  if ((!fills(x) && x.data.length !== columns) || (!fills(y) && y.data.length !== rows)) {
    throw new UsageError(`X and Y must match Z, which is ${rows}×${columns}.`)
  }
  const colours = [given[given.length < 3 ? 1 : 3]].find(fills) ?? z
  return {
    rows,
    columns,
    at(r, c) {
      const n = r + c * rows
      return [x.data[fills(x) ? n : c], y.data[fills(y) ? n : r], z.data[n], colours.data[n]]
    },
  }
}

const samplesOf = ({ rows, columns, at }: Sheet): number[][] =>
  Array.from({ length: rows * columns }, (_, n) =>
    at(Math.floor(n / columns), n % columns).map((value) => (Number.isFinite(value) ? value : NaN)),
  )

function surface(style: Surface['style']): Command['run'] {
  return (args, session) => {
    const sheet = readSheet(afterAxes(args, session))
    const samples = samplesOf(sheet)
    const values = Float32Array.from(samples, (sample) => sample[3])
    const points = Float32Array.from(samples.flatMap((sample) => sample.slice(0, 3)))
    const [min, max] = spanOf([values])
    const { rows, columns } = sheet
    session.board
      .nextPlot()
      .surfaces.push({ rows, columns, points, values, scale: { label: 'Value', min, max }, style })
    return [session.board.handleOf({ kind: 'other' })]
  }
}

const colourMap: Command['run'] = (all, session) => {
  const args = afterAxes(all, session)
  const [x, y, z] = leadingMatrices(args)
  // An image takes just the ends of its axes.
  const along = (ends: Matrix, length: number): Matrix => {
    const [first, last] = [ends.data[0], ends.data[ends.data.length - 1]]
    return row(counting(length).map((n) => first + ((n - 1) * (last - first)) / (length - 1)))
  }
  const sheet = readSheet(z ? [along(x, z.size[1]), along(y, z.size[0]), z] : args.slice(0, 1))
  const { rows, columns } = sheet
  const [first, last] = [sheet.at(0, 0), sheet.at(rows - 1, columns - 1)]
  const samples = samplesOf({
    ...sheet,
    at: (r, c) => sheet.at(first[1] > last[1] ? rows - 1 - r : r, first[0] > last[0] ? columns - 1 - c : c),
  })
  const values = Float32Array.from(samples, (sample) => sample[2])
  const [min, max] = spanOf([values])
  const plot = session.board.nextPlot()
  plot.map = { rows, columns, values, value: { label: 'Value', min, max } }
  for (const [index, count] of [columns, rows].entries()) {
    const [low, high] = spanOf([[first[index], last[index]]])
    const half = (high - low) / (count - 1) / 2
    Object.assign(plot.axes[index], { min: low - half, max: high + half })
  }
  return [session.board.handleOf({ kind: 'other' }), session.board.handleOf({ kind: 'other' })]
}

const polar: Command['run'] = (args, session) => {
  const curves = readCurves(afterAxes(args, session), 2)
  const plot = Object.assign(session.board.nextPlot(), { polar: true })
  plot.axes[0] = { label: 'Angle', unit: '°' }
  plot.axes[1].label ||= 'Radius'
  if (curves.every(({ y }) => !y.some((radius) => radius < 0))) plot.axes[1].min ??= 0
  const added = curves.map((curve) => ({ ...curve, x: curve.x.map(toDegrees) }))
  plot.curves.push(...added)
  return [column(added.map((curve) => session.board.handleOf({ kind: 'curve', plot, curve })))]
}

/** `line` and `patch` add to the plot whether or not `hold` is on. */
function added(shape: (curve: Curve) => Curve, isPatch: boolean): Command['run'] {
  return (args, session) => {
    const count = leadingMatrices(args).length
    const isSpatial = count > (isPatch && count === args.length ? 3 : 2)
    const given = isPatch ? leadingMatrices(args).slice(0, isSpatial ? 3 : 2) : args
    const curves = count === 0 ? [] : readCurves(given, isSpatial ? 3 : 2).map(shape)
    return addCurves(curves, session.board.plot, session)
  }
}

export const DRAWING: Command[] = [
  freeCommand('h=plot(x,y,style,…)', 'Draws lines. Colour, line style, marker and width are kept.', lines(2), ['area']),
  freeCommand('h=plot3(x,y,z,style,…)', 'Draws lines in 3D.', lines(3)),
  freeCommand('h=polar(theta,rho,style)', 'Draws on polar axes, with theta in radians.', polar, ['polarplot']),
  freeCommand('h=semilogx(x,y,…)', 'Plots against log₁₀ x.', lines(2, undefined, { logarithmic: [true, false] })),
  freeCommand('h=semilogy(x,y,…)', 'Plots log₁₀ y.', lines(2, undefined, { logarithmic: [false, true] })),
  freeCommand('h=loglog(x,y,…)', 'Plots log₁₀ y against log₁₀ x.', lines(2, undefined, { logarithmic: [true, true] })),
  freeCommand('h=bar(x,y)', 'Draws the outlines of bars.', coordinatesOnly(2, lines(2, asBars))),
  freeCommand('h=stem(x,y)', 'Draws a stem to each value.', coordinatesOnly(2, lines(2, asStems))),
  freeCommand('h=stairs(x,y)', 'Draws steps.', coordinatesOnly(2, lines(2, asStairs))),
  freeCommand('h=scatter(x,y)', 'Draws points.', coordinatesOnly(2, lines(2), 'o'), ['errorbar']),
  freeCommand('h=scatter3(x,y,z)', 'Draws points in 3D.', coordinatesOnly(3, lines(3), 'o'), ['stem3']),
  freeCommand(
    'h=line(x,y,z,…)',
    'Adds a line, whether or not hold is on.',
    added((curve) => curve, false),
  ),
  freeCommand('h=patch(x,y,z,c)', 'Adds the outline of a polygon.', added(closed, true), ['fill', 'fill3']),
  freeCommand('h=surf(X,Y,Z,C)', 'Draws a surface.', surface('surface'), ['surfc', 'surfl', 'surface']),
  freeCommand('h=mesh(X,Y,Z,C)', 'Draws a wire mesh.', surface('mesh'), ['meshc', 'meshz', 'waterfall']),
  freeCommand('h=imagesc(x,y,Z)', 'Draws a colour map on an even grid.', colourMap, [
    'image',
    'pcolor',
    'contour',
    'contourf',
  ]),
]
