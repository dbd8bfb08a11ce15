// Runs scripts. Stopping one ends this worker.
import { expose } from 'comlink'
import type { Design } from '../design/document'
import { InputError } from '../engine/errors'
import { runScript, type RunOptions, type RunResult } from '../script/run'
import { folderOf, type NamedBytes } from '../script/sandbox'
import type { Session } from '../script/session'
import { toDesign } from '../script/toDesign'
import { extend, type Entry } from '../script/transcript'
import { report, reporting } from './reporting'

export interface ScriptRequest extends Pick<RunOptions, 'name' | 'source' | 'dialect' | 'model'> {
  files: NamedBytes[]
}

export interface ScriptOutcome extends Pick<RunResult, 'figures' | 'files'> {
  failure?: Entry
  hasArray: boolean
}

/** Output goes to the page at once until it has used up this many messages, and then at this pace. */
const BURST = 30
const MS_A_MESSAGE = 200

/** A running script never yields to a timer, so the pace is kept by the clock. */
function pacedSender(): { send(entry: Entry): void; flush(): void } {
  let waiting: Entry[] = []
  let paidUntil = -Infinity
  function flush(): void {
    if (waiting.length > 0) postMessage({ entries: waiting })
    waiting = []
  }
  return {
    flush,
    send(entry) {
      waiting = extend(waiting, [entry])
      const now = performance.now()
      if (paidUntil > now) return
      paidUntil = Math.max(paidUntil, now - BURST * MS_A_MESSAGE) + MS_A_MESSAGE
      flush()
    },
  }
}

let lastSession: Session | undefined

const api = {
  ...reporting,
  run({ files, ...options }: ScriptRequest): ScriptOutcome {
    const { send, flush } = pacedSender()
    const { error, session, ...results } = runScript({
      ...options,
      folder: folderOf(files),
      listener: { print: (text) => send({ kind: 'output', text }), tell: (kind, text) => send({ kind, text }), report },
    })
    flush()
    lastSession = session
    const failure: Entry | undefined = error && { kind: 'error', text: error.message, place: error.place }
    return { ...results, failure, hasArray: session.array.holdsElements }
  },
  /** The array that the last run left. */
  toDesign(): { design: Design; notes: string[] } {
    if (!lastSession) throw new InputError('Run the script first.')
    return toDesign(lastSession)
  },
}

export type ScriptWorkerApi = typeof api

expose(api)
