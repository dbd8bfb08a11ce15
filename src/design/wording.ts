// Numbers as people read them, for the screen, messages and exported titles alike.
import { analysisConditions, type Settings } from './settings'

const MINUS = '−'

/** At most `digits` significant figures, with no trailing zeros. */
export const significant = (value: number, digits = 6): string => String(Number(value.toPrecision(digits)))

/** A fixed number of decimals, with a true minus sign and never "−0.00". */
export function fixed(value: number, decimals: number): string {
  const text = Math.abs(value).toFixed(decimals)
  return value < 0 && Number(text) !== 0 ? MINUS + text : text
}

export const FREQUENCY_UNITS = [
  { unit: 'THz', factor: 1e12 },
  { unit: 'GHz', factor: 1e9 },
  { unit: 'MHz', factor: 1e6 },
  { unit: 'kHz', factor: 1e3 },
  { unit: 'Hz', factor: 1 },
]

/** The largest unit in which the frequency is at least 1. */
export function frequencyUnit(hertz: number): { unit: string; factor: number } {
  return FREQUENCY_UNITS.find(({ factor }) => hertz >= factor) ?? { unit: 'Hz', factor: 1 }
}

export function formatFrequency(hertz: number): string {
  const { unit, factor } = frequencyUnit(hertz)
  return `${significant(hertz / factor)} ${unit}`
}

export function formatLength(metres: number): string {
  const size = Math.abs(metres)
  if (size >= 1e4) return `${significant(metres / 1e3, 4)} km`
  return size >= 1 ? `${significant(metres, 4)} m` : `${significant(metres * 1e3, 4)} mm`
}

/** "1 element", "4,096 elements". */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

/** Facts on one line, as in a subtitle, less those that are empty. */
export const dotted = (...parts: (string | null | undefined)[]): string => parts.filter(Boolean).join(' · ')

/** A chart's subtitle that starts with the design's name and the frequency of its analysis. */
export const designSubtitle = ({ name, settings }: { name: string; settings: Settings }, ...more: string[]): string =>
  dotted(name, formatFrequency(analysisConditions(settings).frequencyHz), ...more)
