import type { ElementArray } from '../../engine/array'
import type { Conditions } from '../../engine/conditions'
import { createField } from '../../engine/field/field'
import type { Field, SphereGrid } from '../../engine/field/types'
import { analyse } from '../../engine/metrics/analyse'
import { displaySphere } from '../../engine/metrics/sphere'
import type { Analysis, AnalysisOptions } from '../../engine/metrics/types'
import type { Threads } from './threads'

export interface AnalyserOptions extends AnalysisOptions {
  /** Abandons the work between chunks: the promise then rejects with the signal's reason. */
  signal?: AbortSignal
  /** The most directions that the display sphere may have. By default a draft has fewer. */
  sphereSamples?: number
}

export interface Analysed {
  analysis: Analysis
  field: Field
  /** The caller's own: its buffers may be transferred. */
  sphere: SphereGrid
}

export interface Analyser {
  /** The array is remembered for the next call, so don't change it or transfer its buffers. */
  analyse(array: ElementArray, conditions: Conditions, options?: AnalyserOptions): Promise<Analysed>
  /** Stops the threads, which lets a Node process end. */
  close(): void
}

/** Analyses one array after another. Without `threads`, all the work is done on the calling thread. */
export function createAnalyser(_threads?: Threads): Analyser {
  return {
    async analyse(array, conditions, options = {}) {
      options.signal?.throwIfAborted()
      const analysis = analyse(array, conditions, options)
      const field = createField(array, conditions)
      const samples = options.sphereSamples ?? (options.quality === 'draft' ? 18_000 : undefined)
      return { analysis, field, sphere: displaySphere(field, analysis.figures, samples) }
    },
    close() {},
  }
}
