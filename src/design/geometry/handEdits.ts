import { current, isDraft } from 'immer'
import { idLookup } from './ids'
import type { Geometry, Step, StepOf } from './schema'

// Hand edits gather in a last step, so an element ends up where it was dropped. A step added after it acts on the
// array as it is seen, and the next edit starts a new one. Columns are replaced whole: immer does not track them.

export type HandEdits = StepOf<'handEdits'>

export const plainSteps = (geometry: Geometry): Step[] =>
  isDraft(geometry.steps)
    ? current(geometry.steps)
    : geometry.steps.map((step) => (isDraft(step) ? current(step) : step))

/** The index of the open hand edits, or else the end of the list. New elements are inserted here. */
export function openEditsIndex({ steps }: Geometry): number {
  const last = steps.at(-1)
  return last?.kind === 'handEdits' && last.enabled ? steps.length - 1 : steps.length
}

/** The open hand edits, which may be empty and not yet in the list. */
export function openEdits(geometry: Geometry): HandEdits {
  const steps = plainSteps(geometry)
  const open = steps[openEditsIndex(geometry)]
  if (open?.kind === 'handEdits') return open
  // The id is not random, since a drag makes this step afresh at each move.
  let number = 1
  while (steps.some(({ id }) => id === `edits-${number}`)) number++
  const [none, designNumber] = [new Float64Array(), new Uint32Array()]
  const id = `edits-${number}`
  return { kind: 'handEdits', id, enabled: true, ids: none, offsetM: none, turnDeg: none, designNumber, designIds: [] }
}

/** The edits with these ids, each taken from the row given for it, or blank for −1. */
function rearranged(edits: HandEdits, ids: Float64Array, rowOf: (n: number) => number): HandEdits {
  const offsetM = new Float64Array(3 * ids.length)
  const turnDeg = new Float64Array(3 * ids.length)
  const designNumber = new Uint32Array(ids.length)
  for (let n = 0; n < ids.length; n++) {
    const row = rowOf(n)
    if (row < 0) continue
    for (let i = 0; i < 3; i++) {
      offsetM[3 * n + i] = edits.offsetM[3 * row + i]
      turnDeg[3 * n + i] = edits.turnDeg[3 * row + i]
    }
    designNumber[n] = edits.designNumber[row]
  }
  return { ...edits, ids, offsetM, turnDeg, designNumber, designIds: [...edits.designIds] }
}

export function keepRows(edits: HandEdits, keep: (id: number, row: number) => boolean): HandEdits {
  const rows: number[] = []
  const ids = edits.ids.filter((id, row) => keep(id, row) && rows.push(row))
  return rows.length === edits.ids.length ? edits : rearranged(edits, ids, (n) => rows[n])
}

function changesAnything({ offsetM, turnDeg, designNumber }: HandEdits, row: number): boolean {
  for (let at = 3 * row; at < 3 * row + 3; at++) if (offsetM[at] || turnDeg[at]) return true
  return designNumber[row] > 0
}

/** Puts the edits at `index`, without the rows that change nothing. If none is left the step goes. */
export function storeEdits(geometry: Geometry, index: number, edits: HandEdits): void {
  const kept = keepRows(edits, (_, row) => changesAnything(edits, row))
  geometry.steps.splice(index, 1, ...(kept.ids.length > 0 ? [kept] : []))
}

/** Calls `edit` with a writable copy of the open hand edits, and the row there of the nth of `ids`. */
export function editRows(
  geometry: Geometry,
  ids: Float64Array,
  edit: (edits: HandEdits, row: number, n: number) => void,
): void {
  const before = openEdits(geometry)
  const oldRowOf = idLookup(before.ids)
  const fresh = ids.filter((id) => oldRowOf(id) < 0)
  const allIds = new Float64Array(before.ids.length + fresh.length)
  allIds.set(before.ids)
  allIds.set(fresh, before.ids.length)
  const edits = rearranged(before, allIds, (n) => (n < before.ids.length ? n : -1))
  let nextRow = before.ids.length
  ids.forEach((id, n) => {
    const row = oldRowOf(id)
    edit(edits, row < 0 ? nextRow++ : row, n)
  })
  storeEdits(geometry, openEditsIndex(geometry), edits)
}

/** The hand edits in force on one element, with its row in each. */
export function editsOf({ steps }: Geometry, id: number): { edits: HandEdits; row: number }[] {
  return steps.flatMap((edits) => {
    if (edits.kind !== 'handEdits' || !edits.enabled) return []
    const row = idLookup(edits.ids)(id)
    return row < 0 ? [] : [{ edits, row }]
  })
}
