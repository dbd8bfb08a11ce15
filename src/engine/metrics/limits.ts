// What is refused before any work is done.
import type { ElementArray } from '../array'
import { type Conditions, wavelength } from '../conditions'
import { InputError } from '../errors'

const MOST_DIRECTIONS = 2e8
/** An array wider than the observer's whole sphere is nearly always a slip, and is not worth so long a wait. */
const MOST_DIRECTIONS_WITHIN = 2e7
/** Ten minutes on one core. */
const MOST_NS = 6e11
/** Squares and sums of anything larger could overflow. */
const LARGEST = 1e100

const rounded = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 9 })

function describe(across: number, conditions: Conditions): string {
  return `${rounded(across)} wavelengths across (${rounded(across * wavelength(conditions))} m)`
}

function checkColumn(values: Float64Array, width: number, name: string): void {
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at]) < LARGEST) continue
    const fault = Number.isNaN(values[at]) ? 'is not a number' : 'is too large'
    throw new InputError(`The ${name} of element ${Math.floor(at / width) + 1} ${fault}.`)
  }
}

export function checkNumbers({ position, rotation, amplitude, phase }: ElementArray): void {
  checkColumn(position, 3, 'position')
  checkColumn(rotation, 9, 'orientation')
  checkColumn(amplitude, 1, 'amplitude')
  checkColumn(phase, 1, 'phase')
}

/** `across` is in wavelengths, and `directions` is how many the directivity needs. */
export function checkSize(across: number, conditions: Conditions, directions: number): void {
  const isWithin = across * wavelength(conditions) > 2 * conditions.range
  if (directions <= (isWithin ? MOST_DIRECTIONS_WITHIN : MOST_DIRECTIONS)) return
  const rangeNote = isWithin ? ` It also reaches past the test range of ${rounded(conditions.range)} m.` : ''
  throw new InputError(
    `The array is ${describe(across, conditions)}, too many to find its directivity in minutes. ` +
      `Check the frequency and the units: millimetres may have been read as metres.${rangeNote}`,
  )
}

export function checkDuration(across: number, count: number, conditions: Conditions, ns: number): void {
  if (ns <= MOST_NS) return
  const advice =
    conditions.range < Infinity
      ? 'An infinite range is far quicker.'
      : 'Flat panels of elements that face the same way are far quicker.'
  throw new InputError(
    `The array has ${count.toLocaleString('en')} elements and is ${describe(across, conditions)}, so its directivity ` +
      `would take about ${rounded(Math.round(ns / 6e10))} minutes. ${advice} ` +
      'Check the units too: millimetres may have been read as metres.',
  )
}
