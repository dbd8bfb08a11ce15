import { amplitudeToDb, toDegrees } from '../../engine/units'
import {
  cutDirections,
  fieldColumns,
  levelReader,
  normaliseOne,
  fixedAngle,
  quantityInput,
  sweep,
  sweepInputs,
  SYMBOLS,
} from '../cuts'
import { column, row } from '../values'
import { command, UsageError, type Command, type Input } from './command'
import { flag, numbers, numberWhere, optional, positive } from './inputs'

const cuts = (['theta', 'phi'] as const).flatMap((plane) => [
  command({
    name: `${plane}_cut`,
    returns: `[${plane},Emulti]`,
    summary: `A column of ${SYMBOLS[plane]} in degrees, and for each a row as \`fieldsum\` gives it at \`range_config\`.`,
    inputs: { ...sweepInputs(plane), at: fixedAngle(plane) },
    run(args, session) {
      const angles = sweep(args)
      const field = session.fields.at(cutDirections(plane, angles, args.at))
      return [column(angles), fieldColumns(field, session.setting('range_config'), session)]
    },
  }),
  command({
    name: `calc_${plane}`,
    returns: `[${plane},pwrdB]`,
    summary: `One cut in ${SYMBOLS[plane]} as two rows, without a plot.`,
    inputs: { ...sweepInputs(plane), at: fixedAngle(plane), polarisation: quantityInput, normalise: normaliseOne },
    run(args, session) {
      const angles = sweep(args)
      const read = levelReader(args.polarisation, args.normalise === 'yes' ? 'each' : 'none', session)
      return [row(angles), row(read(session.fields.at(cutDirections(plane, angles, args.at))))]
    },
  }),
])

/** F/R has a limit at the origin, which a map of the field may cross. */
const ORIGIN_METRES = 1e-30

const unusedStep = (angle: string): Input<number> => optional(positive(`${angle} step, which is not needed`), 1)

/** Rounds before it formats, so that nothing reads −0.00. */
const cell = (value: number, digits: number, width: number): string =>
  (Number(value.toFixed(digits)) + 0).toFixed(digits).padStart(width)

export const CALCULATION: Command[] = [
  command({
    name: 'calc_directivity',
    returns: 'dBi',
    summary:
      'Sets `direct_config` and `normd_config`, converged whatever the steps. In 2.5 it returns `[thetaMax,phiMax]` in degrees.',
    inputs: { deltheta: unusedStep('θ'), delphi: unusedStep('φ') },
    run(_, session, outputs) {
      const { direct, directivityDbi, peakThetaDeg, peakPhiDeg } = session.fields.findDirectivity()
      const gain = direct === directivityDbi ? '' : `; gain ${cell(direct, 2, 0)} dBi`
      const peak = `θ = ${cell(peakThetaDeg, 1, 0)}°, φ = ${cell(peakPhiDeg, 1, 0)}°`
      session.listener.print(`Directivity = ${cell(directivityDbi, 2, 0)} dBi at ${peak}${gain}\n`)
      if (outputs === (session.dialect === '2.4' ? 2 : 1)) session.dialectMatters()
      return session.dialect === '2.4' ? [direct] : [peakThetaDeg, peakPhiDeg]
    },
  }),
  command({
    name: 'fieldsum',
    returns: 'Emulti',
    summary:
      'The field at a point, as a row: Etot, Evp, Ehp, Elhcp, Erhcp, axial ratio (minor over major) and tilt in radians. ' +
      'In 2.5 the tilt is in degrees, and the phases of Eθ + Eφ, Eθ and Eφ follow.',
    inputs: {
      R: numberWhere('distance in metres', 'a distance from zero up, or Inf', (value) => value >= 0),
      th: numbers('θ in radians'),
      phi: numbers('φ in radians'),
    },
    run({ R: given, th, phi }, session) {
      const R = Math.max(given, ORIGIN_METRES)
      const length = Math.max(th.data.length, phi.data.length)
      const [thetas, phis] = [th, phi].map(({ data }) =>
        data.length === 1 ? new Float64Array(length).fill(data[0]) : data,
      )
      if (thetas.length !== phis.length) throw new UsageError('th and phi must be of one length.')
      return [fieldColumns(session.fields.plainAt(R, { theta: thetas, phi: phis }), R, session)]
    },
  }),
  ...cuts,
  command({
    name: 'list_array',
    summary: 'Prints each element’s type, position, level and phase.',
    inputs: { optionflag: flag('1 adds the rotation matrices', 0) },
    run({ optionflag }, { array: config, sign, listener }) {
      const { count, position, rotation, amplitude, phase, designIndex } = config.read()
      const headings = ['x (m)', 'y (m)', 'z (m)', 'Level (dB)', sign > 0 ? 'Advance (°)' : 'Delay (°)']
      const lines = [`    No.  Type    ${headings.map((heading) => heading.padStart(12)).join('')}`]
      for (let n = 0; n < count; n++) {
        const place = Array.from(position.subarray(3 * n, 3 * n + 3), (value) => cell(value, 4, 12)).join('')
        const weight = cell(amplitudeToDb(Math.abs(amplitude[n])), 2, 12) + cell(toDegrees(sign * phase[n]), 2, 12)
        lines.push(`${cell(n + 1, 0, 7)}  ${config.names[designIndex[n]].padEnd(8)}${place}${weight}`)
        for (let i = 0; optionflag && i < 3; i++) {
          lines.push(' '.repeat(17) + [0, 3, 6].map((at) => cell(rotation[9 * n + at + i], 4, 12)).join(''))
        }
      }
      listener.print(`${count > 0 ? lines.join('\n') : 'The array is empty.'}\n`)
    },
  }),
]
