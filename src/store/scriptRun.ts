import { create } from 'zustand'
import { messageOf } from '../engine/errors'
import type { ScriptFigure } from '../script/figures/board'
import type { NamedBytes } from '../script/sandbox'
import { extend, type Entry } from '../script/transcript'
import { connect, type Connection } from '../workers/connection'
import type { ScriptWorkerApi } from '../workers/script.worker'
import { replaceDesign } from './design'
import { notify } from './messages'
import { scriptToRun, useDataFiles, useScripts } from './scripts'
import { runTask } from './tasks'
import { closeView, HOME_VIEW, openView } from './workspace'

const FIGURES_VIEW = 'scriptFigures'

interface ScriptRun {
  state: 'idle' | 'running' | 'finished' | 'failed' | 'stopped'
  /** What a long command is doing. */
  progress?: string
  entries: Entry[]
  figures: ScriptFigure[]
  /** The figure in view. It stays the same from run to run if it can. */
  figureId?: string
  written: NamedBytes[]
  hasArray: boolean
}

export const useScriptRun = create<ScriptRun>(() => ({
  state: 'idle',
  entries: [],
  figures: [],
  written: [],
  hasArray: false,
}))

const say = (added: Entry[]): void =>
  useScriptRun.setState(({ entries }) => ({ entries: extend(entries, added), progress: undefined }))

let connection: Connection<ScriptWorkerApi> | undefined

/** The interpreter is in this worker, so it is not fetched until the first run. */
function startWorker(): Connection<ScriptWorkerApi> {
  const worker = new Worker(new URL('../workers/script.worker.ts', import.meta.url), { type: 'module' })
  const started = connect<ScriptWorkerApi>(worker)
  worker.addEventListener(
    'message',
    ({ data }: MessageEvent<{ entries?: Entry[] }>) => data.entries && started.alive && say(data.entries),
  )
  started.onReport = (label, share) => useScriptRun.setState({ progress: `${label} ${Math.floor(100 * share)}%` })
  return started
}

export function stopScript(): void {
  if (useScriptRun.getState().state !== 'running') return
  connection?.stop()
  connection = undefined
  useScriptRun.setState({ state: 'stopped' })
}

export async function runCurrentScript(): Promise<void> {
  stopScript()
  const settings = useScripts.getState()
  const { scripts, dialect, model } = settings
  const sources = scripts.map(({ name, source }) => ({ name, bytes: new TextEncoder().encode(source) }))
  const request = {
    ...scriptToRun(settings),
    files: [...sources, ...useDataFiles.getState().files],
    dialect: dialect === 'auto' ? undefined : dialect,
    model: model === 'auto' ? undefined : model,
  }
  const own = (connection = connection?.alive ? connection : startWorker())
  useScriptRun.setState({ state: 'running', progress: undefined, entries: [], written: [], hasArray: false })
  try {
    const { failure, figures, files, hasArray } = await own.call((api) => api.run(request))
    if (failure) say([failure])
    useScriptRun.setState({ state: failure ? 'failed' : 'finished', figures, written: files, hasArray })
    if (figures.length > 0) openView(FIGURES_VIEW)
    else closeView(FIGURES_VIEW)
  } catch (error) {
    if (own !== connection) return
    say([{ kind: 'error', text: `The script could not be run. ${messageOf(error)}` }])
    useScriptRun.setState({ state: 'failed' })
  }
}

/** Makes the last run's array the open design. Undo brings the one before back. */
export function openInEditor(): Promise<void> {
  return runTask('Opening the array', async ({ signal }) => {
    if (!connection) return
    signal.addEventListener('abort', connection.stop)
    const { design, notes } = await connection.call((api) => api.toDesign())
    replaceDesign(design)
    openView(HOME_VIEW)
    for (const note of notes) notify('info', note)
  })
}
