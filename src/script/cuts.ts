// What the calculating and plotting commands share: sweeps, polarisations and normalisation.
import { wavenumber } from '../engine/conditions'
import { gridDirections } from '../engine/field/directions'
import { axialRatioAt, magnitudeAt, tiltAt, type Polarisation } from '../engine/field/polarisation'
import type { Directions, FieldSamples } from '../engine/field/types'
import { amplitudeToDb, FLOOR_DB, toDegrees, toRadians, wrapPhase } from '../engine/units'
import { UsageError, type Input } from './commands/command'
import { choice, finite, named, numberWhere } from './commands/inputs'
import { spreading } from './fields'
import type { Session } from './session'
import { matrix, type Matrix } from './values'

export const MAX_DIRECTIONS = 5e6
/** As with MATLAB's colon, an end that rounding just misses is still reached. */
const STEP_SLACK = 1e-10

/** The angle that a cut sweeps. */
export type Plane = 'theta' | 'phi'
export const SYMBOLS = { theta: 'θ', phi: 'φ' }
export const otherPlane = (plane: Plane): Plane => (plane === 'theta' ? 'phi' : 'theta')

export const sweepInputs = (plane: Plane): Record<'min' | 'step' | 'max', Input<number>> => ({
  min: named(`${plane}min`, finite(`first ${SYMBOLS[plane]} in degrees`)),
  step: named(
    `${plane}step`,
    numberWhere('step in degrees', 'a finite number other than zero', (value) => Number.isFinite(value) && value !== 0),
  ),
  max: named(`${plane}max`, finite(`last ${SYMBOLS[plane]} in degrees`)),
})

export const fixedAngle = (plane: Plane): Input<number> =>
  named(otherPlane(plane), finite(`${SYMBOLS[otherPlane(plane)]} of the cut in degrees`))

export function sweep({ min, step, max }: Record<'min' | 'step' | 'max', number>): Float64Array {
  const count = Math.floor((max - min) / step + STEP_SLACK) + 1
  if (count < 1) throw new UsageError(`steps of ${step} never lead from ${min} to ${max}.`)
  if (count > MAX_DIRECTIONS)
    throw new UsageError(`a step of ${step} makes more than ${MAX_DIRECTIONS / 1e6} million points.`)
  return Float64Array.from({ length: count }, (_, n) => min + n * step)
}

export function cutDirections(plane: Plane, anglesDeg: Float64Array, fixedDeg: number): Directions {
  const [swept, fixed] = [anglesDeg.map(toRadians), [toRadians(fixedDeg)]]
  return plane === 'theta' ? gridDirections(swept, fixed) : gridDirections(fixed, swept)
}

export const COMPONENTS = { tot: 'total', vp: 'vp', hp: 'hp', lhcp: 'lhcp', rhcp: 'rhcp' } satisfies Record<
  string,
  Polarisation
>
export type Component = keyof typeof COMPONENTS
const COMPONENT_NAMES = Object.keys(COMPONENTS) as Component[]

/** What can be plotted besides a level. */
export const TRAITS = {
  ar: { label: 'Axial ratio, minor over major', unit: 'dB' },
  tau: { label: 'Tilt', unit: '°' },
  phase: { label: 'Phase', unit: '°' },
  phavp: { label: 'Phase of Eθ', unit: '°' },
  phahp: { label: 'Phase of Eφ', unit: '°' },
}
export type Trait = keyof typeof TRAITS
export type Quantity = Component | Trait
export const isTrait = (quantity: Quantity): quantity is Trait => quantity in TRAITS

export const componentInput = choice('polarisation', COMPONENT_NAMES)
export const quantityInput = choice<Quantity>('what to show', [...COMPONENT_NAMES, ...(Object.keys(TRAITS) as Trait[])])

