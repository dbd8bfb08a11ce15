import { create } from 'zustand'
import { useDesignStore } from './design'

/** The stable ids of the selected elements. Some may name elements that no longer exist. */
export const useSelection = create<{ ids: ReadonlySet<number> }>(() => ({ ids: new Set() }))

export function select(ids: Iterable<number>, mode: 'replace' | 'add' | 'toggle' = 'replace'): void {
  const next = new Set(mode === 'replace' ? [] : useSelection.getState().ids)
  for (const id of ids) if (mode !== 'toggle' || !next.delete(id)) next.add(id)
  useSelection.setState({ ids: next })
}

useDesignStore.subscribe((state, before) => {
  if (state.opening !== before.opening) select([])
})
