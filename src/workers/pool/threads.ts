import type { Endpoint } from 'comlink'

export interface Thread {
  endpoint: Endpoint
  /** Settles when the thread dies or fails to start. */
  lost: Promise<void>
  stop(): void
}

/** How a platform starts the threads that share a large sum. */
export interface Threads {
  /** How many are worth running at once. */
  cores: number
  start(): Thread
}
