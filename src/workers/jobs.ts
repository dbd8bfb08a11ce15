import type { Design } from '../design/document'
import type { Report } from '../design/stages'
import { connect, type Connection } from './connection'
import type { Jobs, JobWorkerApi } from './job.worker'

export type JobName = keyof Jobs
export type JobArgs<Name extends JobName> = Parameters<Jobs[Name]>[1]
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>

export interface JobOptions {
  /** Aborting ends the job's worker and rejects the promise. */
  signal?: AbortSignal
  onReport?: Report
}

let idle: Connection<JobWorkerApi> | undefined

function takeWorker(): Connection<JobWorkerApi> {
  const kept = idle
  idle = undefined
  return kept?.alive ? kept : connect(new Worker(new URL('./job.worker.ts', import.meta.url), { type: 'module' }))
}

/** Runs a job on a worker of its own. One worker is kept afterwards, with its caches, for the next job. */
export async function runJob<Name extends JobName>(
  name: Name,
  design: Design,
  args: JobArgs<Name>,
  { signal, onReport = () => {} }: JobOptions = {},
): Promise<JobResult<Name>> {
  const connection = takeWorker()
  connection.onReport = onReport
  signal?.addEventListener('abort', connection.stop)
  try {
    return (await connection.call((api) => api.run(name, connection.deltaTo(design), args))) as JobResult<Name>
  } finally {
    signal?.removeEventListener('abort', connection.stop)
    connection.onReport = () => {}
    if (idle?.alive) connection.stop()
    else idle = connection
  }
}
