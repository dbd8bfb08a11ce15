// Getting a whole design in and out: files, links, examples and the autosave's recent designs.
import { createDesign } from '../../design/document'
import type { Example } from '../../design/examples/example'
import { messageOf } from '../../engine/errors'
import { DESIGN_EXTENSION, LINK_PREFIX } from '../../formats/design/names'
import { currentDesign, replaceDesign } from '../../store/design'
import { notify } from '../../store/messages'
import { runTask } from '../../store/tasks'
import { HOME_VIEW, openView } from '../../store/workspace'
import { runJob } from '../../workers/jobs'
import { showDialog } from '../kit/Dialog'
import { download, fileName } from '../kit/download'

export async function openPicked(files: File[]): Promise<void> {
  if (files.length > 0) await (await import('../files/openFiles')).openFiles(files)
}

export function saveDesign(): Promise<void> {
  return runTask('Saving', async (options) => {
    download(fileName('', DESIGN_EXTENSION), await runJob('designFile', currentDesign(), undefined, options))
  })
}

export function shareDesign(): Promise<void> {
  return runTask('Making the link', async (options) => {
    const link = location.href.split('#')[0] + (await runJob('designLink', currentDesign(), undefined, options))
    const { ShareDialog } = await import('./ShareDialog')
    void showDialog((close) => <ShareDialog link={link} onClose={close} />)
  })
}

/** Opens the design in the address, if there is one, and takes it out, or a reload would undo later edits. */
export async function openLinkedDesign(): Promise<void> {
  const fragment = location.hash
  if (!fragment.startsWith(LINK_PREFIX)) return
  history.replaceState(null, '', location.pathname + location.search)
  try {
    replaceDesign(await runJob('linkedDesign', currentDesign(), fragment))
  } catch (error) {
    notify('error', `The link was not opened. ${messageOf(error)}`)
  }
}

export function openExample({ design, view = HOME_VIEW }: Example): void {
  replaceDesign(createDesign(design))
  openView(view)
}
