// The sum is linear, so an edit to a few elements is the old field plus that of a small array:
// the old elements with their weights negated, and the new ones.
import { type ElementArray, joinArrays, selectElements } from '../array'
import type { Conditions } from '../conditions'
import { elementPattern } from '../elements/pattern'

/** Past this share of the elements, or this many, starting afresh is as quick. */
const MOST_SHARE = 1 / 16
const MOST_CHANGED = 64
/** Taking away more of the power than this would leave the old field's errors large beside the new one. */
const MOST_REMOVED = 1 / 4

function markChanges(before: ArrayLike<number>, after: ArrayLike<number>, width: number, changed: Set<number>): void {
  if (before === after) return
  const end = Math.min(before.length, after.length)
  for (let at = 0; at < end && changed.size <= MOST_CHANGED; at++) {
    if (before[at] !== after[at]) changed.add(Math.floor(at / width))
  }
}

function sumOfSquares(values: Float64Array): number {
  let sum = 0
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i]
  return sum
}

/** The array whose field, added to that of `before`, gives that of `after`; or undefined if too much has changed. */
export function changesBetween(
  before: ElementArray,
  after: ElementArray,
  conditions: Conditions,
): ElementArray | undefined {
  const most = Math.min(MOST_CHANGED, MOST_SHARE * after.count)
  if (Math.abs(before.count - after.count) > most) return undefined
  const changed = new Set<number>()
  const shared = Math.min(before.count, after.count)
  for (let n = shared; n < Math.max(before.count, after.count); n++) changed.add(n)
  markChanges(before.position, after.position, 3, changed)
  markChanges(before.rotation, after.rotation, 9, changed)
  markChanges(before.amplitude, after.amplitude, 1, changed)
  markChanges(before.phase, after.phase, 1, changed)

  // Equal designs give the very same pattern, however they are numbered.
  const sameAs = new Int32Array(before.designs.length).fill(-1)
  for (let n = 0; n < shared && changed.size <= most; n++) {
    const [was, is] = [before.designIndex[n], after.designIndex[n]]
    if (sameAs[was] === is) continue
    if (elementPattern(before.designs[was], conditions) === elementPattern(after.designs[is], conditions))
      sameAs[was] = is
    else changed.add(n)
  }
  if (changed.size > most) return undefined

  const [removed, added] = [before, after].map((array) =>
    selectElements(
      array,
      [...changed].filter((n) => n < array.count),
    ),
  )
  if (!(sumOfSquares(removed.amplitude) <= MOST_REMOVED * sumOfSquares(after.amplitude))) return undefined
  return joinArrays([{ ...removed, amplitude: removed.amplitude.map((amplitude) => -amplitude) }, added])
}
