import { addImport } from '../../design/coupling/edits'
import { counted } from '../../design/wording'
import { currentDesign, edit } from '../../store/design'
import { notify } from '../../store/messages'
import { runTask } from '../../store/tasks'
import { runJob } from '../../workers/jobs'
import { useImports } from './viewOptions'

/** Gives the open design the coupling in these files: Touchstone, embedded patterns and their index, loose or zipped. */
export async function importPorts(files: File[]): Promise<void> {
  if (files.length === 0) return
  await runTask('Importing coupling', async (options) => {
    const { notes, ...contents } = await runJob('readPorts', currentDesign(), files, options)
    edit((draft) => addImport(draft.coupling, contents))
    useImports.setState(({ count }) => ({ count: count + 1, unseen: true }))
    const { network, embedded } = contents
    const parts = [
      network && `S-parameters for ${counted(network.referenceOhms.length, 'port')}`,
      embedded && counted(embedded.patterns.length, 'embedded pattern'),
    ]
    notify('info', [`Imported ${parts.filter(Boolean).join(' and ')}.`, ...notes].join(' '))
  })
}
