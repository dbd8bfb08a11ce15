import type { Axis } from '../../design/charts'
import type { Surface } from '../../design/figures'
import { patternSurface } from '../../design/scene/patternShape'
import { counted, formatFrequency } from '../../design/wording'
import { wavelength } from '../../engine/conditions'
import { evenAngles, gridDirections } from '../../engine/field/directions'
import { toRadians } from '../../engine/units'
import {
  isTrait,
  levelReader,
  MAX_DIRECTIONS,
  normaliseOne,
  peakOf,
  quantityInput,
  traitOf,
  TRAITS,
  type Quantity,
} from '../cuts'
import { reachOf, type Plot } from '../figures/plot'
import type { Session } from '../session'
import { command, UsageError, type Arguments, type Command, type Input } from './command'
import { choice, flag, optional, positive, whole } from './inputs'

export const GEOMETRY_FIGURE = 1
const [PATTERN_FIGURE, FLAT_FIGURE, COMBINED_FIGURE] = [10, 11, 14]
/** With a `gpratio` of 1, the pattern's peak lies this many times the array's reach from the origin. */
const PATTERN_RADIUS = 6

export const figureNumber = whole('figure number')

const QUANTITY_NAMES = {
  tot: 'total field',
  vp: 'vertical polarisation',
  hp: 'horizontal polarisation',
  lhcp: 'left-hand circular',
  rhcp: 'right-hand circular',
}

/** The conditions of a plot, for its subtitle. */
export function caption(session: Session, quantity?: Quantity, detail = ''): string {
  const frequency = formatFrequency(session.setting('freq_config'))
  return [frequency, quantity && !isTrait(quantity) && QUANTITY_NAMES[quantity], detail].filter(Boolean).join(', ')
}

export function levelAxis(normalised: boolean, session: Session): Required<Pick<Axis, 'label' | 'unit'>> {
  if (normalised) return { label: 'Level', unit: 'dB' }
  const isLossy = session.dialect === '2.5' && session.setting('arrayeff_config') !== 100
  return { label: isLossy ? 'Gain' : 'Directivity', unit: 'dBi' }
}

function geometryOf(session: Session, labels: boolean): NonNullable<Plot['geometry']> {
  const phaseSense = session.sign > 0 ? 'lead' : 'lag'
  return { array: session.radiators.drawable(), wavelength: wavelength(session.conditions()), labels, phaseSense }
}

export function drawGeometry(number: number, session: Session, look: { globalAxes: boolean; labels: boolean }): Plot {
  const geometry = geometryOf(session, look.labels)
  const { count } = geometry.array
  return session.board.start(number, 'Geometry', {
    title: 'Array geometry',
    subtitle: caption(session, undefined, counted(count, 'element')),
    axes: [{ label: 'x (m)' }, { label: 'y (m)' }, { label: 'z (m)' }],
    geometry,
    globalAxes: look.globalAxes,
  })
}

const geometryInputs = {
  gaxisflag: flag('1 draws the global axes', 1),
  anotflag: flag('1 labels each element with its number, level and phase', 0),
}

const lookOf = (args: Arguments<typeof geometryInputs>): { globalAxes: boolean; labels: boolean } => ({
  globalAxes: args.gaxisflag !== 0,
  labels: args.anotflag !== 0,
})

const patternInputs = {
  deltheta: positive('θ step in degrees'),
  delphi: positive('φ step in degrees'),
  polarisation: quantityInput,
  normalise: normaliseOne,
}

/** A trait, such as the axial ratio, colours the shape of the total field. */
function surfaceOf(
  args: Arguments<typeof patternInputs>,
  radius: number,
  style: Surface['style'],
  session: Session,
): Surface {
  const { polarisation, normalise } = args
  const [rows, columns] = [Math.max(2, Math.round(180 / args.deltheta)), Math.max(3, Math.round(360 / args.delphi))]
  if (rows * columns > MAX_DIRECTIONS)
    throw new UsageError(`those steps make more than ${MAX_DIRECTIONS / 1e6} million points.`)
  const [thetaDeg, phiDeg] = [evenAngles(0, 180, rows), evenAngles(0, 360, columns)]
  const read = levelReader(isTrait(polarisation) ? 'tot' : polarisation, normalise === 'yes' ? 'each' : 'none', session)
  const field = session.fields.at(gridDirections(thetaDeg.map(toRadians), phiDeg.map(toRadians)), 'surface')
  const levelDb = read(field)
  const topDb = normalise === 'yes' ? 0 : Math.max(peakOf(levelDb), session.setting('direct_config'))
  const scale = { topDb, rangeDb: session.setting('dBrange_config'), radius }
  const { label, unit } = isTrait(polarisation) ? TRAITS[polarisation] : levelAxis(normalise === 'yes', session)
  const widest = polarisation === 'tau' ? 90 : 180
  const [min, max] = polarisation === 'ar' ? [0, 1] : [-widest, widest]
  const colourBy = isTrait(polarisation) ? { values: traitOf(field, polarisation, session), min, max } : undefined
  return patternSurface({ thetaDeg, phiDeg, levelDb }, scale, {
    label: polarisation === 'ar' ? label : `${label} (${unit})`,
    style,
    colourBy,
  })
}

/** A command that draws in its own figure, and its twin, named with a 1, that is told which. */
function withTwin<I extends Record<string, Input<unknown>>>(
  name: string,
  what: string,
  usual: number,
  inputs: I,
  draw: (args: Arguments<I>, number: number, session: Session) => void,
): Command[] {
  return [
    command({
      name,
      summary: `Draws ${what} in figure ${usual}.`,
      inputs,
      run: (args, session) => draw(args, usual, session),
    }),
    command({
      name: `${name}1`,
      summary: `Draws ${what} in a figure of your choice.`,
      inputs: { ...inputs, fignum: optional(figureNumber, usual) },
      run: (args, session) => draw(args, args.fignum as number, session),
    }),
  ]
}

export const SPACE_PLOTS: Command[] = [
  ...withTwin('plot_geom3d', 'the array', GEOMETRY_FIGURE, geometryInputs, (args, number, session) => {
    drawGeometry(number, session, lookOf(args))
  }),
  ...withTwin('plot_geom2d', 'the array from above', FLAT_FIGURE, geometryInputs, (args, number, session) => {
    drawGeometry(number, session, lookOf(args)).view = { azimuthDeg: 0, elevationDeg: 90 }
    session.board.window.content = 'Geometry from above'
  }),
  ...withTwin('plot_pattern3d', 'the pattern as a surface', PATTERN_FIGURE, patternInputs, (args, number, session) => {
    const surfaces = [surfaceOf(args, session.setting('dBrange_config'), 'surface', session)]
    session.board.start(number, '3D pattern', {
      title: '3D pattern',
      subtitle: caption(session, args.polarisation),
      surfaces,
      globalAxes: true,
    })
  }),
  ...withTwin(
    'plot_geopat3d',
    'the pattern and the array together',
    COMBINED_FIGURE,
    {
      ...patternInputs,
      surftype: choice('solid or wire', ['surf', 'mesh']),
      gpratio: positive('size of the array against the pattern, usually 1 to 5'),
    },
    (args, number, session) => {
      const geometry = geometryOf(session, false)
      const radius = (PATTERN_RADIUS * reachOf(geometry)) / args.gpratio
      const surfaces = [surfaceOf(args, radius, args.surftype === 'mesh' ? 'mesh' : 'surface', session)]
      const title = 'Pattern and array'
      session.board.start(number, title, {
        title,
        subtitle: caption(session, args.polarisation),
        surfaces,
        geometry,
        globalAxes: true,
      })
    },
  ),
]
