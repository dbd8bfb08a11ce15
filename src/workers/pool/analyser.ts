import type { ElementArray } from '../../engine/array'
import type { Conditions } from '../../engine/conditions'
import { changesBetween } from '../../engine/field/changes'
import { createField } from '../../engine/field/field'
import { createSampler, type Sampler } from '../../engine/field/sampler'
import { gridSweep, runSweep, type Sweep } from '../../engine/field/sweep'
import type { Field, FieldSamples, SphereGrid } from '../../engine/field/types'
import { beginStudy, type Study } from '../../engine/metrics/analyse'
import type { Shape } from '../../engine/metrics/shape'
import { SPHERE_SAMPLES, sphereAngles } from '../../engine/metrics/sphere'
import type { Analysis, AnalysisOptions } from '../../engine/metrics/types'
import { keepRecent } from '../../engine/recent'
import { createPool, type Subject } from './pool'
import { shareSweep } from './sharedSweep'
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

/** The last array that was summed whole. Later ones are this plus their changes, so errors never pile up. */
interface Base extends Subject {
  sampler: Sampler
  shape: Shape
  /** Its field on the latest sweeps, by their keys. */
  sweeps: Map<string, FieldSamples[]>
}

interface Attempt {
  base: Base
  study: Study
  /** Of the whole array, and of its changes from the base. */
  sum: Sampler
  extra?: Sampler
}

const DRAFT_SAMPLES = 18_000
/** A survey and a sphere at each quality, and a sphere to spare. Each takes 32 bytes a direction. */
const KEPT_SWEEPS = 5
const MOST_KEPT_DIRECTIONS = 1e6
/** Fields that cost less than this a direction are kept only once a drag has begun. */
const WORTH_KEEPING_NS = 200

const isSame = (a: Conditions, b: Conditions): boolean =>
  a.frequencyHz === b.frequencyHz && a.velocity === b.velocity && a.range === b.range && a.model === b.model

function asChange(
  base: Base,
  array: ElementArray,
  conditions: Conditions,
  options: AnalysisOptions,
): Attempt | undefined {
  const changes = isSame(base.conditions, conditions) && changesBetween(base.array, array, conditions)
  if (!changes) return undefined
  const samplers = changes.count > 0 ? base.sampler.plus(changes) : { sum: base.sampler }
  const study = beginStudy(array, conditions, samplers.sum, options, base.shape)
  return { base, study, ...samplers }
}

function afresh(array: ElementArray, conditions: Conditions, options: AnalysisOptions): Attempt {
  const sampler = createSampler(array, conditions)
  const study = beginStudy(array, conditions, sampler, options)
  return { base: { array, conditions, sampler, shape: study.shape, sweeps: new Map() }, study, sum: sampler }
}

function knownFields({ sweeps }: Base, { key, directions }: Sweep): FieldSamples[] | undefined {
  return directions > MOST_KEPT_DIRECTIONS ? undefined : keepRecent(sweeps, KEPT_SWEEPS, key, () => [])
}

/**
 * Analyses one array after another. If few elements have changed, only those are summed again.
 * Without `threads`, all the work is done on the calling thread.
 */
export function createAnalyser(threads?: Threads): Analyser {
  const pool = threads && createPool(threads)
  let latest: Base | undefined

  async function analyse(
    array: ElementArray,
    conditions: Conditions,
    options: AnalyserOptions = {},
  ): Promise<Analysed> {
    const { signal, onProgress, sphereSamples = options.quality === 'draft' ? DRAFT_SAMPLES : SPHERE_SAMPLES } = options
    signal?.throwIfAborted()
    const { base, study, sum, extra } =
      (latest && asChange(latest, array, conditions, options)) ?? afresh(array, conditions, options)
    latest = base
    // A shape that has been outgrown gives way, so that the rest of a drag finds its sweeps remembered.
    base.shape = study.shape

    const expected = study.survey.directions + sphereSamples
    const isCostly = base.sampler.prepare('surface', expected).directionNs > WORTH_KEEPING_NS
    let done = 0
    const onDirections = (count: number): void => onProgress?.(Math.min(1, (done += count) / expected))
    const run = (sweep: Sweep): Promise<void> =>
      shareSweep(sweep, {
        subject: base,
        sampler: base.sampler,
        pool,
        known: isCostly || extra ? knownFields(base, sweep) : undefined,
        extra,
        signal,
        onDirections,
      })

    await run(study.survey)
    const { analysis, accuracy } = study.finish()
    const sphere = gridSweep(sphereAngles(analysis.figures, sphereSamples))
    if (accuracy === 'surface') await run(sphere)
    else runSweep(sphere, sum, accuracy)
    onProgress?.(1)
    return { analysis, field: createField(array, conditions, sum), sphere: sphere.grid }
  }

  return { analyse, close: () => pool?.close() }
}
