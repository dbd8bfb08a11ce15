import { proxy, wrap, type Remote } from 'comlink'
import type { Design } from '../design/document'
import type { Report } from '../design/stages'
import { createSender, type Delta } from './delta'
import type { Reporting } from './reporting'

/** The worker went away in the middle of a call: it crashed, failed to load or was stopped. */
export class WorkerLost extends Error {
  override name = 'WorkerLost'
}

/** A running worker that keeps its own copy of the design. */
export interface Connection<Api> {
  /** Rejects with `WorkerLost` if the worker ends first. */
  call<Call extends Promise<unknown>>(invoke: (api: Remote<Api>) => Call): Promise<Awaited<Call>>
  /** What the worker needs to bring its copy up to this design. */
  deltaTo(design: Design): Delta
  onReport: Report
  alive: boolean
  stop(): void
}

export function connect<Api extends Reporting>(worker: Worker): Connection<Api> {
  const api = wrap<Api>(worker)
  const waiting = new Set<(error: Error) => void>()
  const connection: Connection<Api> = {
    call: (invoke) =>
      new Promise((resolve, reject) => {
        if (!connection.alive) return reject(new WorkerLost('The calculation was stopped.'))
        waiting.add(reject)
        Promise.resolve(invoke(api))
          .then(resolve, reject)
          .finally(() => waiting.delete(reject))
      }),
    deltaTo: createSender<Design>(),
    onReport: () => {},
    alive: true,
    stop() {
      connection.alive = false
      worker.terminate()
      for (const reject of waiting) reject(new WorkerLost('The calculation stopped unexpectedly.'))
    },
  }
  worker.addEventListener('error', connection.stop)
  worker.addEventListener('messageerror', connection.stop)
  void (api as Remote<Reporting>).listen(proxy((label, share) => connection.onReport(label, share)))
  return connection
}
