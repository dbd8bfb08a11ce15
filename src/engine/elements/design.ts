import type { Wave } from '../conditions'
import { InputError } from '../errors'
import type { Parameter } from './definition'
import { ELEMENT_TYPES } from './registry'
import type { ElementDesign, ElementTypeName, Outline } from './types'

/** A size below this is a slip, and would underflow in the formulas. */
const SMALLEST = 1e-30

/** Every parameter of a design, with the default for any that it leaves out. */
export function parameterValues(design: {
  type: ElementTypeName
  parameters: Partial<Record<string, number>>
}): Record<string, number> {
  const { parameters } = ELEMENT_TYPES[design.type]
  return Object.fromEntries(parameters.map(({ name, default: usual }) => [name, design.parameters[name] ?? usual]))
}

/** A design of this type with dimensions that suit the frequency. */
export function sizedDesign(type: ElementTypeName, wave: Wave): ElementDesign {
  return { type, parameters: parameterValues({ type, parameters: ELEMENT_TYPES[type].sized?.(wave) ?? {} }) }
}

/** What a value of this parameter must be, if it is not. */
function requirement({ min, max, aboveMin, choices, unit }: Parameter, value: number): string | undefined {
  const withUnit = (limit: number): string => `${limit.toLocaleString('en')} ${unit}`.trim()
  if (typeof value !== 'number' || Number.isNaN(value)) return 'a number'
  if (choices && !choices.some((option) => option.value === value)) {
    return choices.map((option) => option.value).join(' or ')
  }
  if (aboveMin && value <= min) return `more than ${min}`
  if (aboveMin && value < min + SMALLEST) return `at least ${SMALLEST} ${unit}`
  if (value < min) return `at least ${withUnit(min)}`
  return value > max ? `at most ${withUnit(max)}` : undefined
}

/** Throws an `InputError` that names the first fault in a design. */
export function checkDesign(design: ElementDesign): void {
  const definition = ELEMENT_TYPES[design.type]
  const values = parameterValues(design)
  for (const parameter of definition.parameters) {
    const value = values[parameter.name]
    const wanted = requirement(parameter, value)
    if (!wanted) continue
    const given = Number.isFinite(value) ? `, not ${value}` : ''
    throw new InputError(`${definition.label}: ${parameter.label.toLowerCase()} must be ${wanted}${given}.`)
  }
  definition.check?.(values, design)
}

/** How to draw a design. Types that have no dimensions of their own are sized by the wavelength. */
export function elementOutline(design: ElementDesign, wavelength: number): Outline {
  return ELEMENT_TYPES[design.type].outline(parameterValues(design), wavelength)
}
