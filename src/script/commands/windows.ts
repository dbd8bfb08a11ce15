// MATLAB's functions for figures, axes, labels and handles.
import { directionOf } from '../../engine/vector'
import { toDegrees } from '../../engine/units'
import type { Drawn } from '../figures/board'
import { onPlot, setCurveProperty } from '../figures/curves'
import { plainLabel, propertiesOf } from '../figures/pen'
import { erase, isSpatial, limitsOf, type Plot } from '../figures/plot'
import type { Session } from '../session'
import { asLines, asMatrix, asScalar, column, empty, row, type Value } from '../values'
import { freeCommand, readInput, UsageError, type Command } from './command'
import { afterAxes } from './drawing'
import { whole } from './inputs'

const labelOf = (value: Value | undefined): string => plainLabel(asLines(value).join(' '))
const handlesIn = (value: Value | undefined): number[] => [...(asMatrix(value)?.data ?? [])]
const wordsIn = (args: Value[]): string[] =>
  args.flatMap((value) => (typeof value === 'string' ? value.toLowerCase() : []))
const inert = ({ board }: Session): number => board.handleOf({ kind: 'other' })

/** A command on the current axes, or on those whose handle comes first. */
function onAxes(run: (args: Value[], plot: Plot, session: Session, outputs: number) => Value[] | void): Command['run'] {
  return (args, session, outputs) => run(afterAxes(args, session), session.board.plot, session, outputs)
}

function setLimits(plot: Plot, index: number, ends: ArrayLike<number>): void {
  // The ends of a level pattern coincide here, where in MATLAB rounding kept them apart.
  if (ends.length > 0 && ends[0] === ends[1]) return
  if (!(ends[0] < ends[1]))
    throw new UsageError(`each axis needs a low end and then a higher one, not ${ends[0]} and ${ends[1]}.`)
  // The ends of polar axes are set by polaxis, and a map's are those of its data.
  if (plot.polar || plot.map) return
  const [min, max] = Array.from(ends, (end) => (plot.logarithmic[index] ? Math.log10(end) : end))
  Object.assign(plot.axes[index], {
    min: Number.isFinite(min) ? min : undefined,
    max: Number.isFinite(max) ? max : undefined,
  })
}

function getLimits(plot: Plot, index: number): number[] {
  if (!plot.polar) return limitsOf(plot, index).map((end) => (plot.logarithmic[index] ? 10 ** end : end))
  const [low, high] = limitsOf(plot, 1)
  return [low - high, high - low]
}

const axis = onAxes((args, plot, _, outputs) => {
  for (const ends of args.flatMap((value) => asMatrix(value)?.data ?? [])) {
    if (![4, 6, 8].includes(ends.length)) throw new UsageError(`the limits must be 4 or 6 numbers, not ${ends.length}.`)
    for (let index = 0; index < Math.min(3, ends.length / 2); index++)
      setLimits(plot, index, ends.subarray(2 * index, 2 * index + 2))
  }
  const words = wordsIn(args)
  if (words.includes('equal') || words.includes('image')) plot.square = true
  if (words.includes('normal')) plot.square = false
  if (words.includes('auto') || words.includes('tight'))
    for (const index of [0, 1, 2]) setLimits(plot, index, [-Infinity, Infinity])
  if (outputs === 0) return []
  const isFlat = !isSpatial(plot) || plot.view?.elevationDeg === 90
  return [row((isFlat ? [0, 1] : [0, 1, 2]).flatMap((index) => getLimits(plot, index)))]
})

const limits = (index: number): Command['run'] =>
  onAxes(([ends], plot) => {
    if (ends !== undefined) setLimits(plot, index, asMatrix(ends)?.data ?? [-Infinity, Infinity])
    return [row(getLimits(plot, index))]
  })

const label = (index: number): Command['run'] =>
  onAxes(([text], plot, session) => {
    Object.assign(plot.axes[index], { label: labelOf(text), unit: plot.polar ? plot.axes[index].unit : undefined })
    return [inert(session)]
  })

