import { create } from 'zustand'
import { physicsOf, type Design } from '../design/document'
import { sameItems } from '../design/memo'
import type { Layout, PatternResults } from '../design/results'
import { connect } from '../workers/connection'
import { createScheduler, type Outcome } from '../workers/scheduler'
import { currentDesign, useDesignStore, useGesture } from './design'

/** When a final result took longer than this, the next edit is answered with a draft first. */
const DRAFT_FIRST_MS = 500

export interface Results {
  /** The design that `layout` was made from. It lags behind the open design while the worker is busy. */
  design: Design | null
  layout: Layout | null
  pattern: PatternResults | null
  /** Why there is no pattern. */
  problem: string | null
  /** Only `final` results are converged and belong to the open design. */
  state: 'computing' | 'draft' | 'final' | 'cancelled'
  progress: { label: string; share: number } | null
  computeMs: number
}

export const useResults = create<Results>(() => ({
  design: null,
  layout: null,
  pattern: null,
  problem: null,
  state: 'computing',
  progress: null,
  computeMs: 0,
}))

let lastFinal: { physics: unknown[]; slow: boolean } | undefined

function publish({ design, quality, layout, pattern, problem, computeMs }: Outcome, latest: boolean): void {
  const state = latest && quality === 'final' ? 'final' : 'draft'
  // After a change to the views alone, the time shown stays that of the field.
  const timing = isLastFinal(design) ? {} : { computeMs }
  useResults.setState({ design, layout, pattern, problem, state, progress: null, ...timing })
  if (quality === 'final' && !isLastFinal(design)) {
    lastFinal = { physics: physicsOf(design), slow: computeMs > DRAFT_FIRST_MS }
  }
  if (latest && quality === 'draft' && !useGesture.getState().dragging) scheduler.request({ design, quality: 'final' })
}

const isLastFinal = (design: Design): boolean => sameItems(lastFinal?.physics ?? [], physicsOf(design))

const scheduler = createScheduler(
  () => connect(new Worker(new URL('../workers/design.worker.ts', import.meta.url), { type: 'module' })),
  {
    onLayout: (layout, { design }) => useResults.setState({ layout, design }),
    onOutcome: publish,
    onReport(label, share) {
      const { state } = useResults.getState()
      if (state === 'computing' || state === 'draft') useResults.setState({ progress: { label, share } })
    },
  },
)

function request(quality: 'draft' | 'final'): void {
  if (useResults.getState().state !== 'draft') useResults.setState({ state: 'computing' })
  scheduler.request({ design: currentDesign(), quality })
}

/** Asks for the open design's results. A change to the views alone reuses the final field. */
export function recompute(): void {
  const hurried = useGesture.getState().dragging || lastFinal?.slow
  request(hurried && !isLastFinal(currentDesign()) ? 'draft' : 'final')
}

export function cancelComputing(): void {
  scheduler.cancel()
  useResults.setState({ state: 'cancelled', progress: null })
}

/** Makes the results follow every edit from now on. */
export function followDesign(): void {
  useDesignStore.subscribe(recompute)
  useGesture.subscribe(({ dragging }, before) => {
    if (before.dragging && !dragging && useResults.getState().state !== 'final') request('final')
  })
  recompute()
}

/** The open design's final results, once they are in. An export waits for these. */
export function finalResults(): Promise<Results> {
  if (useResults.getState().state === 'cancelled') recompute()
  return new Promise((resolve, reject) => {
    const check = (results: Results): void => {
      if (results.state === 'final') resolve(results)
      else if (results.state === 'cancelled') reject(new Error('The calculation was cancelled.'))
      else return
      unsubscribe()
    }
    const unsubscribe = useResults.subscribe(check)
    check(useResults.getState())
  })
}
