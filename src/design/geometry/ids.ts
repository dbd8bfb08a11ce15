// An element's id is a 53-bit hash of the step that made it and of its place in that step: its site in a layout, or
// the original's id and the copy's number. Saved designs hold ids, so what these functions give must never change.

const TWO_TO_32 = 2 ** 32

/** MurmurHash3's finaliser: a one-to-one scramble of 32 bits. */
function scramble(bits: number): number {
  const first = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35)
  return second ^ (second >>> 16)
}

/** Gives the ids of one step, or of one copy in it, from two 32-bit integers. */
function idMaker(name: string): (a: number, b: number) => number {
  let [keyA, keyB] = [1, 2]
  for (let at = 0; at < name.length; at++) {
    keyA = scramble(keyA ^ name.charCodeAt(at))
    keyB = scramble(keyB + keyA)
  }
  return (a, b) => {
    const mixed = b ^ scramble(a ^ keyA)
    const low = a ^ scramble(mixed ^ keyB)
    const high = mixed ^ scramble(low + keyA)
    return (high >>> 11) * TWO_TO_32 + (low >>> 0)
  }
}

/** The ids of a layout's elements, from its two integers a site. */
export function siteIds(stepId: string, site: ArrayLike<number>): Float64Array {
  const idOf = idMaker(stepId)
  const ids = new Float64Array(site.length / 2)
  for (let n = 0; n < ids.length; n++) ids[n] = idOf(site[2 * n], site[2 * n + 1])
  return ids
}

export function rowIds(stepId: string, rows: number): Float64Array {
  const idOf = idMaker(stepId)
  return new Float64Array(rows).map((_, row) => idOf(row, 0))
}

export function copyIds(stepId: string, copy: number, originals: Float64Array): Float64Array {
  const idOf = idMaker(`${copy}:${stepId}`)
  return originals.map((id) => idOf(id >>> 0, Math.floor(id / TWO_TO_32)))
}

/** Where an id stands in a list of ids, or −1. */
export type IdLookup = (id: number) => number

const lookups = new WeakMap<Float64Array, IdLookup>()

/** A hash table with linear probing, built once for each list. A `Map` of a million ids is ten times slower to fill. */
export function idLookup(ids: Float64Array): IdLookup {
  const known = lookups.get(ids)
  if (known) return known
  const mask = 2 ** Math.ceil(Math.log2(2 * ids.length + 2)) - 1
  const slots = new Int32Array(mask + 1).fill(-1)
  const slotOf = (id: number): number => {
    let slot = scramble(id >>> 0) & mask
    while (slots[slot] >= 0 && ids[slots[slot]] !== id) slot = (slot + 1) & mask
    return slot
  }
  for (let n = 0; n < ids.length; n++) slots[slotOf(ids[n])] = n
  const lookup: IdLookup = (id) => slots[slotOf(id)]
  lookups.set(ids, lookup)
  return lookup
}

/** The positions in `ids` of those of `wanted` that it holds, ascending and without repeats. */
export function indicesOfIds(ids: Float64Array, wanted: Iterable<number>): Uint32Array {
  const indexOf = idLookup(ids)
  const found: number[] = []
  for (const id of wanted) {
    const index = indexOf(id)
    if (index >= 0) found.push(index)
  }
  return Uint32Array.from(found)
    .sort()
    .filter((index, n, sorted) => n === 0 || index !== sorted[n - 1])
}

export function idsAt(ids: Float64Array, indices: ArrayLike<number>): Float64Array {
  return new Float64Array(indices.length).map((_, n) => ids[indices[n]])
}

/** Random, so that a new step never inherits the hand edits of one that was removed. */
export const newStepId = (): string => Math.random().toString(36).slice(2, 10).padEnd(8, '0')