const TOP_VIEW = { azimuthDeg: 0, elevationDeg: 90 }
const USUAL_VIEW = { azimuthDeg: -37.5, elevationDeg: 30 }

const view = onAxes((args, plot) => {
  const given = args.flatMap(handlesIn)
  if (!given.every(Number.isFinite)) throw new UsageError('the angles must be finite.')
  if (given.length === 1) plot.view = given[0] === 2 ? TOP_VIEW : USUAL_VIEW
  if (given.length === 2) plot.view = { azimuthDeg: given[0], elevationDeg: given[1] }
  if (given.length === 3) {
    const { theta, phi } = directionOf([given[0], given[1], given[2]])
    plot.view = { azimuthDeg: toDegrees(phi) + 90, elevationDeg: 90 - toDegrees(theta) }
  }
  const { azimuthDeg, elevationDeg } = plot.view ?? USUAL_VIEW
  return [azimuthDeg, elevationDeg]
})

const LEGEND_OPTION = /^(location|orientation|fontsize|interpreter|box|numcolumns|position)$/i

const legend = onAxes((args, plot, session) => {
  const chosen = handlesIn(args[0]).flatMap((handle) => {
    const drawn = session.board.drawnBy(handle)
    return drawn?.kind === 'curve' ? drawn.curve : []
  })
  const curves = chosen.length > 0 ? chosen : plot.curves.filter(({ guide }) => !guide)
  const end = args.findIndex((value, at) => at > 0 && typeof value === 'string' && LEGEND_OPTION.test(value))
  const labels = args.slice(0, end < 0 ? undefined : end).flatMap((value) => (asMatrix(value) ? [] : asLines(value)))
  const isSwitch = labels.length === 1 && /^(on|off|show|hide|boxon|boxoff)$/.test(labels[0])
  if (!isSwitch) curves.forEach((curve, at) => at < labels.length && (curve.label = plainLabel(labels[at])))
  return [inert(session), inert(session)]
})

const text = onAxes((args, plot, { board }) => {
  const count = asMatrix(args[2]) ? 3 : 2
  const [x, y, z] = args.slice(0, count).map(handlesIn)
  const lines = asLines(args[count])
  if (!y?.length || y.length !== x.length) throw new UsageError('x and y must be numbers, as many of each.')
  const onScreen = propertiesOf(args.slice(count + 1)).some(
    ([name, value]) => name === 'units' && /^(norm|sc)/i.test(labelOf(value)),
  )
  const handles = x.map((_, n) => {
    const words = labelOf(x.length > 1 ? (lines[n] ?? lines[0]) : args[count])
    const item = { at: [...onPlot(plot, x[n], y[n]), z?.[n] ?? 0] as [number, number, number], text: words }
    if (onScreen && Number.isFinite(x[n] + y[n])) plot.notes.push({ text: words, x: x[n], y: y[n], frame: 'screen' })
    else if (item.at.every(Number.isFinite)) plot.texts.push(item)
    return board.handleOf({ kind: 'text', plot, text: item })
  })
  return [column(handles)]
})

const axisNamed = (property: string, suffix: string): number =>
  property.slice(1) === suffix ? 'xyz'.indexOf(property[0]) : -1

function setProperty(drawn: Drawn | undefined, property: string, value: Value): void {
  if (drawn?.kind === 'curve') setCurveProperty(drawn.curve, property, value)
  if (drawn?.kind === 'text' && property === 'string') drawn.text.text = labelOf(value)
  if (drawn?.kind !== 'plot') return
  if (property === 'nextplot') drawn.plot.hold = value === 'add'
  if (axisNamed(property, 'lim') >= 0) setLimits(drawn.plot, axisNamed(property, 'lim'), handlesIn(value))
}

const set: Command['run'] = ([handles, ...rest], { board }) => {
  for (const handle of handlesIn(handles)) {
    for (const [property, value] of propertiesOf(rest)) {
      const window = board.find(handle)
      if (window && property === 'name') window.name = labelOf(value)
      setProperty(board.drawnBy(handle), property, value)
    }
  }
}

