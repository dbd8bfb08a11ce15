import { useMemo } from 'react'
import { idsAt, indicesOfIds } from '../../../design/geometry/ids'
import { lastResult } from '../../../design/memo'
import { useResults } from '../../../store/results'
import { useSelection } from '../../../store/selection'

const NO_IDS = new Float64Array()

const lastIndices = lastResult<Uint32Array>()

function indicesOf(ids: Float64Array, selection: ReadonlySet<number>): Uint32Array {
  return lastIndices([ids, selection], () => (selection.size > 0 ? indicesOfIds(ids, selection) : new Uint32Array()))
}

/** Where the selected elements stand in the latest layout, ascending. */
export function useSelectedIndices(): Uint32Array {
  const ids = useResults(({ layout }) => layout?.ids ?? NO_IDS)
  const selection = useSelection((state) => state.ids)
  return useMemo(() => indicesOf(ids, selection), [ids, selection])
}

/** The selected elements that exist, in the array's order. */
export function selectedIds(): Float64Array {
  const ids = useResults.getState().layout?.ids ?? NO_IDS
  return idsAt(ids, indicesOf(ids, useSelection.getState().ids))
}
