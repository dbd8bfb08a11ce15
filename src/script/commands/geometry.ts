// Most of the toolbox's angles turn the other way from the engine's, so they are negated here.
import { checkCount, joinArrays, type ElementArray } from '../../engine/array'
import type { ElementDesign } from '../../engine/elements/types'
import { cylinder, grid, rings, single } from '../../engine/geometry/builders'
import { multiply, rotationX, rotationY, rotationZ, type Rotation } from '../../engine/geometry/rotation'
import { centreArray, moveArray, pairElements, rotateArray } from '../../engine/geometry/transforms'
import { dbToAmplitude, toRadians } from '../../engine/units'
import type { Vec3 } from '../../engine/vector'
import type { Session } from '../session'
import { asMatrix } from '../values'
import { TYPES_BY_CODE } from '../variables'
import { command, type Arguments, type Command, type Input } from './command'
import { choice, finite, level, numberWhere, positive, whole } from './inputs'

const typeName = choice('element type', TYPES_BY_CODE)

export const eltype: Input<ElementDesign> = {
  about: typeName.about,
  accepts: typeName.accepts,
  words: typeName.words,
  read: (value, session) =>
    typeof value === 'string'
      ? session?.array.designs[session.array.names.indexOf(value.trim().toLowerCase())]
      : undefined,
}

const point = { x: finite('metres along x'), y: finite('metres along y'), z: finite('metres along z') }
const ROUNDING = 1e-9
const realLevel = level('level in dB')

/** 20 log₁₀ of a negative amplitude is complex, and the toolbox turns it back into that amplitude. */
const Pwr: Input<{ amplitude: number; radians: number }> = {
  about: realLevel.about,
  accepts: realLevel.accepts,
  read(value) {
    const { data, imag } = asMatrix(value) ?? {}
    const levelDb = data?.length === 1 ? realLevel.read(data[0]) : undefined
    const radians = ((imag?.[0] ?? 0) * Math.LN10) / 20
    const isNegative = Math.abs(radians - Math.PI) < ROUNDING
    if (levelDb === undefined || (radians !== 0 && !isNegative)) return undefined
    return { amplitude: dbToAmplitude(levelDb), radians }
  },
}

export const weight = { Pwr, Pha: finite('phase in degrees') }

/** The amplitude and the advance. */
export const weightOf = ({ Pwr, Pha }: Arguments<typeof weight>, session: Session): [number, number] => [
  Pwr.amplitude,
  session.advanceOf(toRadians(Pha) + Pwr.radians),
]

const Erot = finite('turn of the E-plane in degrees')
const rangeEnd = (about: string): Input<number> =>
  numberWhere(about, 'an element number', (value) => !Number.isNaN(value))
const range = { elstart: rangeEnd('first element'), elfinish: rangeEnd('last element; past the end means the last') }

function place(session: Session, index: number, element: ElementArray, args: Arguments<typeof weight>): void {
  ;[element.amplitude[0], element.phase[0]] = weightOf(args, session)
  session.array.write(index, element)
}

/** A builder appends its elements, then centres the whole array. */
function append({ array }: Session, built: ElementArray): void {
  array.write(0, centreArray(joinArrays([array.read(), built])))
}

/** Changes a range of elements, or appends a changed copy. Only that range is read. */
function transform(
  session: Session,
  { elstart, elfinish }: Arguments<typeof range>,
  copies: boolean,
  change: (elements: ElementArray) => ElementArray,
): void {
  const { array } = session
  const [start, end] = [Math.max(Math.round(elstart), 1) - 1, Math.min(Math.round(elfinish), array.count)]
  if (start >= end)
    return session.warn(`there are no elements from ${elstart} to ${elfinish}: the array has ${array.count}.`)
  if (copies) checkCount(array.count + end - start)
  array.write(copies ? array.count : start, change(array.read(start, end)))
}

const moves = [false, true].map((copies) =>
  command({
    name: copies ? 'movec_array' : 'move_array',
    summary: copies ? 'Appends a moved copy of a range of elements.' : 'Moves a range of elements.',
    inputs: { ...point, ...range },
    run: (args, session) =>
      transform(session, args, copies, (elements) => moveArray(elements, [args.x, args.y, args.z])),
  }),
)

export const AXIS_ROTATIONS: [string, (angle: number) => Rotation][] = [
  ['x', rotationX],
  ['y', rotationY],
  ['z', rotationZ],
]

const turns = AXIS_ROTATIONS.flatMap(([axis, rotation]) =>
  [false, true].map((copies) =>
    command({
      name: `${axis}rot${copies ? 'c' : ''}_array`,
      summary: `${copies ? 'Appends a copy of a range of elements, turned' : 'Turns a range of elements'} about the ${axis} axis.`,
      inputs: { ang: finite('left-handed angle in degrees'), ...range },
      run: (args, session) =>
        transform(session, args, copies, (elements) => rotateArray(elements, rotation(-toRadians(args.ang)))),
    }),
  ),
)