/** Plausible answers for properties that mean nothing here, so that sums on them still work. */
const STOCK_PROPERTIES = new Map([
  ['screensize', [1, 1, 1280, 720]],
  ['position', [100, 100, 560, 420]],
  ['color', [1, 1, 1]],
  ['fontsize', [10]],
  ['linewidth', [1]],
  ['clim', [0, 1]],
])

const get: Command['run'] = ([handle, name], session) => {
  const { board } = session
  const property = labelOf(name).toLowerCase()
  const drawn = board.drawnBy(asScalar(handle))
  const window = board.find(asScalar(handle) ?? 0)
  if (window && (property === 'name' || property === 'number')) return [window[property]]
  if (window && /^(currentaxes|children)$/.test(property))
    return [board.handleOf({ kind: 'plot', plot: window.current })]
  if (handle === 0 && property === 'children') return [column(board.numbers)]
  if (drawn?.kind === 'plot') {
    const { plot } = drawn
    if (axisNamed(property, 'lim') >= 0) return [row(getLimits(plot, axisNamed(property, 'lim')))]
    if (property === 'children')
      return [column(plot.curves.map((curve) => board.handleOf({ kind: 'curve', plot, curve })).reverse())]
    if (/^(title|.label)$/.test(property)) return [inert(session)]
  }
  if (drawn?.kind === 'curve' && axisNamed(property, 'data') >= 0) {
    return [row([drawn.curve.x, drawn.curve.y, drawn.curve.z ?? []][axisNamed(property, 'data')])]
  }
  const stock = STOCK_PROPERTIES.get(property)
  return [stock ? row(stock) : empty()]
}

const figure: Command['run'] = (args, session) => {
  const numbered = args.length > 0 && typeof args[0] !== 'string'
  const { number } = session.board.open(numbered ? readInput('n', whole('figure number'), args[0]) : undefined)
  set([number, ...args.slice(numbered ? 1 : 0)], session, 0)
  return [number]
}

const close: Command['run'] = (args, { board }) => {
  const named = args.flatMap((value) => (typeof value === 'string' ? Number(value) : handlesIn(value)))
  const numbers = wordsIn(args).includes('all') ? board.numbers : args.length > 0 ? named : board.numbers.slice(-1)
  for (const number of numbers) board.close(number)
  return [1]
}

const subplot: Command['run'] = (args, { board }) => {
  const given = args.flatMap((value) =>
    typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : handlesIn(value),
  )
  const drawn = board.drawnBy(given[0])
  if (drawn?.kind === 'plot') board.select(drawn.plot)
  else board.subplot((given.length === 1 ? String(given[0]).split('') : given).join())
  return [board.handleOf({ kind: 'plot', plot: board.plot })]
}

const remove: Command['run'] = (args, { board, sandbox }) => {
  for (const value of args) if (typeof value === 'string') sandbox.remove(value)
  for (const handle of args.flatMap(handlesIn)) {
    const drawn = board.drawnBy(handle)
    board.close(handle)
    if (drawn?.kind === 'curve') drawn.plot.curves = drawn.plot.curves.filter((curve) => curve !== drawn.curve)
    if (drawn?.kind === 'text') drawn.plot.texts = drawn.plot.texts.filter((item) => item !== drawn.text)
  }
}

const hold = onAxes((args, plot) => {
  plot.hold = args.length === 0 ? !plot.hold : !wordsIn(args).includes('off')
})

const title = onAxes(([words], plot, session) => {
  plot.title = labelOf(words)
  return [inert(session)]
})

const COSMETIC =
  `shading colorbar zoom rotate3d pan box drawnow shg refresh orient whitebg colordef light lighting camlight
  material alpha hidden daspect pbaspect camzoom campos camva camproj camorbit camup camtarget brighten clabel
  xticks yticks xticklabels yticklabels datacursormode cameratoolbar uicontrol waitbar movie moviein getframe
  findobj findall annotation sgtitle quiver quiver3 gtext reset rectangle gco linkaxes camroll lightangle uimenu`.split(
    /\s+/,
  )

