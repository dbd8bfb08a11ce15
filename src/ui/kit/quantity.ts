import { FREQUENCY_UNITS, significant } from '../../design/wording'

/** How a stored value is shown and typed. */
export interface Units {
  /** Shown beside the field, and assumed when none is typed. */
  unit: string
  /** The stored value of one `unit`. */
  factor: number
  /** Other units that may be typed, in lower case, with the stored value of one of each. */
  others?: Record<string, number>
  /** Shown when the text cannot be read. */
  example?: string
}

export interface Bounds {
  min?: number
  max?: number
  /** Refuses zero and below. */
  positive?: boolean
  integer?: boolean
}

export type Reading = { value: number } | { problem: string }

const NUMBER = String.raw`[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?`
const QUANTITY = new RegExp(`^(${NUMBER})?([^/]*)(?:/(${NUMBER})(.*))?$`)

/** Lets a value at a bound pass, though it went through a unit and back. */
const BOUND_SLACK = 1e-9

const toNumber = (text: string): number => Number(text.replace(',', '.'))

export const showQuantity = (value: number, { factor }: Units, digits = 7): string =>
  significant(value / factor, digits)

function outOfBounds(value: number, units: Units, { min, max, positive, integer }: Bounds): string | undefined {
  const shown = (bound: number): string =>
    `${significant(bound / units.factor, 7)}${/^°?$/.test(units.unit) ? '' : ' '}${units.unit}`
  if (!Number.isFinite(value)) return 'That number is too large.'
  if (positive && value <= 0) return 'Must be more than zero.'
  if (integer && !Number.isInteger(value)) return 'Must be a whole number.'
  if (min !== undefined && value < min - Math.abs(min) * BOUND_SLACK) {
    return min === 0 ? 'Cannot be negative.' : `Must be at least ${shown(min)}.`
  }
  if (max !== undefined && value > max + Math.abs(max) * BOUND_SLACK) return `Must be at most ${shown(max)}.`
}

/** Reads `2.4G`, `0.5λ`, `12 mm`, `0,5`, `λ/2` or `1/3`. */
export function readQuantity(text: string, units: Units, bounds: Bounds = {}): Reading {
  const tidy = text.toLowerCase().replace(/\s/g, '').replace(/[−–]/g, '-').replace('μ', 'µ')
  if (tidy === '') return { problem: 'Enter a number.' }
  const own = units.unit.toLowerCase()
  const typed = own && tidy.endsWith(own) && own.includes('/') ? tidy.slice(0, -own.length) : tidy
  const [, number, before = '', divisor, after = ''] = QUANTITY.exec(typed) ?? []
  const unit = before + after
  const factor = unit === '' || unit === own ? units.factor : new Map(Object.entries(units.others ?? {})).get(unit)
  // A unit with no number counts as one of it only in a fraction, as in λ/2.
  if (factor === undefined || (number === undefined && (divisor === undefined || before === ''))) {
    const cause = number !== undefined && /^[^\d.,+-]+$/.test(unit) ? `Unknown unit “${unit}”.` : 'Not a number.'
    return { problem: units.example ? `${cause} Try ${units.example}.` : cause }
  }
  if (bounds.integer && /^\d{1,3},\d{3}$/.test(number)) return { problem: 'Leave out the thousands separator.' }
  const value = (toNumber(number ?? '1') / toNumber(divisor ?? '1')) * factor
  const problem = outOfBounds(value, units, bounds)
  return problem ? { problem } : { value: Math.min(bounds.max ?? Infinity, Math.max(bounds.min ?? -Infinity, value)) }
}

export const plainUnits = (unit = ''): Units => ({ unit, factor: 1 })

export const DEGREES: Units = { unit: '°', factor: 1, others: { deg: 1, rad: 180 / Math.PI } }

export function lengthUnits(shown: 'mm' | 'm' | 'wavelength', wavelength: number): Units {
  const wavelengths = { λ: wavelength, l: wavelength, wl: wavelength, lambda: wavelength }
  const others = { km: 1e3, m: 1, cm: 1e-2, mm: 1e-3, um: 1e-6, µm: 1e-6, in: 0.0254, mil: 2.54e-5, ...wavelengths }
  const unit = shown === 'wavelength' ? 'λ' : shown
  return { unit, factor: others[unit], others, example: '0.5λ or 12mm' }
}

/** Nobody means millihertz, so `m` is mega in either case. */
export function frequencyUnits(shown: { unit: string; factor: number }): Units {
  const others = Object.fromEntries(
    FREQUENCY_UNITS.flatMap(({ unit, factor }) => [unit, unit[0]].map((name) => [name.toLowerCase(), factor])),
  )
  return { ...shown, others, example: '2.4G or 915 MHz' }
}
