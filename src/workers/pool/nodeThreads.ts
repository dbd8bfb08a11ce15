import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
import type { Threads } from './threads'

/** `entry` is where the build put nodeThread.ts. */
export function nodeThreads(entry: URL): Threads {
  return {
    cores: availableParallelism(),
    start() {
      const worker = new Worker(entry)
      return {
        endpoint: nodeEndpoint(worker),
        lost: new Promise((resolve) => worker.on('error', () => resolve()).on('exit', () => resolve())),
        stop: () => void worker.terminate(),
      }
    },
  }
}
