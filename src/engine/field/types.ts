/** Directions in radians. Any θ will do: a negative one uses the same formulas for r̂, θ̂ and φ̂. */
export interface Directions {
  theta: Float64Array
  phi: Float64Array
}

/** Four numbers a direction: Re Fθ, Im Fθ, Re Fφ, Im Fφ. */
export type FieldSamples = Float64Array

/** `exact` errs by at most 1e-6 of the peak field, and `surface` by 1e-4. */
export type Accuracy = 'exact' | 'surface'

/** The field of one array under one set of conditions. */
export interface Field {
  /** The accuracy is `exact` unless given. */
  at(directions: Directions, accuracy?: Accuracy): FieldSamples
}

/** The field on every pairing of `theta` with `phi`, with φ running fastest. The steps need not be even. */
export interface SphereGrid {
  /** Ascending from 0 to π, both included. */
  theta: Float64Array
  /** Ascending from 0 to 2π, both included. */
  phi: Float64Array
  field: FieldSamples
}
