import { create } from 'zustand'

export type DockTab = 'table' | 'script'

export const HOME_VIEW = 'scene'

interface Workspace {
  /** The view in the centre. */
  view: string
  /** Every view that has been opened and not closed, which gives it a tab. */
  opened: string[]
  /** What the bottom panel shows, or null while it is collapsed. */
  dock: DockTab | null
}

export const useWorkspace = create<Workspace>(() => ({ view: HOME_VIEW, opened: [], dock: null }))

export function openView(view: string): void {
  useWorkspace.setState(({ opened }) => ({ view, opened: opened.includes(view) ? opened : [...opened, view] }))
}

export function closeView(closed: string): void {
  useWorkspace.setState(({ view, opened }) => ({
    view: view === closed ? HOME_VIEW : view,
    opened: opened.filter((id) => id !== closed),
  }))
}

export const openDock = (dock: DockTab | null): void => useWorkspace.setState({ dock })
