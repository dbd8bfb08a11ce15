import { TWO_PI } from './units'

/** `physical` has each element's true vector field at unit power; `classic` gives ArrayCalc's numbers. */
export type FieldModel = 'physical' | 'classic'

/** What the field depends on, besides the array. */
export interface Conditions {
  frequencyHz: number
  /** Wave speed in m/s. */
  velocity: number
  /** Radius of the observer's sphere in metres; `Infinity` is the true far field. */
  range: number
  model: FieldModel
}

export type Wave = Pick<Conditions, 'frequencyHz' | 'velocity'>

export const wavelength = ({ frequencyHz, velocity }: Wave): number => velocity / frequencyHz
export const wavenumber = (wave: Wave): number => TWO_PI / wavelength(wave)
