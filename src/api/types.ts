import type { ElementTypeName } from '../engine/elements/types'
import type { Figures } from '../engine/metrics/types'

/** An element type sized for the frequency, with any parameters (in SI units) that should differ from that. */
export type ElementKind =
  | Exclude<ElementTypeName, 'interp'>
  | {
      type: Exclude<ElementTypeName, 'interp'>
      parameters?: Record<string, number>
      /** For `user1`: the amplitude as a formula in θ and φ. */
      formula?: string
    }

/** Where an element is, and how it is driven. Whatever is left out is zero. */
export interface Placement {
  /** Metres. */
  x?: number
  y?: number
  z?: number
  /** Right-handed turns about x, then y, then z. Unturned, boresight is +z and the E-plane is x-z. */
  rxDeg?: number
  ryDeg?: number
  rzDeg?: number
  /** `-Infinity` switches the element off. */
  amplitudeDb?: number
  /** An advance. */
  phaseDeg?: number
}

export interface ArrayOptions {
  frequencyHz: number
  /** Each may name its own kind, in place of `element`. */
  elements: readonly (Placement & { element?: ElementKind })[]
  /** The default is `iso`. */
  element?: ElementKind
  /** Wave speed in m/s. The default is that of light. */
  velocity?: number
  /** The observer's distance in metres. The default is the far field. */
  rangeM?: number
  /** `classic` gives ArrayCalc's numbers. The default is `physical`. */
  fieldModel?: 'physical' | 'classic'
}

/** θ from +z, and φ from +x towards +y. */
export interface Direction {
  thetaDeg: number
  phiDeg: number
}

export interface Taper {
  type: 'uniform' | 'modifiedTaylor' | 'taylor' | 'chebyshev' | 'binomial' | 'hann' | 'hamming' | 'blackman' | 'kaiser'
  /** The default is `xy`. */
  along?: 'x' | 'y' | 'z' | 'xy' | 'xz' | 'yz' | 'radius'
  /** How far the sidelobes lie below the peak, so positive. The default is 25. */
  sidelobeDb?: number
  /** For `taylor`. The default is 4. */
  nbar?: number
  /** For `kaiser`. The default is 3. */
  beta?: number
}

export interface Complex {
  re: number
  im: number
}

/** The field one way, scaled so that |fTheta|² + |fPhi|² is the directivity there. */
export interface Sample extends Direction {
  /** Of the total field. An exact null is −300. */
  levelDbi: number
  fTheta: Complex
  fPhi: Complex
}

/** An array that never changes: `steer` and `taper` return another. */
export interface PhasedArray {
  /** What was assumed in reading it, and anything about it that deserves a warning. */
  notes(): string[]
  /** Each element, with the weight that drives it. */
  elements(): Required<Placement>[]
  /** Points the beam, in place of any earlier steering. `focusM` focuses it at that distance. */
  steer(towards: Direction & { focusM?: number }): PhasedArray
  /** Tapers the amplitudes, in place of any earlier taper. */
  taper(taper: Taper): PhasedArray
  /** The directivity, converged to 0.02 dB, and the other figures of merit. */
  analyse(): Figures
  /** The field in each direction, good to 1e-6 of its peak. */
  pattern(directions: readonly Direction[]): Sample[]
  /** The text of a design file that the app opens. */
  save(): string
}
