// What each thread of the pool does: it holds one array, and sums batches of directions for it.
import { transfer } from 'comlink'
import type { ElementArray } from '../../engine/array'
import type { Conditions } from '../../engine/conditions'
import { type Batch, createSampler, type Sampler } from '../../engine/field/sampler'
import type { FieldSamples } from '../../engine/field/types'

export interface Helper {
  /** Sets up for so many directions in all, so that it takes the same path as the caller and is ready when it answers. */
  load(array: ElementArray, conditions: Conditions, directions: number): void
  sample(batch: Batch): FieldSamples
}

export function createHelper(): Helper {
  let sampler: Sampler | undefined
  return {
    load(array, conditions, directions) {
      sampler = createSampler(array, conditions)
      sampler.prepare('surface', directions)
    },
    sample(batch) {
      if (!sampler) throw new Error('The thread has been given no array.')
      const field = sampler.sample(batch, 'surface')
      return transfer(field, [field.buffer])
    },
  }
}
