// The toolbox's low-level functions: element models and coordinates.
import { Matrix as Dense, solve } from 'ml-matrix'
import { wavelength } from '../../engine/conditions'
import { elementOutline } from '../../engine/elements/design'
import { elementPattern } from '../../engine/elements/pattern'
import { magnitudeOf } from '../../engine/elements/radiators'
import type { ElementDesign } from '../../engine/elements/types'
import { inverse, rotateVector, rotationAt } from '../../engine/geometry/rotation'
import { add, directionOf, norm, scale, subtract, unitVector, vectorAt, type Vec3 } from '../../engine/vector'
import { BARE_DESIGNS } from '../arrayConfig'
import type { Session } from '../session'
import { asScalar, columnOf, fromRows, matrix, type Matrix, type Value } from '../values'
import { command, unlisted, UsageError, type Command, type Input } from './command'
import { AXIS_ROTATIONS, eltype } from './geometry'
import { finite, matrixWhere, numbers } from './inputs'

/** Applies a function to matrices of one size, number by number. A single number goes with them all. */
function elementwise(parts: Matrix[], apply: (values: number[]) => number[]): Matrix[] {
  const { size, data } = parts.find((part) => part.data.length > 1) ?? parts[0]
  if (parts.some((part) => ![1, data.length].includes(part.data.length)))
    throw new UsageError('the arguments must be of one size.')
  const results = Array.from(data, (_, n) => apply(parts.map((part) => part.data[n] ?? part.data[0])))
  return results[0].map((_, at) =>
    matrix(
      [...size],
      Float64Array.from(results, (result) => result[at]),
    ),
  )
}

const code: Input<ElementDesign> = {
  about: 'type code',
  accepts: `a type code from 0 to ${BARE_DESIGNS.length - 1}`,
  read: (value, session) => session?.array.designs[asScalar(value) ?? -1],
}
const angles = { theta: numbers('θ in radians'), phi: numbers('φ in radians') }

function elementModel(listed: ElementDesign, theta: Matrix, phi: Matrix, session: Session): Value[] {
  const pattern = elementPattern(session.radiators.design(listed), session.conditions())
  const amplitude = pattern.kind === 'vector' ? magnitudeOf(pattern.field) : pattern.amplitude
  const [values] = elementwise([theta, phi], ([theta, phi]) => [amplitude(...unitVector({ theta, phi }))])
  return [values, pattern.kind === 'circular' ? pattern.hand : 0]
}

const points = matrixWhere(
  'points, one a column',
  'a matrix of 3 rows',
  ({ size, data }) => size[0] === 3 || data.length === 3,
)
const threeByFour = (about: string): typeof points =>
  matrixWhere(about, 'a 3×4 matrix', ({ size }) => size.join() === '3,4')

function mapPoints({ data }: Matrix, move: (point: Vec3) => Vec3): Value[] {
  const moved = Array.from({ length: data.length / 3 }, (_, n) => move(vectorAt(data, n)))
  return [matrix([3, moved.length], Float64Array.from(moved.flat()))]
}

const pose = threeByFour('rotation and offset, [T p]')

export const ELEMENTS: Command[] = [
  command({
    name: 'eltcode',
    returns: 'code',
    summary: 'An element type’s code in `array_config`.',
    inputs: { eltype },
    run: ({ eltype }, { array }) => [array.designs.indexOf(eltype)],
  }),
  command({
    name: 'namecode',
    returns: 'eltype',
    summary: 'The element type that has a code.',
    inputs: { code },
    run: ({ code }, { array }) => [array.names[array.designs.indexOf(code)]],
  }),
  command({
    name: 'sumcode',
    returns: '[A,CPflag]',
    summary:
      'An element’s amplitude in its own axes. CPflag is 1 for right-hand circular, -1 for left and 0 for linear.',
    inputs: { code, ...angles },
    run: ({ code, theta, phi }, session) => elementModel(code, theta, phi, session),
  }),
  ...BARE_DESIGNS.map((design) =>
    unlisted(
      command({
        name: design.type,
        returns: '[A,CPflag]',
        summary: `\`sumcode\` for '${design.type}'.`,
        inputs: angles,
        run: ({ theta, phi }, session) => elementModel(design, theta, phi, session),
      }),
    ),
  ),
  command({
    name: 'geocode',
    returns: 'xyz',
    summary: 'The outline of an element, as points in columns.',
    inputs: { code },
    run({ code }, session) {
      const { wires, faces } = elementOutline(session.radiators.design(code), wavelength(session.conditions()))
      const outline = [...wires, ...faces.map((face) => [...face, face[0]])].flat()
      return [matrix([3, outline.length], Float64Array.from(outline.flat()))]
    },
  }),
  ...AXIS_ROTATIONS.map(([axis, rotation]) =>
    command({
      name: `rot${axis}`,
      returns: 'T',
      summary: `The matrix of a left-handed turn about ${axis}.`,
      inputs: { angle: finite('in radians') },
      run: ({ angle }) => [matrix([3, 3], Float64Array.from(rotation(-angle)))],
    }),
  ),
  command({
    name: 'sph2cart1',
    returns: '[x,y,z]',
    summary: 'Spherical to cartesian, with θ from +z.',
    inputs: { r: numbers('radius'), ...angles },
    run: ({ r, theta, phi }) => elementwise([r, theta, phi], ([r, theta, phi]) => scale(unitVector({ theta, phi }), r)),
  }),
  command({
    name: 'cart2sph1',
    returns: '[r,theta,phi]',
    summary: 'Cartesian to spherical, in radians, with θ from +z.',
    inputs: { x: numbers('x'), y: numbers('y'), z: numbers('z') },
    run: ({ x, y, z }) =>
      elementwise([x, y, z], ([x, y, z]) => {
        const { theta, phi } = directionOf([x, y, z])
        return [norm([x, y, z]), theta, phi]
      }),
  }),
  command({
    name: 'local2global',
    returns: 'xyz',
    summary: 'Points in an element’s axes, moved to the global ones: T·xyz + p.',
    inputs: { xyz: points, Troff: pose },
    run: ({ xyz, Troff: { data } }) =>
      mapPoints(xyz, (point) => add(rotateVector(rotationAt(data, 0), point), vectorAt(data, 3))),
  }),
  command({
    name: 'global2local',
    returns: 'xyz',
    summary: 'The reverse of `local2global`.',
    inputs: { xyz: points, Troff: pose },
    run: ({ xyz, Troff: { data } }) =>
      mapPoints(xyz, (point) => rotateVector(inverse(rotationAt(data, 0)), subtract(point, vectorAt(data, 3)))),
  }),
  command({
    name: 'coord2troff',
    returns: 'Troff',
    summary: 'The rotation and offset [T p] that carry one set of four points to another.',
    inputs: { from: threeByFour('four points, one a column'), to: threeByFour('where they go') },
    run({ from, to }) {
      // [T p]·[from; 1] = to, transposed so that each point is an equation.
      const equations = (set: Matrix, ...extra: number[]): Dense =>
        new Dense([0, 1, 2, 3].map((n) => [...columnOf(set, n), ...extra]))
      try {
        return [fromRows(solve(equations(from, 1), equations(to)).transpose().to2DArray())]
      } catch {
        throw new UsageError('the four points of from must not lie in one plane.')
      }
    },
  }),
]
