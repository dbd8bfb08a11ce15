// The toolbox's pieces for building a plot by hand.
import { evenAngles } from '../../engine/field/directions'
import { TWO_PI } from '../../engine/units'
import { addCurve, setCurveProperty } from '../figures/curves'
import { plainLabel, propertiesOf, readPen, type Pen } from '../figures/pen'
import type { Curve, Plot } from '../figures/plot'
import { asLines, asMatrix, type Matrix } from '../values'
import { command, readInput, UsageError, type Command, type Input } from './command'
import { finite, optional, positive } from './inputs'

export const lineStyle: Input<Pen> = {
  about: 'colour and line style',
  accepts: "a line style, such as 'r-' or 'b--'",
  read: (value) => (typeof value === 'string' ? readPen(value) : undefined),
  fallback: {},
}

const words: Input<string> = {
  about: 'the text',
  accepts: 'text in quotes',
  read: (value) =>
    asMatrix(value)?.data.length === 0 || asLines(value).length > 0 ? plainLabel(asLines(value).join(' ')) : undefined,
}

/** Levels may hold −Inf and NaN. The logarithm of a negative field is complex, and its real part is the level. */
const series = (about: string): Input<Matrix> => ({
  about,
  accepts: 'a list of numbers',
  read: asMatrix,
})

const onScreen = { x: finite('0 at the left, 1 at the right'), y: finite('0 at the bottom, 1 at the top') }
const CIRCLE_STEPS = 120

function makePolar(plot: Plot, min: number, max?: number, step?: number, angleStep?: number): void {
  const axes = [
    { label: 'Angle', unit: '°', step: angleStep },
    { label: 'Level', unit: 'dB', min, max, step },
    { label: '' },
  ]
  Object.assign(plot, { polar: true, hold: true, axes })
}

const polplot = command({
  name: 'polplot',
  returns: 'h',
  summary: "Adds a line to polar axes, with 0° at the top. Properties such as `'LineWidth',2` may follow.",
  inputs: {
    theta: series('angles in degrees'),
    pwrdB: series('levels in dB'),
    mindB: finite('the level at the centre'),
    linestyle: lineStyle,
  },
  run({ theta, pwrdB, mindB, linestyle }, { board }) {
    const [angles, levels] = [theta.data.length, pwrdB.data.length]
    if (angles !== levels) throw new UsageError(`theta and pwrdB must be of one length, not ${angles} and ${levels}.`)
    const plot = board.plot.polar ? board.plot : board.nextPlot()
    if (!plot.polar) makePolar(plot, mindB)
    const y = pwrdB.data.map((level) => (level === -Infinity ? mindB : level))
    const curve = { x: theta.data.slice(), y, pen: { ...linestyle } }
    plot.curves.push(curve)
    return [board.handleOf({ kind: 'curve', plot, curve })]
  },
})

/** A command that may be followed by MATLAB's name and value pairs, which apply to the line that it drew, if any. */
function withProperties(base: Command): Command {
  return {
    ...base,
    run(args, session, outputs) {
      const results = base.run(args.slice(0, base.inputs.length), session, outputs)
      const drawn = results ? session.board.drawnBy(readInput('h', finite('handle'), results[0])) : undefined
      if (drawn?.kind === 'curve') {
        for (const [property, value] of propertiesOf(args.slice(base.inputs.length)))
          setCurveProperty(drawn.curve, property, value)
      }
      return results
    },
  }
}

const looksLike = ({ pen, label, guide }: Curve, sample: Pen): boolean =>
  !label && !guide && pen.colour === sample.colour && (pen.dash ?? 'solid') === (sample.dash ?? 'solid')

export const POLAR_PLOTS: Command[] = [
  command({
    name: 'polaxis',
    summary: 'Makes the current axes polar.',
    inputs: {
      rmin: finite('level at the centre in dB'),
      rmax: finite('level at the rim'),
      rstep: optional(positive('dB between rings'), 10),
      astep: optional(positive('degrees between spokes'), 30),
    },
    run({ rmin, rmax, rstep, astep }, { board }) {
      if (rmin >= rmax) throw new UsageError(`rmax must be above rmin, not ${rmax} against ${rmin}.`)
      makePolar(board.nextPlot(), rmin, rmax, rstep, astep)
    },
  }),
  ...[
    polplot,
    command({
      name: 'circ',
      returns: 'h',
      summary: 'Adds a circle about the origin. On polar axes its radius is in dB above the centre.',
      inputs: { r: finite('radius'), linestyle: lineStyle },
      run({ r, linestyle }, { board }) {
        const angles = evenAngles(-TWO_PI / 2, TWO_PI / 2, CIRCLE_STEPS)
        const [x, y] = [Math.sin, Math.cos].map((part) => angles.map((angle) => r * part(angle)))
        const { plot } = board
        return [
          board.handleOf({ kind: 'curve', plot, curve: addCurve(plot, { x, y, pen: { ...linestyle }, guide: true }) }),
        ]
      },
    }),
    command({
      name: 'plegend',
      summary: 'Names the line of that style in the legend. If there is none, it writes the entry at x, y.',
      inputs: { ...onScreen, linetype: lineStyle, label: words },
      run({ x, y, linetype, label }, { board: { plot } }) {
        const curve = plot.curves.find((candidate) => looksLike(candidate, linetype))
        if (curve) curve.label = label
        else plot.notes.push({ text: label, x, y, frame: 'screen', swatch: linetype })
      },
    }),
    command({
      name: 'textsc',
      returns: 'h',
      summary:
        'Writes at a place on the figure. Text left of the axes, where scripts put a polar plot’s heading, becomes the title.',
      inputs: { ...onScreen, text: words },
      run({ x, y, text }, { board }) {
        const { plot } = board
        if (x >= 0) plot.notes.push({ text, x, y, frame: 'screen' })
        else if (plot.title) plot.subtitle = plot.subtitle ? `${plot.subtitle}, ${text}` : text
        else plot.title = text
        return [board.handleOf({ kind: 'other' })]
      },
    }),
    command({
      name: 'plotsc',
      returns: 'h',
      summary: 'Draws a straight line between two places on the figure.',
      inputs: {
        x1: onScreen.x,
        y1: onScreen.y,
        x2: finite('x of the other end'),
        y2: finite('its y'),
        colour: lineStyle,
      },
      run({ x1, y1, x2, y2, colour }, { board }) {
        board.plot.rules.push({ from: [x1, y1], to: [x2, y2], colour: colour.colour })
        return [board.handleOf({ kind: 'other' })]
      },
    }),
  ].map(withProperties),
]
