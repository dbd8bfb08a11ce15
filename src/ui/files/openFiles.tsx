import { InputError, messageOf } from '../../engine/errors'
import type { ImportChoices, Preview } from '../../formats/preview/openedFile'
import { replaceDesign } from '../../store/design'
import { notify } from '../../store/messages'
import { runTask } from '../../store/tasks'
import { startFileReader, type FileConnection } from '../../workers/fileReader'
import { showDialog } from '../kit/Dialog'
import type { PatternTarget } from './apply'

const FIRST_CHOICES: ImportChoices = { level: true }

/** Solvers write one of these for each port of an array. */
const isFieldFile = ({ name }: File): boolean => /\.ff[dse]$/i.test(name)
const isArchive = ({ name }: File): boolean => /\.zip$/i.test(name)

/** Undefined if it failed, which the user has then been told, or was cancelled. */
async function firstLook(file: File, reader: FileConnection): Promise<Preview | undefined> {
  let preview: Preview | undefined
  await runTask(`Reading ${file.name}`, async ({ signal }) => {
    signal.addEventListener('abort', reader.stop)
    try {
      await reader.call((api) => api.open(file))
      preview = await reader.call(async (api) => api.preview(FIRST_CHOICES))
    } catch (error) {
      throw new InputError(`${file.name} was not opened. ${messageOf(error)}`)
    }
  })
  return preview
}

async function openScripts(files: File[]): Promise<void> {
  try {
    await (await import('../console/scriptFiles')).openScriptFiles(files)
  } catch (error) {
    notify('error', messageOf(error))
  }
}

const openPorts = async (files: File[]): Promise<void> => (await import('../coupling/importPorts')).importPorts(files)

/** Opens the first of `files`. Tells whether it was a kind that took the rest with it. */
async function openFirst(files: File[], target?: PatternTarget): Promise<boolean> {
  const [file, ...rest] = files
  const reader = startFileReader()
  try {
    const preview = await firstLook(file, reader)
    if (!preview) return false
    if (preview.kind === 'design') {
      replaceDesign(preview.design)
      return false
    }
    const isEmbedded =
      preview.kind === 'pattern' &&
      preview.pattern.element?.hasPhase &&
      !target &&
      rest.length > 0 &&
      files.every(isFieldFile)
    if (preview.kind === 'script')
      await openScripts([new File([file], `${file.name.replace(/\.[^.]*$/, '')}.m`), ...rest])
    else if (preview.kind === 'network' || preview.kind === 'index' || isEmbedded) await openPorts(files)
    else {
      const { ImportDialog } = await import('./ImportDialog')
      const first = { choices: FIRST_CHOICES, preview }
      await showDialog((close) => (
        <ImportDialog fileName={file.name} reader={reader} first={first} target={target} onClose={close} />
      ))
      return false
    }
    return true
  } finally {
    reader.stop()
  }
}

async function openInTurn(files: File[], target?: PatternTarget): Promise<void> {
  for (const [at, file] of files.entries()) {
    if (!target && isArchive(file)) return openPorts(files.slice(at))
    if (await openFirst(files.slice(at), target)) return
  }
}

/**
 * Opens what was dropped on the page or picked with the Open button. A script takes the files beside it as its own.
 * Otherwise a design goes first, so that the rest apply to it, and an array's port files go together.
 */
export async function openFiles(files: File[]): Promise<void> {
  if (files.some(({ name }) => /\.m$/i.test(name))) return openScripts(files)
  const turnOf = (file: File): number =>
    /\.json$/i.test(file.name) ? 0 : isFieldFile(file) ? 3 : isArchive(file) || /\.(s\d+p|ts)$/i.test(file.name) ? 2 : 1
  await openInTurn(files.toSorted((a, b) => turnOf(a) - turnOf(b)))
}

/** Opens a pattern in place of one element design or, without an id, as a new one. */
export const openPatternFiles = (files: File[], designId?: string): Promise<void> => openInTurn(files, { designId })