export const WINDOWS: Command[] = [
  freeCommand('n=figure(n)', 'Opens a figure, or makes it current.', figure),
  freeCommand('clf', 'Clears the current figure.', ([number], { board }) => {
    return [board.clear(board.find(asScalar(number) ?? 0) ?? board.window).number]
  }),
  freeCommand(
    'cla',
    'Clears the current axes.',
    onAxes((_, plot) => void Object.assign(plot, { ...erase({ ...plot }), hold: plot.hold })),
  ),
  freeCommand('close(n)', 'Closes a figure, or with `close all` every one.', close),
  freeCommand('h=subplot(rows,columns,n)', 'Starts a panel. Each is shown as a figure of its own: 20a, 20b…', subplot),
  freeCommand('hold on|off', 'Keeps what is drawn when more is added.', hold),
  freeCommand(
    'held=ishold',
    'Whether hold is on.',
    onAxes((_, plot) => [Number(plot.hold)]),
  ),
  freeCommand('limits=axis(limits)', 'Sets or gives the ends of the axes. Also `axis equal` and `axis auto`.', axis),
  ...['x', 'y', 'z'].flatMap((name, index) => [
    freeCommand(`ends=${name}lim(ends)`, `Sets or gives the ends of the ${name} axis.`, limits(index)),
    freeCommand(`${name}label(text)`, `Labels the ${name} axis.`, label(index)),
  ]),
  freeCommand('title(text)', 'Sets the title.', title),
  freeCommand('legend(label,…)', 'Names the lines in the order drawn.', legend),
  freeCommand('h=text(x,y,z,text)', 'Writes at a point. z is optional.', text),
  freeCommand('[az,el]=view(az,el)', 'Places the camera of a 3D figure, in degrees.', view),
  freeCommand('n=gcf', 'The number of the current figure.', (_, { board }) => [board.window.number]),
  freeCommand('h=gca', 'The current axes.', (_, { board }) => [board.handleOf({ kind: 'plot', plot: board.plot })]),
  freeCommand(
    'h=axes(h)',
    'Makes axes current.',
    onAxes((_, plot, { board }) => [board.handleOf({ kind: 'plot', plot })]),
    ['newplot'],
  ),
  freeCommand(
    'set(h,property,value,…)',
    'Sets a figure’s name, axis limits, or a line’s look and data. Other properties are ignored.',
    set,
  ),
  freeCommand('value=get(h,property)', 'Gives a property that `set` keeps, or a stock value.', get),
  freeCommand(
    'open=ishandle(h)',
    'Whether a figure is open, or a handle good.',
    ([handle], { board }) => {
      return [row(handlesIn(handle).map((value) => Number(Boolean(board.find(value) ?? board.drawnBy(value)))))]
    },
    ['ishghandle', 'isgraphics'],
  ),
  freeCommand('delete(h)', 'Removes a line, a text, a figure, or a file that the script wrote.', remove),
  freeCommand('map=colormap(name)', 'Does nothing: figures share one colour map.', (_, { machine }) =>
    machine.call('jet', [64], 1),
  ),
  freeCommand(
    'ends=caxis(ends)',
    'Sets or gives the ends of the colour scale.',
    onAxes(([ends], plot) => {
      const scales = [...plot.surfaces.map(({ scale }) => scale), ...(plot.map ? [plot.map.value] : [])]
      const [min, max] = handlesIn(ends)
      if (min < max && Number.isFinite(max - min)) for (const scale of scales) Object.assign(scale, { min, max })
      return [row([scales[0]?.min ?? 0, scales[0]?.max ?? 1])]
    }),
    ['clim'],
  ),
  freeCommand(
    'print',
    'Writes nothing, and says where figures are exported.',
    (_, session) => {
      session.warn('print and saveas write nothing here. Export a figure from its tab, or run with --out.')
    },
    ['saveas', 'savefig'],
  ),
  freeCommand(
    'grid',
    'Accepted, and does nothing: the app styles figures itself.',
    (_, session) => [inert(session)],
    COSMETIC,
  ),
]
