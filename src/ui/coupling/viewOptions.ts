import { create } from 'zustand'

export const COUPLING_VIEW = 'coupling'

export interface ViewOptions {
  plot: 'smith' | 'matrix' | 'scan' | 'frequency' | 'pattern'
  /** What a sweep shows above its gain. */
  match: 'vswr' | 'impedance'
  /** Null follows the beam. */
  phiDeg: number | null
  limitDeg: number
  spanPercent: number
}

export const useViewOptions = create<ViewOptions>(() => ({
  plot: 'smith',
  match: 'vswr',
  phiDeg: null,
  limitDeg: 60,
  spanPercent: 10,
}))

/** How many imports there have been, and whether the last is still to be brought into sight. */
export const useImports = create(() => ({ count: 0, unseen: false }))
