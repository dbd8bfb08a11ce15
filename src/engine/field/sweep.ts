import { gridDirections } from './directions'
import { type Batch, type Sampler, sizeOf } from './sampler'
import { borrow, giveBack } from './spares'
import type { Accuracy, FieldSamples, SphereGrid } from './types'

/** Many directions, in batches that can be shared among threads, abandoned part way, or remembered. */
export interface Sweep {
  /** Sweeps with the same key have the same batches. */
  key: string
  /** About how many directions there are in all. */
  directions: number
  /** Each `take` must be called in turn, with a field that it may read but not change or keep. */
  batches: Iterable<{ batch: Batch; take(field: FieldSamples): void }>
}

export function runSweep(
  sweep: Sweep,
  sampler: Sampler,
  accuracy: Accuracy,
  onProgress?: (share: number) => void,
): void {
  sampler.prepare(accuracy, sweep.directions)
  let done = 0
  for (const { batch, take } of sweep.batches) {
    const field = sampler.sample(batch, accuracy, borrow(4 * sizeOf(batch)))
    take(field)
    giveBack(field)
    onProgress?.(Math.min(1, (done += sizeOf(batch)) / sweep.directions))
  }
}

const BATCH_DIRECTIONS = 4096

/** Fills in `grid` as it is run. */
export function gridSweep({ theta, phi }: Omit<SphereGrid, 'field'>): Sweep & { grid: SphereGrid } {
  const grid = { theta, phi, field: new Float64Array(4 * theta.length * phi.length) }
  const rows = Math.ceil(BATCH_DIRECTIONS / phi.length)
  function* batches(): Sweep['batches'] {
    for (let row = 0; row < theta.length; row += rows) {
      const take = (field: FieldSamples): void => grid.field.set(field, 4 * row * phi.length)
      yield { batch: gridDirections(theta.subarray(row, row + rows), phi), take }
    }
  }
  return { key: `${theta.join()};${phi.join()}`, directions: theta.length * phi.length, batches: batches(), grid }
}
