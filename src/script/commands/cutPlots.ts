import type { Axis } from '../../design/charts'
import { cutLine } from '../../design/scene/patternShape'
import { traceColour } from '../../formats/figure/colours'
import {
  componentInput,
  COMPONENTS,
  cutDirections,
  fixedAngle,
  isTrait,
  levelReader,
  normaliseMany,
  normaliseOne,
  otherPlane,
  peakOf,
  quantityInput,
  sweep,
  sweepInputs,
  SYMBOLS,
  toLevels,
  TRAITS,
  type Normalising,
  type Plane,
  type Quantity,
} from '../cuts'
import type { Pen } from '../figures/pen'
import { isBlank, reachOf, type Plot } from '../figures/plot'
import type { Session } from '../session'
import { row, type Value } from '../values'
import { command, type Command } from './command'
import { squint } from './excitation'
import { finite, named, notNegative, numbers, optional, whole } from './inputs'
import { lineStyle } from './polarPlots'
import { caption, drawGeometry, figureNumber, GEOMETRY_FIGURE, levelAxis } from './spacePlots'

interface Cut {
  label: string
  fixedDeg: number
  values: Float64Array
}

interface CutSet {
  plane: Plane
  angles: Float64Array
  cuts: Cut[]
  polarisation: Quantity
  normalise: Normalising
}

/** The cartesian figure of each kind of plot. The polar one is the next. */
const FIGURES = { theta: { cuts: 2, squints: 6, tolerance: 12 }, phi: { cuts: 4, squints: 8, tolerance: 13 } }
const TOP_STEP_DB = 5
/** Keeps a peak of 0.001 dB from raising the top of the scale by a whole step. */
const TOP_SLACK_DB = 0.01
const NOTHING_DB = -100
/** How far the peak of a cut lies from the origin of a geometry figure, against the reach of the array. */
const CUT_RADIUS = 1.5

const degrees = (angle: number): string => `${Number(angle.toFixed(3))}°`
const peakOfCuts = (cuts: Pick<Cut, 'values'>[]): number => Math.max(...cuts.map(({ values }) => peakOf(values)))

function cutAxes({ plane, angles, cuts, polarisation, normalise }: CutSet, session: Session): Plot['axes'] {
  const [min, max] = [angles[0], angles[angles.length - 1]].sort((a, b) => a - b)
  const x: Axis = { label: SYMBOLS[plane], unit: '°', ...(min < max && { min, max }) }
  const floor = -session.setting('dBrange_config')
  if (isTrait(polarisation))
    return [x, { ...TRAITS[polarisation], ...(polarisation === 'ar' && { min: floor, max: 0 }) }, { label: '' }]
  const peak = peakOfCuts(cuts)
  const top = TOP_STEP_DB * Math.ceil((peak - TOP_SLACK_DB) / TOP_STEP_DB)
  // Cuts that lie wholly below the usual scale take it down with them, unless they are only rounding.
  const ends =
    peak < floor && peak > NOTHING_DB ? { min: top + floor, max: top } : { min: floor, max: Math.max(0, top) }
  return [x, { ...levelAxis(normalise !== 'none', session), ...ends }, { label: '' }]
}

/** Adds cuts to a figure of the array, drawing the array first if the figure is blank. */
function drawInSpace({ plane, angles, cuts }: CutSet, number: number, session: Session, pen?: Pen): void {
  let plot = session.board.open(number).current
  const { position } = session.radiators.borrow()
  const shown = plot.geometry?.array.position
  const isStale =
    plot.unasked && (shown?.length !== position.length || shown.some((value, at) => value !== position[at]))
  if (isBlank(plot) || isStale)
    plot = Object.assign(drawGeometry(number, session, { globalAxes: true, labels: false }), { unasked: true })
  const usual = plot.geometry ? CUT_RADIUS * reachOf(plot.geometry) : session.setting('dBrange_config')
  const { min = -Infinity, max = Infinity } = plot.axes[0]
  const radius = Math.min(usual, (max - min) / 2)
  const scale = { topDb: peakOfCuts(cuts), rangeDb: session.setting('dBrange_config'), radius }
  for (const { label, fixedDeg, values } of cuts) {
    const [thetaDeg, phiDeg] = plane === 'theta' ? [angles, fixedDeg] : [fixedDeg, angles]
    const { points } = cutLine({ thetaDeg, phiDeg, levelDb: values }, scale)
    const [x, y, z] = [0, 1, 2].map((axis) => angles.map((_, n) => points[3 * n + axis]))
    const colour = traceColour(undefined, plot.curves.length, 'light')
    plot.curves.push({ x, y, z, pen: { colour, ...pen }, label })
  }
}

