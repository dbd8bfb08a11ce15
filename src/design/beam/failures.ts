import { seededRandom } from '../../engine/random'
import { indicesOfIds } from '../geometry/ids'
import type { Hardware } from './schema'

/** The failed elements' indices, ascending. With the same seed, a larger share only adds to them. */
export function failedIndices(failures: Hardware['failures'], ids: Float64Array): Uint32Array {
  const wanted = Math.round((ids.length * failures.randomPercent) / 100)
  if (wanted === 0) return indicesOfIds(ids, failures.ids)
  const random = seededRandom(failures.seed)
  const draws = ids.map(() => random.uniform())
  const last = draws.toSorted()[wanted - 1]
  return indicesOfIds(ids, [...failures.ids, ...ids.filter((_, n) => draws[n] <= last)])
}

export function switchedOff(amplitude: Float64Array, indices: Uint32Array): Float64Array {
  if (indices.length === 0) return amplitude
  const result = amplitude.slice()
  for (const n of indices) result[n] = 0
  return result
}
