import { Binary, Cable, FileText, Globe, RadioTower, Table } from 'lucide-react'
import type { ExportFormat } from '../../formats/jobs'
import { currentDesign } from '../../store/design'
import { notify } from '../../store/messages'
import { runTask } from '../../store/tasks'
import { runJob } from '../../workers/jobs'
import { download, fileName } from '../kit/download'
import type { Feature } from '../kit/feature'

const save = (format: ExportFormat, part: string, extension: string) => (): Promise<void> =>
  runTask('Exporting', async (options) => {
    const name = fileName(part, extension)
    const { file, remark } = await runJob('exportFile', currentDesign(), format, options)
    download(name, file)
    if (remark) notify('info', remark)
  })

const saveReport = (): Promise<void> =>
  runTask('Writing the report', async (options) => {
    const { reportPage } = await import('./report')
    download(fileName('report', 'html'), await reportPage(options))
  })

export const filesFeature: Feature = {
  actions: [
    { label: 'HFSS far field (.ffd)', icon: Globe, exportAs: 'Patterns', run: save('ffd', '', 'ffd') },
    { label: 'CST far-field source (.ffs)', icon: Globe, exportAs: 'Patterns', run: save('ffs', '', 'ffs') },
    { label: 'MSI Planet (.msi)', icon: RadioTower, exportAs: 'Patterns', run: save('msi', '', 'msi') },
    { label: 'Element table (CSV)', icon: Table, exportAs: 'Array', run: save('elements', 'elements', 'csv') },
    { label: 'Beamformer codes (CSV)', icon: Binary, exportAs: 'Array', run: save('beamformer', 'beamformer', 'csv') },
    { label: 'NEC-2 deck of dipoles (.nec)', icon: Cable, exportAs: 'Array', run: save('nec', '', 'nec') },
    { label: 'One-page report (HTML)', icon: FileText, exportAs: 'Documents', run: saveReport },
  ],
  tips: [{ how: 'Drop a file anywhere', does: 'Open a design, script, element table, pattern or Touchstone file' }],
}
