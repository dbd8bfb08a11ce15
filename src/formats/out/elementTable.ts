import type { ElementArray } from '../../engine/array'
import { rotationAt, toEuler } from '../../engine/geometry/rotation'
import { toDegrees } from '../../engine/units'
import { significant, toCsv, type Cell } from '../csv'

const HEADER = ['x_m', 'y_m', 'z_m', 'amplitude_db', 'phase_deg', 'rx_deg', 'ry_deg', 'rz_deg', 'type']

/** A change of unit disturbs the last bit or two, and would make 30° into 29.999999999999996°. */
const CONVERTED_DIGITS = 15

const converted = (value: number): number => significant(value, CONVERTED_DIGITS)

function* rowsOf({
  count,
  position,
  rotation,
  amplitude,
  phase,
  designs,
  designIndex,
}: ElementArray): Iterable<Cell[]> {
  yield HEADER
  for (let n = 0; n < count; n++) {
    const angles = [phase[n] + (amplitude[n] < 0 ? Math.PI : 0), ...toEuler(rotationAt(rotation, n))]
    const level = 20 * Math.log10(Math.abs(amplitude[n]))
    yield [
      ...position.subarray(3 * n, 3 * n + 3),
      converted(level),
      ...angles.map(toDegrees).map(converted),
      designs[designIndex[n]].type,
    ]
  }
}

/** Phase is an advance and T = Rz·Ry·Rx. An element that is off has −Inf dB. */
export const writeElementTable = (array: ElementArray): string => toCsv(rowsOf(array))
