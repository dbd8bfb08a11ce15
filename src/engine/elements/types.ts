import type { Vec3 } from '../vector'

export type ElementTypeName =
  | 'iso'
  | 'patchr'
  | 'patchc'
  | 'dipole'
  | 'dipoleg'
  | 'helix'
  | 'aprect'
  | 'apcirc'
  | 'wgr'
  | 'wgc'
  | 'dish'
  | 'interp'
  | 'user1'
  | 'cosn'
  | 'sector'
  | 'piston'

/** A sampled element pattern, on a grid that need not be even. Plain data, so that a design can store it. */
export interface PatternTable {
  /** Ascending, within 0…180. The field is zero outside the range covered. */
  thetaDeg: Float64Array
  /** Ascending, within 0 ≤ φ < 360. */
  phiDeg: Float64Array
  /** Ascending. Empty when the source names no frequency, and then there is one block. */
  frequenciesHz: number[]
  /** `field` holds Re Fθ, Im Fθ, Re Fφ, Im Fφ a sample; `magnitude` holds one linear amplitude. */
  content: 'field' | 'magnitude'
  /** One block a frequency, with φ running fastest. */
  blocks: Float32Array[]
}

/** A user's own pattern in local angles (radians): its amplitude, and +1 for RHCP, −1 for LHCP or 0 for linear. */
export type PatternFunction = (theta: number, phi: number) => { amplitude: number; hand: 1 | 0 | -1 }

/** One kind of radiator with its dimensions. Immutable: what is worked out from it is cached by its identity. */
export interface ElementDesign {
  type: ElementTypeName
  /** By the names in the type's definition, in SI units unless the name says otherwise. */
  parameters: Record<string, number>
  /** For `user1`: the amplitude as a formula in θ and φ. */
  formula?: string
  /** For `user1` in scripts, in place of `formula`. A design that holds one cannot be sent to another thread. */
  custom?: PatternFunction
  /** For `interp`. */
  table?: PatternTable
}

/** A real amplitude towards the local unit direction (u, v, w). */
export type Amplitude = (u: number, v: number, w: number) => number

/** Writes the complex field towards (u, v, w) on the local axes: Re x, Im x, Re y, Im y, Re z, Im z. */
export type VectorField = (u: number, v: number, w: number, out: Float64Array) => void

export type Radiation =
  | { kind: 'vector'; field: VectorField }
  /** Polarised against local x as the observer sees it: that axis is projected onto θ̂, φ̂, normalised and negated. */
  | { kind: 'linear'; amplitude: Amplitude }
  /** The amplitude times ((1 + j·hand)/2, (1 − j·hand)/2) on the observer's θ̂, φ̂. Hand 1 is right-handed. */
  | { kind: 'circular'; amplitude: Amplitude; hand: 1 | -1 }

/** An element design at one frequency and in one field model, scaled, and zero behind it if `halfSpace`. */
export type ElementPattern = Radiation & {
  /** Whether the field is zero below the local horizon. */
  halfSpace: boolean
  /** How fast the pattern varies: no faster than that of sources within this many metres of the element. */
  radius: number
  /** For a field that fades just above the horizon, faster than `radius` tells: the width of the fade in radians. */
  rollOff?: number
}

/** How to draw an element, on its local axes, in metres. */
export interface Outline {
  /** Polylines. */
  wires: Vec3[][]
  /** Flat convex polygons. */
  faces: Vec3[][]
}