function drawCuts(set: CutSet, number: number, title: string, detail: string, session: Session): void {
  const { angles, cuts, polarisation } = set
  const geometry = session.board.find(GEOMETRY_FIGURE)?.current
  const hasRoom = !geometry || isBlank(geometry) || geometry.geometry
  if (hasRoom && !isTrait(polarisation)) drawInSpace(set, GEOMETRY_FIGURE, session)
  const settings = (): Partial<Plot> => ({
    title,
    subtitle: caption(session, polarisation, detail),
    axes: cutAxes(set, session),
    curves: cuts.map(({ label, values }) => ({ x: angles, y: values, pen: {}, label })),
  })
  session.board.start(number, title, settings())
  const plot = session.board.start(number + 1, `${title}, polar`, { ...settings(), polar: true })
  plot.axes[0] = { label: plot.axes[0].label, unit: '°' }
  if (!isTrait(polarisation))
    plot.marks = [{ y: (set.normalise === 'none' ? peakOfCuts(cuts) : 0) - 3, label: '−3 dB' }]
}

const lastCut = ({ angles, cuts }: CutSet): Value[] => [row(angles), row(cuts[cuts.length - 1].values)]

function commandsFor(plane: Plane): Command[] {
  const [own, other] = [SYMBOLS[plane], SYMBOLS[otherPlane(plane)]]
  const figures = FIGURES[plane]
  const display = { polarisation: quantityInput, normalise: normaliseMany }
  const listed = {
    ...sweepInputs(plane),
    list: named(`${otherPlane(plane)}_list`, numbers(`${other} of each cut in degrees`)),
    ...display,
  }

  function cutsAt(
    fixed: Float64Array,
    args: Parameters<typeof sweep>[0] & Pick<CutSet, 'polarisation' | 'normalise'>,
    session: Session,
  ): CutSet {
    const angles = sweep(args)
    const read = levelReader(args.polarisation, args.normalise, session)
    const cuts = Array.from(fixed, (fixedDeg) => ({
      label: `${other} = ${degrees(fixedDeg)}`,
      fixedDeg,
      values: read(session.fields.at(cutDirections(plane, angles, fixedDeg))),
    }))
    return { ...args, plane, angles, cuts }
  }

  return [
    command({
      name: `plot_${plane}`,
      returns: `[${plane},pwrdB]`,
      summary: `Plots cuts in ${own}: figure ${figures.cuts}, polar in ${figures.cuts + 1}, and round the array in 1. Returns the last.`,
      inputs: listed,
      run(args, session) {
        const set = cutsAt(args.list.data, args, session)
        drawCuts(set, figures.cuts, `${own} cuts`, '', session)
        return lastCut(set)
      },
    }),
    command({
      name: `plot_squint_${plane}`,
      returns: `[${plane},pwrdB]`,
      summary: `Plots one cut in ${own} for each steering angle: figures ${figures.squints} and ${figures.squints + 1}. The array stays at the last.`,
      inputs: {
        ...sweepInputs(plane),
        at: fixedAngle(plane),
        squint: named(`${otherPlane(plane)}_squint`, finite(`${other} to steer to in degrees`)),
        squint_list: named(`${plane}_squint_list`, numbers(`each ${own} to steer to in degrees`)),
        ...display,
      },
      run(args, session) {
        const angles = sweep(args)
        const read = levelReader(args.polarisation, args.normalise, session)
        const cuts = Array.from(args.squint_list.data, (angle) => {
          const [theta, phi] = plane === 'theta' ? [angle, args.squint] : [args.squint, angle]
          squint(session, theta, phi, 1)
          const values = read(session.fields.at(cutDirections(plane, angles, args.at)))
          return { label: `Steered to ${own} = ${degrees(angle)}`, fixedDeg: args.at, values }
        })
        const set = { ...args, plane, angles, cuts }
        const detail = `cut at ${other} = ${degrees(args.at)}, steered in ${other} = ${degrees(args.squint)}`
        drawCuts(set, figures.squints, `${own} steering`, detail, session)
        return lastCut(set)
      },
    }),
    command({
      name: `plot_${plane}_statvar`,
      returns: `[${plane},minpat,maxpat]`,
      summary: `Plots the spread of a cut in ${own} under random errors in the weights: figure ${figures.tolerance}. The array is left as it was.`,
      inputs: {
        ...sweepInputs(plane),
        at: fixedAngle(plane),
        polarisation: componentInput,
        normalise: normaliseOne,
        phavar: notNegative('3σ phase error in degrees'),
        ampvar: notNegative('3σ amplitude error in dB'),
        Nruns: whole('number of runs'),
      },
      run(args, session) {
        const { polarisation, phavar, ampvar, Nruns } = args
        const angles = sweep(args)
        const normalise = args.normalise === 'yes'
        const offset = normalise ? 0 : session.fields.dbiOffset()
        const result = session.fields.tolerance({
          directions: cutDirections(plane, angles, args.at),
          polarisation: COMPONENTS[polarisation],
          normalise,
          phaseDeg: phavar,
          amplitudeDb: ampvar,
          runs: Nruns,
          seed: session.nextSeed(),
          onRun: (_, run) => session.listener.report?.('Tolerance runs', (run + 1) / Nruns),
        })
        const [nominal, low, high] = [result.nominal, result.min, result.max].map((magnitudes) =>
          toLevels(magnitudes, offset),
        )
        const drawn = Array.from(result.drawnPhaseDeg, (phaseDeg, n) =>
          [String(n + 1), phaseDeg.toFixed(2), result.drawnAmplitudeDb[n].toFixed(2)]
            .map((text) => text.padStart(14))
            .join(''),
        )
        session.listener.print(
          `3σ of the errors drawn in ${Nruns} runs\n       Element     Phase (°)    Level (dB)\n${drawn.join('\n')}\n`,
        )
        const cuts = [{ label: '', fixedDeg: args.at, values: high }]
        session.board.start(figures.tolerance, `${own} tolerance`, {
          title: `${own} cut with errors of ±${phavar}° and ±${ampvar} dB (3σ)`,
          subtitle: caption(session, polarisation, `${other} = ${degrees(args.at)}`),
          axes: cutAxes({ plane, angles, cuts, polarisation, normalise: normalise ? 'each' : 'none' }, session),
          curves: [{ x: angles, y: nominal, pen: {}, label: 'Without errors' }],
          bands: [{ label: `Spread of ${Nruns} runs`, x: angles, low, high }],
        })
        return [row(angles), row(low), row(high)]
      },
    }),
    command({
      name: `plot_${plane}_geo1`,
      aliases: [`plot_${plane}_geo`],
      returns: `[${plane},pwrdB]`,
      summary: `Adds cuts in ${own} to a 3D figure of the array. Returns the last.`,
      inputs: { ...listed, linestyle: lineStyle, fignum: optional(figureNumber, GEOMETRY_FIGURE) },
      run(args, session) {
        const set = cutsAt(args.list.data, args, session)
        drawInSpace(set, args.fignum, session, args.linestyle)
        return lastCut(set)
      },
    }),
  ]
}

export const CUT_PLOTS: Command[] = [...commandsFor('theta'), ...commandsFor('phi')]
