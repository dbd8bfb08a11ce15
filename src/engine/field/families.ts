import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { elementPattern } from '../elements/pattern'
import type { ElementDesign, ElementPattern } from '../elements/types'

/** The elements that share a pattern, leaving out those with no weight. */
export interface Family {
  design: ElementDesign
  pattern: ElementPattern
  members: Uint32Array
}

/** Rotations are the same if every number is, to within this. */
const SAME_ROTATION = 1e-10
const HASH_STEPS = 2 ** 24

/** Sorts `items` by their labels, which run from 0 to below `labelCount`. A negative label drops its item. */
function sortByLabel(
  labels: Int32Array,
  labelCount: number,
  items?: Uint32Array,
): { sorted: Uint32Array; ends: Uint32Array } {
  const ends = new Uint32Array(labelCount + 1)
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) ends[labels[i] + 1]++
  for (let label = 0; label < labelCount; label++) ends[label + 1] += ends[label]
  const sorted = new Uint32Array(ends[labelCount])
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) sorted[ends[labels[i]]++] = items ? items[i] : i
  return { sorted, ends }
}

export function familiesOf(array: ElementArray, conditions: Conditions): Family[] {
  const found = new Map<ElementPattern, { design: ElementDesign; label: number }>()
  const labelOfDesign = new Int32Array(array.designs.length).fill(-1)
  const labels = new Int32Array(array.count).fill(-1)
  for (let n = 0; n < array.count; n++) {
    if (array.amplitude[n] === 0) continue
    const index = array.designIndex[n]
    if (labelOfDesign[index] < 0) {
      const design = array.designs[index]
      const pattern = elementPattern(design, conditions)
      const entry = found.get(pattern) ?? { design, label: found.size }
      found.set(pattern, entry)
      labelOfDesign[index] = entry.label
    }
    labels[n] = labelOfDesign[index]
  }
  const { sorted, ends } = sortByLabel(labels, found.size)
  return [...found].map(([pattern, { design, label }]) => ({
    design,
    pattern,
    members: sorted.subarray(label > 0 ? ends[label - 1] : 0, ends[label]),
  }))
}

function isSame(rotation: Float64Array, a: number, b: number, first: number): boolean {
  for (let i = first; i < 9; i++) if (Math.abs(rotation[9 * a + i] - rotation[9 * b + i]) > SAME_ROTATION) return false
  return true
}

/**
 * Splits `members` by the numbers of their rotations from `first` on: 0 for the whole rotation, 6 for boresight alone.
 * Those in groups of fewer than `least` are returned together as `loose`.
 */
export function groupByRotation(
  rotation: Float64Array,
  members: Uint32Array,
  first: number,
  least: number,
): { groups: Uint32Array[]; loose: Uint32Array } {
  const leaders: number[] = []
  const sizes: number[] = []
  const labelOfHash = new Map<number, number>()
  const labels = new Int32Array(members.length)
  for (let i = 0, label = -1; i < members.length; i++) {
    const n = members[i]
    if (label < 0 || !isSame(rotation, n, leaders[label], first)) {
      let hash = 0
      for (let j = first; j < 9; j++) hash = Math.imul(hash ^ Math.round(rotation[9 * n + j] * HASH_STEPS), 0x01000193)
      label = labelOfHash.get(hash >> 2) ?? -1
      if (label < 0 || !isSame(rotation, n, leaders[label], first)) {
        label = leaders.push(n) - 1
        sizes.push(0)
        labelOfHash.set(hash >> 2, label)
      }
    }
    labels[i] = label
    sizes[label]++
  }
  if (sizes.length === 1 && members.length >= least) return { groups: [members], loose: new Uint32Array(0) }

  let groupCount = 0
  const renumbered = sizes.map((size) => (size < least ? 0 : ++groupCount))
  const { sorted, ends } = sortByLabel(
    labels.map((label) => renumbered[label]),
    groupCount + 1,
    members,
  )
  return {
    groups: Array.from({ length: groupCount }, (_, group) => sorted.subarray(ends[group], ends[group + 1])),
    loose: sorted.subarray(0, ends[0]),
  }
}
