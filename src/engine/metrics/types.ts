import type { Direction } from '../vector'

/** A figure is null where the pattern has none: no sidelobe, no half-power point, no field behind. */
export interface Figures {
  directivityDbi: number
  /** In 0…180. */
  peakThetaDeg: number
  /** In 0 ≤ φ < 360. */
  peakPhiDeg: number
  /** Half-power widths on the great circles through the peak along θ̂ and along φ̂. */
  beamwidthThetaDeg: number | null
  beamwidthPhiDeg: number | null
  /** The highest maximum outside the main lobe, relative to the peak, so never above zero. */
  sidelobeDb: number | null
  sidelobeThetaDeg: number | null
  sidelobePhiDeg: number | null
  frontToBackDb: number | null
  /** Major over minor axis at the peak. Null for linear polarisation. */
  axialRatioDb: number | null
  /** (Σ|w|)² / (N Σ|w|²). */
  taperEfficiency: number
}

export interface Analysis {
  figures: Figures
  /** The mean of |F|² over the sphere, so that a level in dBi is 10 log₁₀(|F|² / meanPower). */
  meanPower: number
  /** |F|² at the peak. */
  peakPower: number
}

/** Told the share of the work that is done, from 0 to 1. */
export type Progress = (share: number) => void

export interface AnalysisOptions {
  /** The steering direction, which decides between peaks that tie. */
  towards?: Direction
  /** `draft` is quick and may be rough, for use during a drag. The default is `final`. */
  quality?: 'draft' | 'final'
  onProgress?: Progress
}
