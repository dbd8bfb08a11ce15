import { createStore, type StoreApi } from 'zustand'
import { physicsOf } from '../design/document'
import { sameItems } from '../design/memo'
import { messageOf } from '../engine/errors'
import { runJob, type JobArgs, type JobName, type JobResult } from '../workers/jobs'
import { currentDesign, useDesignStore, useGesture } from './design'

/** A job quicker than this is left to finish and follows a drag. A slower one is restarted, once the drag ends. */
const QUICK_MS = 600

export interface JobState<Result> {
  /** The last result, kept while the next is computed. */
  result: Result | null
  problem: string | null
  state: 'computing' | 'final' | 'cancelled'
  progress: { label: string; share: number } | null
}

export interface LiveJob<Name extends JobName> {
  store: StoreApi<JobState<JobResult<Name>>>
  /** Runs the job with these arguments, now and after each edit that changes the field, or the name on its charts. */
  follow(args: JobArgs<Name>): void
  cancel(): void
  resume(): void
  /** Stops following. */
  close(): void
}

export function createLiveJob<Name extends JobName>(name: Name): LiveJob<Name> {
  const store = createStore<JobState<JobResult<Name>>>(() => ({
    result: null,
    problem: null,
    state: 'computing',
    progress: null,
  }))
  let args: JobArgs<Name>
  let subscriptions: (() => void)[] = []
  let running: AbortController | undefined
  let stale = false
  let slow = false

  async function run(): Promise<void> {
    const controller = (running = new AbortController())
    stale = false
    let overdue = false
    const timer = setTimeout(() => {
      slow = overdue = true
      advance()
    }, QUICK_MS)
    let outcome: Partial<JobState<JobResult<Name>>>
    try {
      const onReport = (label: string, share: number): void => store.setState({ progress: { label, share } })
      const result = await runJob(name, currentDesign(), args, { signal: controller.signal, onReport })
      outcome = { result, problem: null }
    } catch (error) {
      outcome = { result: null, problem: messageOf(error) }
    }
    clearTimeout(timer)
    if (controller.signal.aborted) return
    running = undefined
    slow = overdue
    store.setState({ ...outcome, progress: null, state: stale ? 'computing' : 'final' })
    advance()
  }

  function stop(): void {
    running?.abort()
    running = undefined
  }

  function advance(): void {
    if (!stale) return
    if (slow) stop()
    if (!running && !(slow && useGesture.getState().dragging)) void run()
  }

  function resume(): void {
    stale = true
    store.setState({ state: 'computing', progress: null })
    advance()
  }

  function cancel(): void {
    stale = false
    stop()
    store.setState({ state: 'cancelled', progress: null })
  }

  return {
    store,
    resume,
    cancel,
    follow(next) {
      args = next
      if (subscriptions.length === 0) {
        subscriptions = [
          useGesture.subscribe(advance),
          useDesignStore.subscribe(({ design }, before) => {
            if (design.name !== before.design.name || !sameItems(physicsOf(design), physicsOf(before.design))) resume()
          }),
        ]
      }
      resume()
    },
    close() {
      for (const unsubscribe of subscriptions.splice(0)) unsubscribe()
      cancel()
    },
  }
}
