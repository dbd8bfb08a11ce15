import { interpolateInferno } from 'd3-scale-chromatic'
import { cyclicColour, type Rgb } from '../../../formats/figure/colours'

/** The colour at a share of a range, from 0 to 1. */
export type Ramp = (share: number) => Rgb

export interface ColourScale {
  /** With its unit. */
  label: string
  min: number
  max: number
  ramp: Ramp
  /** The numbers beside the bar, where round ones won't do. */
  numbers?: number[]
}

/** Inferno's black and its pale yellow would each vanish into one theme's background. */
const WARM_RANGE = { from: 0.22, to: 0.74 }

/** For elements: perceptually uniform like the pattern's map, and never mistaken for it. */
export const warmColour: Ramp = (share) => {
  const packed = Number.parseInt(
    interpolateInferno(WARM_RANGE.from + share * (WARM_RANGE.to - WARM_RANGE.from)).slice(1),
    16,
  )
  return [packed >> 16, (packed >> 8) & 255, packed & 255]
}

export function phaseScale(label: string): ColourScale {
  return { label, min: -180, max: 180, ramp: cyclicColour, numbers: [-180, -90, 0, 90, 180] }
}

/** Each value's place on the scale from 0 to 1, or −1 for a blank. */
export function sharesOf(values: ArrayLike<number>, { min, max }: { min: number; max: number }): Float32Array {
  const shares = new Float32Array(values.length)
  for (let n = 0; n < values.length; n++) {
    const share = max > min ? (values[n] - min) / (max - min) : 1
    shares[n] = Number.isNaN(values[n]) ? -1 : Math.min(1, Math.max(0, share))
  }
  return shares
}
