import { InputError, messageOf } from '../../engine/errors'
import type { ImportChoices, Preview } from '../../formats/preview/openedFile'
import { replaceDesign } from '../../store/design'
import { runTask } from '../../store/tasks'
import { startFileReader, type FileConnection } from '../../workers/fileReader'
import { showDialog } from '../kit/Dialog'
import type { PatternTarget } from './apply'

const FIRST_CHOICES: ImportChoices = { level: true }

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

async function openFile(file: File, target?: PatternTarget): Promise<void> {
  const reader = startFileReader()
  try {
    const preview = await firstLook(file, reader)
    if (!preview) return
    if (preview.kind === 'design') return replaceDesign(preview.design)
    const { ImportDialog } = await import('./ImportDialog')
    const first = { choices: FIRST_CHOICES, preview }
    await showDialog((close) => (
      <ImportDialog fileName={file.name} reader={reader} first={first} target={target} onClose={close} />
    ))
  } finally {
    reader.stop()
  }
}

/** Opens what was dropped on the page or picked with the Open button. */
export async function openFiles(files: File[]): Promise<void> {
  for (const file of files) await openFile(file)
}

/** Opens a pattern in place of one element design or, without an id, as a new one. */
export async function openPatternFiles(files: File[], designId?: string): Promise<void> {
  for (const file of files) await openFile(file, { designId })
}
