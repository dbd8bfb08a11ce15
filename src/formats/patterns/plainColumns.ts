import { distinctAngles, largest, median, stepsOf } from '../../engine/elements/table/grid'
import { InputError } from '../../engine/errors'
import type { Sheet } from '../sheet/sheet'
import { readPatternName, type Coordinate, type PatternColumn, type ValueColumn } from './columns'

export const ANGLES: Coordinate[] = ['theta', 'phi', 'azimuth', 'elevation', 'angle']
const LEVEL: ValueColumn = { kind: 'value', component: 'total', form: 'level', fixed: {}, variation: '' }

export function columnsOf(sheet: Sheet): PatternColumn[] {
  const { header, width } = sheet.layout
  if (header.length === 0) return width === 2 ? [{ kind: 'angle' }, LEVEL] : [{ kind: 'theta' }, { kind: 'phi' }, LEVEL]
  const columns = header.map(readPatternName)
  // Beside the angles, a lone column of numbers can only be the level, whatever it is called.
  const others = [...columns.keys()].filter(
    (at) => columns[at].kind === 'other' && header[at] !== '' && sheet.isNumeric(at),
  )
  if (
    !columns.some(({ kind }) => kind === 'value') &&
    others.length === 1 &&
    !/axial|ratio|^(r|rho|radius)\b/i.test(header[others[0]])
  )
    columns[others[0]] = LEVEL
  return columns
}

/** Whether a table's header, or failing that its numbers, are those of a pattern rather than of elements. */
export function holdsPattern(sheet: Sheet): boolean {
  const { header, width } = sheet.layout
  if (header.length > 0) {
    const kinds = columnsOf(sheet).map(({ kind }) => kind)
    const angles = ANGLES.filter((angle) => kinds.includes(angle))
    const weighted = header.some((name) => /^(amp|mag|weight)/i.test(name))
    return (
      kinds.includes('value') &&
      angles.length > 0 &&
      !(
        weighted &&
        angles.length === 1 &&
        !['theta', 'azimuth', 'elevation'].includes(angles[0]) &&
        !ANGLES.some((angle) => angle === kinds[0])
      )
    )
  }
  if (width < 2 || width > 3) return false
  sheet.settleDecimalMark([0, 1, 2].slice(0, width))
  try {
    const [first, second, third] = [0, 1, 2]
      .slice(0, width)
      .map((at) => distinctAngles(sheet.numbers(at, { allowOff: true }).values))
    const spans = (angles: Float64Array, ...ends: number[]): boolean => {
      const [span, steps] = [angles[angles.length - 1] - angles[0], stepsOf(angles)]
      return (
        angles[0] <= 0 &&
        angles[0] >= -180 &&
        ends.some((end) => span <= end && span >= end - largest(steps)) &&
        largest(steps) < 1.01 * median(steps)
      )
    }
    if (!third)
      return first.length === sheet.rowCount && first.length > 18 && spans(first, 180, 360) && second.length > 4
    const isGrid = Math.abs(first.length * second.length - sheet.rowCount) <= Math.max(first.length, second.length)
    const around =
      second.length <= 4
        ? first.length > 18 && second.every((phi) => phi % 45 === 0)
        : spans(second, 360) || (spans(second, 180) && second[0] === 0 && (first[0] < 0 || spans(first, 360)))
    return isGrid && first.length > 4 && spans(first, 90, 180, 360) && around && third.length > 2
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}
