import type { ElementArray } from '../../engine/array'
import { wavenumber } from '../../engine/conditions'
import { InputError } from '../../engine/errors'
import { meanPosition } from '../../engine/geometry/transforms'
import { TWO_PI } from '../../engine/units'
import { directionOfDegrees } from '../../engine/vector'
import { quantisePhases } from '../../engine/weights/quantisation'
import { focusPhases } from '../../engine/weights/steering'
import { modifiedTaylor, UNIFORM_SIDELOBE_DB } from '../../engine/weights/taylor'
import { scaleToPeak, type Window } from '../../engine/weights/window'
import type { Session } from '../session'
import { command, UsageError, type Command } from './command'
import { weight, weightOf } from './geometry'
import { choice, distance, finite, positive, whole } from './inputs'

/** The element's place counting from 0. */
function indexOf(name: string, number: number, { array: { count } }: Session): number {
  if (number <= count) return number - 1
  const accepted = count > 0 ? `it must be from 1 to ${count}` : 'the array is empty'
  throw new UsageError(`${name} is element ${number}, but ${accepted}.`)
}

function focus(
  session: Session,
  range: number,
  thetaDeg: number,
  phiDeg: number,
  reference: number,
  bits?: number,
): void {
  const index = indexOf('Elref', reference, session)
  const array = session.array.read()
  session.towards = directionOfDegrees({ thetaDeg, phiDeg })
  const advances = focusPhases(array.position, wavenumber(session.conditions()), { ...session.towards, range }, index)
  // The script sees each phase within 0…2π in its own sense.
  const own = advances.map((advance) => (session.sign > 0 || advance === 0 ? advance : TWO_PI - advance))
  const phase = bits === undefined ? own : quantisePhases(own, bits)
  session.array.write(0, { ...array, phase: phase.map((value) => session.sign * value) })
}

/** More bits than this are finer than a double. */
const MOST_BITS = 52

export function squint(session: Session, thetaDeg: number, phiDeg: number, reference: number): void {
  const bits = Math.min(MOST_BITS, session.setting('phaseq_config'))
  focus(session, session.setting('range_config'), thetaDeg, phiDeg, reference, bits)
}

export const sidelobeLevel = positive('dB from the peak down to the first sidelobe')

export function taylorWindow(sidelobeDb: number, session: Session): Window {
  if (sidelobeDb < UNIFORM_SIDELOBE_DB) {
    session.warn(`a Taylor taper cannot put sidelobes only ${sidelobeDb} dB down, so it is uniform (13.26 dB).`)
  }
  return modifiedTaylor(sidelobeDb)
}

/** An aperture shorter than this share of the array's size is rounding: the array has no extent that way. */
const NO_EXTENT = 1e-9

/** ArrayCalc's aperture is the extent plus the largest signed step from one element to the next, in array order. */
function taylorAmplitudes(array: ElementArray, along: 'x' | 'y' | 'xy' | 'r', window: Window): Float64Array {
  const centre = meanPosition(array)
  const [x, y, z] = [0, 1, 2].map((axis) => array.amplitude.map((_, n) => array.position[3 * n + axis] - centre[axis]))
  const most = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), values[0] ?? 0)
  const stepOf = (values: Float64Array): number => most(values.subarray(1).map((value, n) => value - values[n]))
  const distances = x.map((_, n) => Math.hypot(x[n], y[n], z[n]))
  const radius = most(distances)
  const sample = (offsets: Float64Array, length: number): Float64Array =>
    offsets.map((offset) => (Math.abs(length) > NO_EXTENT * radius ? window((2 * offset) / length) : 1))
  if (along === 'r') return sample(distances, 2 * radius + Math.hypot(stepOf(x), stepOf(y)))
  const alongAxis = (offsets: Float64Array): Float64Array =>
    sample(offsets, most(offsets) + most(offsets.map((offset) => -offset)) + stepOf(offsets))
  if (along !== 'xy') return alongAxis(along === 'x' ? x : y)
  const across = alongAxis(y)
  return alongAxis(x).map((amplitude, n) => amplitude * across[n])
}

const aim = {
  theta: finite('θ in degrees'),
  phi: finite('φ in degrees'),
  Elref: whole('the element whose phase is zero'),
}

export const EXCITATION: Command[] = [
  command({
    name: 'excite_element',
    summary: 'Sets one element’s level and phase.',
    inputs: { elnumber: whole('element number'), ...weight },
    run: (args, session) =>
      session.radiators.excite(indexOf('elnumber', args.elnumber, session), ...weightOf(args, session)),
  }),
  command({
    name: 'squint_array',
    summary: 'Steers the beam: focuses at `range_config`, then rounds the phases to `phaseq_config` bits.',
    inputs: aim,
    run: ({ theta, phi, Elref }, session) => squint(session, theta, phi, Elref),
  }),
  command({
    name: 'focus_array',
    summary: 'Brings every element into phase at a point.',
    inputs: { R: distance('distance in metres'), ...aim },
    run: ({ R, theta, phi, Elref }, session) => focus(session, R, theta, phi, Elref),
  }),
  command({
    name: 'taywin_array',
    summary: 'Replaces the amplitudes with a modified Taylor taper.',
    inputs: { R: sidelobeLevel, xyr: choice('along an axis, both, or by radius', ['x', 'y', 'xy', 'r']) },
    run({ R, xyr }, session) {
      const array = session.array.read()
      if (array.count === 0) throw new InputError('the array is empty.')
      session.array.write(0, {
        ...array,
        amplitude: scaleToPeak(taylorAmplitudes(array, xyr, taylorWindow(R, session))),
      })
    },
  }),
  command({
    name: 'norm_array',
    summary: '2.5: scales the amplitudes so that they sum to 1.',
    inputs: {},
    run(_, session) {
      const array = session.array.read()
      const sum = array.amplitude.reduce((total, amplitude) => total + amplitude, 0)
      if (sum === 0) throw new InputError('the amplitudes sum to zero.')
      session.array.write(0, { ...array, amplitude: array.amplitude.map((amplitude) => amplitude / sum) })
    },
  }),
]
