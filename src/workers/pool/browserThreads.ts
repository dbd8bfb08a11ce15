import type { Threads } from './threads'

export function browserThreads(): Threads {
  return {
    cores: navigator.hardwareConcurrency || 1,
    start() {
      const worker = new Worker(new URL('./browserThread.ts', import.meta.url), { type: 'module' })
      return {
        endpoint: worker,
        lost: new Promise((resolve) => worker.addEventListener('error', () => resolve())),
        stop: () => worker.terminate(),
      }
    },
  }
}
