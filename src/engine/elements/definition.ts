import type { Wave } from '../conditions'
import type { ElementDesign, ElementPattern, Outline, Radiation } from './types'

export interface Parameter {
  /** Its key in `ElementDesign.parameters`. */
  name: string
  label: string
  /** Lengths, and nothing else, are in `m`: they scale with the design frequency. */
  unit: 'm' | 'dB' | '°' | ''
  min: number
  max: number
  /** Whether `min` itself is out of range. */
  aboveMin?: boolean
  /** The only values allowed, where it is a choice. */
  choices?: { value: number; label: string }[]
  /** What scripts start with, and what a design that leaves it out has. */
  default: number
  /** Keeps it out of the scripts' `*_config` vector. */
  appOnly?: boolean
}

/** What an element radiates at one frequency, before scaling. Its functions are not called behind a half-space element. */
export interface Source extends Pick<ElementPattern, 'halfSpace' | 'radius' | 'rollOff'> {
  physical: Radiation
  /** By default, the magnitude of a vector field with linear polarisation, and any other kind as it is. */
  classic?: Radiation
  /** Of the power. `mirror`: even in u and in v. `round`: also of the form a(θ) + b(θ) cos 2φ. */
  symmetry?: 'round' | 'mirror'
  /** The mean of the physical |g|² over the sphere, where the element has a better way to it than `meanPower`'s. */
  meanPower?: () => number
}

type Values<Name extends string> = Record<Name, number>

interface Description<Name extends string> {
  label: string
  /** One sentence for the form. */
  summary: string
  /** The type's number in a script's `array_config`. */
  code: number
  /** The parameters that suit a frequency. Those left out keep their defaults. */
  sized?(wave: Wave): Partial<Values<Name>>
  /** Throws an `InputError` for faults that the parameters' own ranges don't catch. */
  check?(values: Values<Name>, design: ElementDesign): void
  source(values: Values<Name>, context: { k: number; wave: Wave; design: ElementDesign }): Source
  outline(values: Values<Name>, wavelength: number): Outline
}

export interface ElementDefinition extends Description<string> {
  /** In the order of the scripts' `*_config` vector. */
  parameters: Parameter[]
}

type Unnamed = Omit<Parameter, 'name'>

export function defineElement<Name extends string>(
  element: { parameters: Record<Name, Unnamed> } & Description<NoInfer<Name>>,
): ElementDefinition {
  const parameters = Object.entries<Unnamed>(element.parameters).map(([name, parameter]) => ({ name, ...parameter }))
  return { ...element, parameters }
}

const LONGEST_METRES = 1e6

export function metres(label: string, scriptDefault: number): Unnamed {
  return { label, unit: 'm', min: 0, aboveMin: true, max: LONGEST_METRES, default: scriptDefault }
}

/** One of a list of values, the first by default. */
export function choice(label: string, ...options: [value: number, label: string][]): Unnamed {
  const values = options.map(([value]) => value)
  const choices = options.map(([value, text]) => ({ value, label: text }))
  const [min, max] = [Math.min(...values), Math.max(...values)]
  return { label, unit: '', min, max, choices, default: values[0], appOnly: true }
}
