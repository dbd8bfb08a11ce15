import { create } from 'zustand'

export const COUPLING_VIEW = 'coupling'

export interface ViewOptions {
  plot: 'smith' | 'matrix' | 'scan' | 'frequency' | 'pattern'
  /** What a sweep shows above its gain. */
  match: 'vswr' | 'impedance'
}

export const useViewOptions = create<ViewOptions>(() => ({ plot: 'smith', match: 'vswr' }))

/** How many imports there have been, and whether the last is still to be brought into sight. */
export const useImports = create(() => ({ count: 0, unseen: false }))
