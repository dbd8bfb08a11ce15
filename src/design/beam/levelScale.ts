import type { Axis } from '../charts'

/** A level axis from 0 dB down past `lowestDb`, with room above for what is drawn at the top. */
export function levelScale(lowestDb: number): Required<Axis> {
  return { label: 'Level', unit: 'dB', min: Math.min(-40, 10 * Math.floor(lowestDb / 10) - 10), max: 5, step: 10 }
}
