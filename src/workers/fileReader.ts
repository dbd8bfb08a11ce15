import { connect, type Connection } from './connection'
import type { FileWorkerApi } from './file.worker'

export type FileConnection = Connection<FileWorkerApi>

/** A worker for one file. Stop it when the file is imported or set aside, which frees the file's memory. */
export const startFileReader = (): FileConnection =>
  connect(new Worker(new URL('./file.worker.ts', import.meta.url), { type: 'module' }))
