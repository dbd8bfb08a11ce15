import type { Design } from '../design/document'
import type { Layout, PatternResults } from '../design/results'
import type { Quality, Report } from '../design/stages'
import { messageOf } from '../engine/errors'
import { WorkerLost, type Connection } from './connection'
import { createReceiver, type Delta } from './delta'
import type { DesignWorkerApi } from './design.worker'

/** The elements are shown ahead of their pattern when it takes longer than this. */
const LAYOUT_AHEAD_MS = 60
/** A worker still busy this long after a newer request is replaced. It loses its caches, so that is a last resort. */
const PATIENCE_MS = 1000

export interface Request {
  design: Design
  quality: Quality
}

export interface Outcome extends Request {
  layout: Layout | null
  pattern: PatternResults | null
  /** Why there is no pattern. */
  problem: string | null
  /** The worker's own time, which a page busy with drawing does not lengthen. */
  computeMs: number
}

export interface Listener {
  onLayout(layout: Layout, request: Request): void
  /** `latest` is false when a newer request is already waiting. */
  onOutcome(outcome: Outcome, latest: boolean): void
  onReport: Report
}

export interface Scheduler {
  request(request: Request): void
  /** Ends the work in hand and forgets any that waits. */
  cancel(): void
}

interface Link {
  connection: Connection<DesignWorkerApi>
  receiveLayout(delta: Delta): Layout
  receivePattern(delta: Delta): PatternResults
}

/**
 * Runs one request at a time and keeps only the newest of those that wait, so results arrive in order.
 * A draft is always finished, or the pattern would not follow a drag; a final request gives way to a newer one.
 */
export function createScheduler(start: () => Connection<DesignWorkerApi>, listener: Listener): Scheduler {
  let link: Link | undefined
  let running: Request | undefined
  let waiting: Request | undefined
  let givenUp = false
  let patience: ReturnType<typeof setTimeout> | undefined

  function liveLink(): Link {
    if (!link?.connection.alive) {
      link = { connection: start(), receiveLayout: createReceiver(), receivePattern: createReceiver() }
      link.connection.onReport = listener.onReport
    }
    return link
  }

  async function compute(request: Request, retries: number): Promise<Outcome> {
    const { connection, receiveLayout, receivePattern } = liveLink()
    const outcome: Outcome = { ...request, layout: null, pattern: null, problem: null, computeMs: 0 }
    let ahead: ReturnType<typeof setTimeout> | undefined
    try {
      const delta = connection.deltaTo(request.design)
      const layout = receiveLayout(await connection.call((api) => api.layout(delta, request.quality)))
      outcome.layout = layout
      ahead = setTimeout(() => listener.onLayout(layout, request), LAYOUT_AHEAD_MS)
      if (givenUp) return outcome
      const answer = await connection.call((api) => api.pattern())
      outcome.pattern = receivePattern(answer.delta)
      outcome.computeMs = answer.computeMs
    } catch (error) {
      if (error instanceof WorkerLost && !givenUp && retries > 0) return await compute(request, retries - 1)
      outcome.problem = messageOf(error)
    } finally {
      clearTimeout(ahead)
    }
    return outcome
  }

  async function runNext(): Promise<void> {
    if (running || !waiting) return
    running = waiting
    waiting = undefined
    givenUp = false
    const outcome = await compute(running, 1)
    clearTimeout(patience)
    // The listener may make the next request, which must find nothing running.
    running = patience = undefined
    if (outcome.pattern || !givenUp) listener.onOutcome(outcome, waiting === undefined)
    else if (outcome.layout) listener.onLayout(outcome.layout, outcome)
    void runNext()
  }

  function stop(): void {
    givenUp = true
    link?.connection.stop()
  }

  return {
    request(request) {
      waiting = request
      if (!running) return void runNext()
      if (running.quality === 'final' && !givenUp) {
        givenUp = true
        link?.connection.call((api) => api.abandon()).catch(() => {})
      }
      // A slow draft is worth waiting for while the drag goes on, but not once it has ended.
      if (givenUp || request.quality === 'final') patience ??= setTimeout(stop, PATIENCE_MS)
    },
    cancel() {
      waiting = undefined
      if (running) stop()
    },
  }
}
