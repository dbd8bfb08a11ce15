import type { PatternTable } from '../types'

export type Content = PatternTable['content']

/** Numbers a sample. */
export const widthOf = (content: Content): number => (content === 'field' ? 4 : 1)

/** Angles closer than this are one angle, written with different rounding. */
export const SAME_ANGLE_DEG = 2e-3

/** One frequency of a table. */
export interface Grid {
  thetaDeg: Float64Array
  phiDeg: Float64Array
  width: number
  values: Float32Array
}

/** The same angle in 0 ≤ φ < 360. */
export function wrapDegrees(angle: number): number {
  const wrapped = angle - 360 * Math.floor(angle / 360)
  return wrapped > 360 - SAME_ANGLE_DEG ? 0 : wrapped
}

/** `count` angles from `start` to `stop`, both included. */
export function evenAngles(start: number, stop: number, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, at) => start + ((stop - start) * at) / Math.max(1, count - 1))
}

/** The distinct angles, ascending. */
export function distinctAngles(angles: Iterable<number>): Float64Array {
  const kept: number[] = []
  for (const angle of Float64Array.from(new Set(angles)).sort()) {
    if (kept.length === 0 || angle - kept[kept.length - 1] > SAME_ANGLE_DEG) kept.push(angle + 0)
  }
  return Float64Array.from(kept)
}

/** The last place in an ascending list that holds no more than `value`, or 0. */
export function placeOf(ascending: ArrayLike<number>, value: number): number {
  let [low, high] = [0, ascending.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (ascending[middle] <= value) low = middle
    else high = middle - 1
  }
  return low
}

/** The place of an angle among distinct angles, or −1. */
export function indexOfAngle(angles: Float64Array, angle: number): number {
  const place = placeOf(angles, angle + SAME_ANGLE_DEG / 2)
  return Math.abs(angles[place] - angle) <= SAME_ANGLE_DEG ? place : -1
}

/** The step from each angle to the next. */
export const stepsOf = (angles: Float64Array): Float64Array => angles.slice(1).map((angle, at) => angle - angles[at])

/** The step from each φ to the next, the last one across the seam. */
export const stepsAround = (phiDeg: Float64Array): Float64Array =>
  stepsOf(Float64Array.from([...phiDeg, phiDeg[0] + 360]))

export const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 0)
export const median = (values: Float64Array): number => values.toSorted()[(values.length - 1) >> 1]

/** |F|² of a sample. */
export function powerAt(values: ArrayLike<number>, width: number, sample: number): number {
  let power = 0
  for (let at = width * sample; at < width * (sample + 1); at++) power += values[at] * values[at]
  return power
}

/** The first of the strongest samples. */
export function strongestSample(values: ArrayLike<number>, width: number): { sample: number; power: number } {
  const best = { sample: 0, power: 0 }
  for (let sample = 0; sample < values.length / width; sample++) {
    const power = powerAt(values, width, sample)
    if (power > best.power) Object.assign(best, { sample, power })
  }
  return best
}
