// The `*_config` variables that `init` defines.
import type { Parameter } from '../engine/elements/definition'
import { ELEMENT_TYPE_NAMES, ELEMENT_TYPES } from '../engine/elements/registry'
import type { ElementTypeName } from '../engine/elements/types'
import type { Input } from './commands/command'
import { choice, distance, finite, notNegative, optional, positive } from './commands/inputs'
import { empty, matrix, row, type Value } from './values'

/** Each has its starting value as its fallback. */
export const SETTINGS = {
  freq_config: optional(positive('Frequency in Hz'), 300e6),
  velocity_config: optional(positive('Wave speed in m/s'), 3e8),
  range_config: optional(distance('Radius in metres at which patterns are found. `Inf` is the true far field'), 999),
  phaseq_config: optional(notNegative('Phase-shifter bits, for `squint_array`'), 16),
  dBrange_config: optional(positive('How many dB plots show'), 40),
  direct_config: optional(finite('Directivity in dBi, set by `calc_directivity`'), 0),
  normd_config: optional(finite('The peak of 20 log₁₀ |E|, set by `calc_directivity`'), 0),
  arrayeff_config: optional(positive('2.5: efficiency in percent, which `direct_config` includes'), 100),
  arraypwr_config: optional(finite('2.5: input power in watts. Not used here'), 100),
  impedance_config: optional(finite('2.5: the medium’s impedance in ohms. Not used here'), 377),
  waveanim_config: optional(finite('2.5: phase of the wave animation. Not used here'), 0),
  fieldmodel_config: optional(
    choice("An addition: `'classic'` or `'physical'`. A choice made in the app or on the command line wins", [
      'classic',
      'physical',
    ]),
    'classic',
  ),
} satisfies Record<string, Input<number | string>>

export const TYPES_BY_CODE: ElementTypeName[] = ELEMENT_TYPE_NAMES.toSorted(
  (a, b) => ELEMENT_TYPES[a].code - ELEMENT_TYPES[b].code,
)

/** What a type's `*_config` vector must hold. */
export const scriptParameters = (type: ElementTypeName): Parameter[] =>
  ELEMENT_TYPES[type].parameters.filter(({ appOnly }) => !appOnly)

export const NUMBERS_AN_ELEMENT = 15
export const emptyArrayConfig = (): Value => matrix([3, 5], new Float64Array(NUMBERS_AN_ELEMENT).fill(-1))

export interface Variable {
  name: string
  about: string
  initial(): Value
}

export function describeParameter({ label, unit, choices }: Parameter): string {
  const detail = choices?.map((option) => `${option.value}: ${option.label.toLowerCase()}`).join('; ') ?? unit
  return label.toLowerCase() + (detail && ` (${detail})`)
}

function elementVariable(type: ElementTypeName): Variable[] {
  const parameters = scriptParameters(type)
  if (parameters.length === 0) return []
  const about = `${ELEMENT_TYPES[type].label}: ${parameters.map(describeParameter).join(', ')}`
  return [{ name: `${type}_config`, about, initial: () => row(parameters.map((parameter) => parameter.default)) }]
}

export const VARIABLES: Variable[] = [
  {
    name: 'array_config',
    about:
      '3×5×N. For each element: its rotation (3×3), its position, and then linear amplitude, phase in radians and type code',
    initial: emptyArrayConfig,
  },
  ...Object.entries(SETTINGS).map(([name, { about, fallback }]) => ({ name, about, initial: () => fallback ?? 0 })),
  ...TYPES_BY_CODE.flatMap(elementVariable),
  { name: 'pattern_config', about: 'The `interp` element: rows of θ°, φ° and level in dB', initial: empty },
]
