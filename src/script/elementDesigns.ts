// Element designs from the numbers that a script gives.
import type { Parameter } from '../engine/elements/definition'
import { checkDesign } from '../engine/elements/design'
import { foldSamples, tableFromLevels } from '../engine/elements/table/fold'
import type { ElementDesign, ElementTypeName, PatternTable } from '../engine/elements/types'
import { InputError, messageOf } from '../engine/errors'
import { asMatrix, columnOf, describe, isReal, rowOf, type Matrix, type Value } from './values'

/** Reads a vector of parameters, of which the first `needed` must be given. `name` is what the script calls it. */
export function designFrom(
  type: ElementTypeName,
  parameters: Parameter[],
  needed: number,
  name: string,
  value: Value,
): ElementDesign {
  const given = asMatrix(value)
  if (!given || !isReal(given) || given.data.length < needed) {
    throw new InputError(
      `${name} must be [${parameters.map(({ label }) => label.toLowerCase()).join(', ')}], not ${describe(value)}.`,
    )
  }
  const taken = parameters.slice(0, given.data.length)
  const design = {
    type,
    parameters: Object.fromEntries(taken.map((parameter, at) => [parameter.name, given.data[at]])),
  }
  try {
    if (type !== 'interp') checkDesign(design)
  } catch (error) {
    throw new InputError(`${name} is ${describe(value)}. ${messageOf(error)}`)
  }
  return design
}

/** NEC's table has the total gain in its fifth column. */
const NEC_COLUMNS = 11

/** From rows of θ°, φ° and a level in dB. */
export function levelTable(levels: Matrix): PatternTable {
  const level = levels.size[1] === NEC_COLUMNS ? 4 : 2
  const rows = Array.from({ length: levels.size[0] }, (_, n) => rowOf(levels, n))
  return tableFromLevels(rows.map((values) => [values[0], values[1], values[level]]))
}

/** From rows of θ°, φ°, Re Fθ, Im Fθ, Re Fφ and Im Fφ. */
export function fieldTable(samples: Matrix): PatternTable {
  const [rows] = samples.size
  const values = new Float64Array(4 * rows).map((_, at) => samples.data[(2 + (at % 4)) * rows + Math.floor(at / 4)])
  return foldSamples([{ thetaDeg: columnOf(samples, 0), phiDeg: columnOf(samples, 1), values }], 'field').table
}