export type Normalising = 'first' | 'each' | 'none'
export const normaliseMany = choice<Normalising>(
  'to the first cut’s peak, to each one’s own, or not at all, for dBi',
  ['first', 'each', 'none'],
  { yes: 'each', no: 'none' },
)
export const normaliseOne = choice('whether the peak is put at 0 dB, rather than given in dBi', ['yes', 'no'], {
  first: 'yes',
  each: 'yes',
  none: 'no',
})

const sampled = (field: FieldSamples, read: (index: number) => number): Float64Array =>
  new Float64Array(field.length / 4).map((_, index) => read(index))

const magnitudesOf = (field: FieldSamples, component: Component): Float64Array =>
  sampled(field, (index) => magnitudeAt(field, index, COMPONENTS[component], 0))

/** A trait in degrees, or the axial ratio as minor over major. Phases include the path, e^{−jkR}. */
export function traitOf(
  field: FieldSamples,
  trait: Trait,
  session: Session,
  range = session.setting('range_config'),
): Float64Array {
  if (trait === 'ar') return sampled(field, (index) => axialRatioAt(field, index))
  if (trait === 'tau') return sampled(field, (index) => toDegrees(tiltAt(field, index)))
  const path = range === Infinity ? 0 : wavenumber(session.conditions()) * range
  const [ofTheta, ofPhi] = [trait === 'phahp' ? 0 : 1, trait === 'phavp' ? 0 : 1]
  return sampled(field, (index) => {
    const part = (at: number): number => ofTheta * field[4 * index + at] + ofPhi * field[4 * index + 2 + at]
    return part(0) === 0 && part(1) === 0 ? 0 : toDegrees(wrapPhase(Math.atan2(part(1), part(0)) - path))
  })
}

/** What `fieldsum` returns, a row a direction. */
export function fieldColumns(field: FieldSamples, range: number, session: Session): Matrix {
  const trait = (name: Trait): Float64Array => traitOf(field, name, session, range)
  const columns = [
    ...COMPONENT_NAMES.map((name) => magnitudesOf(field, name).map((magnitude) => magnitude * spreading(range))),
    trait('ar'),
    ...(session.dialect === '2.4'
      ? [trait('tau').map(toRadians)]
      : (['tau', 'phase', 'phavp', 'phahp'] as const).map(trait)),
  ]
  const rows = field.length / 4
  const data = new Float64Array(rows * columns.length)
  columns.forEach((values, at) => data.set(values, at * rows))
  return matrix([rows, columns.length], data)
}

export const peakOf = (values: Float64Array): number => values.reduce((peak, value) => Math.max(peak, value), -Infinity)

/** A component this far below the total field is rounding, and must not be blown up to 0 dB. */
const ROUNDING = 1e-6

/** What to add to 20 log₁₀|F| to put a component's peak at 0 dB. */
function offsetToPeak(field: FieldSamples, component: Component): number {
  const [own, total] = [component, 'tot' as const].map((name) => peakOf(magnitudesOf(field, name)))
  const peak = own > ROUNDING * total ? own : total
  return peak > 0 ? -20 * Math.log10(peak) : 0
}

export const toLevels = (magnitudes: Float64Array, offsetDb: number): Float64Array =>
  magnitudes.map((magnitude) => Math.max(FLOOR_DB, 20 * Math.log10(magnitude) + offsetDb))

/** Gives a function that turns each cut's field in turn into its plotted values. The dBi scale is fixed here, once. */
export function levelReader(
  quantity: Quantity,
  normalising: Normalising,
  session: Session,
): (field: FieldSamples) => Float64Array {
  if (quantity === 'ar') return (field) => traitOf(field, 'ar', session).map(amplitudeToDb)
  if (isTrait(quantity)) return (field) => traitOf(field, quantity, session)
  let offset = normalising === 'none' ? session.fields.dbiOffset() : undefined
  return (field) => {
    if (offset === undefined || normalising === 'each') offset = offsetToPeak(field, quantity)
    return toLevels(magnitudesOf(field, quantity), offset)
  }
}
