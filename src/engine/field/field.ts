import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { FAINT, incoherentPower } from './faintness'
import { familiesOf } from './families'
import { powerAt } from './polarisation'
import { createSampler } from './sampler'
import { once, totalNs } from './sum/part'
import type { Field } from './types'

/** A faint batch may merely have missed the beam, so it is done again exactly only if that takes less than this, in ns. */
const SECOND_LOOK = 3e8

/** The field of an array. Keep it for as long as the array lasts: it holds what it has worked out. */
export function createField(
  array: ElementArray,
  conditions: Conditions,
  sampler = createSampler(array, conditions),
): Field {
  const faint = once(() => FAINT * incoherentPower(array, familiesOf(array, conditions)))
  let strong = false
  return {
    at(directions, accuracy = 'exact') {
      const field = sampler.sample(directions, accuracy)
      if (accuracy === 'exact') return field
      const count = directions.theta.length
      for (let m = 0; m < count && !strong; m++) strong = powerAt(field, m) > faint() && powerAt(field, m) < Infinity
      if (strong || totalNs(sampler.prepare('exact', count), count) > SECOND_LOOK) return field
      return sampler.sample(directions, 'exact')
    },
  }
}
