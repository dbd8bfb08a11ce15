import { amplitudeToDb, dbToAmplitude, TWO_PI } from '../units'
import { largestMagnitude } from './window'

/** Each phase at the nearest multiple of 2π/2^bits. */
export function quantisePhases(phase: Float64Array, bits: number): Float64Array {
  const step = TWO_PI / 2 ** bits
  return phase.map((value) => step * Math.round(value / step))
}

export interface Attenuator {
  bits: number
  stepDb: number
}

export const attenuatorRangeDb = ({ bits, stepDb }: Attenuator): number => (2 ** bits - 1) * stepDb

/**
 * Each amplitude at the nearest setting of a stepped attenuator, counted down from the largest.
 * One below the attenuator's range takes its last setting, but an element that is off stays off.
 */
export function quantiseAmplitudes(amplitude: Float64Array, attenuator: Attenuator): Float64Array {
  const peak = largestMagnitude(amplitude)
  const { stepDb } = attenuator
  const rangeDb = attenuatorRangeDb(attenuator)
  return amplitude.map((value) => {
    if (value === 0) return 0
    const lossDb = stepDb * Math.round(-amplitudeToDb(Math.abs(value) / peak) / stepDb)
    return Math.sign(value) * peak * dbToAmplitude(-Math.min(lossDb, rangeDb))
  })
}