const counts = { nx: whole('elements along x'), ny: whole('elements along y') }
const [sx, sy] = [finite('spacing along x in metres'), finite('spacing along y in metres')]

export const GEOMETRY: Command[] = [
  command({
    name: 'place_element',
    summary:
      'Replaces or appends one element, turned about x, y and z. In 2.4 the turn about z acts first, and in 2.5 last.',
    inputs: {
      n: whole('element to replace; 0, or past the end, appends', 0),
      xr: finite('left-handed turn about x in degrees'),
      yr: finite('the same about y'),
      zr: finite('the same about z'),
      ...point,
      eltype,
      ...weight,
    },
    run(args, session) {
      const angles = [args.xr, args.yr, args.zr]
      const [x, y, z] = AXIS_ROTATIONS.map(([, rotation], axis) => rotation(-toRadians(angles[axis])))
      if (angles.filter((angle) => angle !== 0).length > 1) session.dialectMatters()
      const rotation = session.dialect === '2.4' ? multiply(x, y, z) : multiply(z, y, x)
      const { count } = session.array
      const position: Vec3 = [args.x, args.y, args.z]
      place(session, args.n === 0 ? count : Math.min(args.n - 1, count), single(args.eltype, position, rotation), args)
    },
  }),
  command({
    name: 'single_element',
    summary: 'Appends one element that faces +z, with its E-plane along x.',
    inputs: { ...point, eltype, ...weight },
    run: (args, session) => place(session, session.array.count, single(args.eltype, [args.x, args.y, args.z]), args),
  }),
  command({
    name: 'rect_array',
    summary: 'Appends a rectangular grid, then centres the whole array.',
    inputs: { ...counts, sx, sy, eltype, Erot },
    run({ nx, ny, sx, sy, eltype, Erot }, session) {
      append(
        session,
        grid(eltype, { columns: nx, rows: ny, spacingX: sx, spacingY: sy, elementAngle: -toRadians(Erot) }),
      )
    },
  }),
  command({
    name: 'rhomb_array',
    summary: 'Appends a grid with every second row and column shifted, then centres the whole array.',
    inputs: {
      ...counts,
      sx,
      xoff: finite('shift along x of every second row'),
      sy,
      yoff: finite('shift along y of every second column'),
      eltype,
      Erot,
    },
    run({ nx, ny, sx, xoff, sy, yoff, eltype, Erot }, session) {
      const spacings = { spacingX: sx, spacingY: sy, offsetX: xoff, offsetY: yoff }
      append(session, grid(eltype, { columns: nx, rows: ny, ...spacings, elementAngle: -toRadians(Erot) }))
    },
  }),
  command({
    name: 'circ_array',
    summary: 'Appends concentric rings, then centres the whole array.',
    inputs: {
      nr: whole('elements in the first ring'),
      nrg: whole('rings'),
      sr: positive('spacing round a ring in metres'),
      srng: finite('spacing between rings in metres'),
      eltype,
      Erot,
      Efix: choice('whether the E-plane stays fixed, rather than turning with the ring', ['yes', 'no']),
    },
    run({ nr, nrg, sr, srng, eltype, Erot, Efix }, session) {
      const layout = { firstCount: nr, rings: nrg, spacing: sr, ringSpacing: srng, turnWithRing: Efix === 'no' }
      append(session, rings(eltype, { ...layout, elementAngle: toRadians(Erot) }))
    },
  }),
  command({
    name: 'cylin_array',
    summary: 'Appends rings of outward-facing elements about the z axis, then centres the whole array.',
    inputs: {
      nr: whole('elements in a ring'),
      nh: whole('rings'),
      sr: finite('spacing round a ring in metres'),
      sh: finite('spacing between rings in metres'),
      eltype,
      Erot,
    },
    run({ nr, nh, sr, sh, eltype, Erot }, session) {
      append(
        session,
        cylinder(eltype, { perRing: nr, rings: nh, spacing: sr, ringSpacing: sh, elementAngle: toRadians(Erot) }),
      )
    },
  }),
  ...moves,
  ...turns,
  command({
    name: 'cpol_array',
    summary:
      'Appends a turned partner for every element. Right-hand circular is (-90,90,0) in 2.4 and (-90,-90,0) in 2.5.',
    inputs: {
      Zrot: finite('left-handed turn about the element’s own z in degrees'),
      dPha: finite('phase to add in degrees'),
      dAmp: level('level to add in dB'),
    },
    run({ Zrot, dPha, dAmp }, session) {
      const pairing = { angle: -toRadians(Zrot), phase: session.advanceOf(toRadians(dPha)), gain: dbToAmplitude(dAmp) }
      session.array.write(0, pairElements(session.array.read(), pairing))
    },
  }),
  command({
    name: 'centre_array',
    aliases: ['center_array'],
    summary: 'Shifts the whole array so that its centroid is at the origin.',
    inputs: {},
    run: (_, { array }) => array.write(0, centreArray(array.read())),
  }),
  command({
    name: 'clear_array',
    summary: 'Removes every element, and turns coupling off.',
    inputs: {},
    run: (_, session) => session.clearArray(),
  }),
]
