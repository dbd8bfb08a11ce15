import type { ElementArray } from '../../engine/array'
import { rotationAt } from '../../engine/geometry/rotation'
import { amplitudeToDb, dbToAmplitude, FLOOR_DB, toDegrees, toRadians, wrapPhase } from '../../engine/units'
import type { Vec3 } from '../../engine/vector'
import { clearOverrides, isOverridden, overrideAmplitudes, overridePhases } from '../beam/overrides'
import type { Design } from '../document'
import { fromEulerDeg, toEulerDeg } from './angles'
import { poseElements, resetElements } from './edits'
import { editsOf } from './handEdits'

const POSITION = ['xM', 'yM', 'zM'] as const
const ROTATION = ['rxDeg', 'ryDeg', 'rzDeg'] as const

/** The numbers that can be read and set for one element. The phase is an advance, and `FLOOR_DB` is off. */
export const PROPERTIES = [...POSITION, 'amplitudeDb', 'phaseDeg', ...ROTATION] as const

export type Property = (typeof PROPERTIES)[number]

/** A value for each of some elements. A NaN leaves that one alone. */
export type PropertyValues = Partial<Record<Property, Float64Array>>

const axisOf = (property: Property, triple: readonly Property[]): number => triple.indexOf(property)

/** The column that a property is read from. While that keeps its identity, the property has not changed. */
export function columnOf(array: ElementArray, property: Property): Float64Array {
  if (property === 'amplitudeDb') return array.amplitude
  if (property === 'phaseDeg') return array.phase
  return axisOf(property, POSITION) >= 0 ? array.position : array.rotation
}

export function readProperty(column: Float64Array, property: Property, index: number): number {
  if (property === 'amplitudeDb') return amplitudeToDb(column[index])
  if (property === 'phaseDeg') return toDegrees(wrapPhase(column[index]))
  const axis = axisOf(property, POSITION)
  return axis >= 0 ? column[3 * index + axis] : toEulerDeg(rotationAt(column, index))[axisOf(property, ROTATION)]
}

const isGiven = (value: number | undefined): value is number => value !== undefined && !Number.isNaN(value)

/** The triple with the nth of the given values in place of its own, or nothing if none is given. */
function merged(triple: readonly Property[], values: PropertyValues, n: number, own: () => Vec3): Vec3 | undefined {
  const given = triple.map((property) => values[property]?.[n])
  if (!given.some(isGiven)) return undefined
  const result = own()
  given.forEach((value, axis) => isGiven(value) && (result[axis] = value))
  return result
}

/** Sets properties in a draft of the design, as hand edits and as overrides of the beam's weights. */
export function setProperties({ geometry, beam }: Design, ids: Float64Array, values: PropertyValues): void {
  if ([...POSITION, ...ROTATION].some((property) => values[property]?.some(isGiven))) {
    poseElements(geometry, ids, ({ position, rotation }, n) => {
      const anglesDeg = merged(ROTATION, values, n, () => toEulerDeg(rotation))
      return { position: merged(POSITION, values, n, () => position), rotation: anglesDeg && fromEulerDeg(anglesDeg) }
    })
  }
  const { amplitudeDb, phaseDeg } = values
  if (amplitudeDb?.some(isGiven)) {
    overrideAmplitudes(beam, ids, (n) => (amplitudeDb[n] <= FLOOR_DB ? 0 : dbToAmplitude(amplitudeDb[n])))
  }
  if (phaseDeg?.some(isGiven)) overridePhases(beam, ids, (n) => toRadians(phaseDeg[n] % 360))
}

/** Takes back all that was set by hand for these elements. */
export function resetProperties({ geometry, beam }: Design, ids: Float64Array): void {
  resetElements(geometry, ids)
  clearOverrides(beam, ids)
}

export function isSetByHand({ geometry, beam }: Design, id: number, property: Property | 'design'): boolean {
  if (property === 'amplitudeDb') return isOverridden(beam, 'amplitude', id)
  if (property === 'phaseDeg') return isOverridden(beam, 'phase', id)
  return editsOf(geometry, id).some(({ edits, row }) => {
    if (property === 'design') return edits.designNumber[row] > 0
    const axis = axisOf(property, POSITION)
    return axis >= 0 ? edits.offsetM[3 * row + axis] !== 0 : edits.turnDeg.subarray(3 * row, 3 * row + 3).some(Boolean)
  })
}
