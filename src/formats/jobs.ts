import type { Design } from '../design/document'
import { resolve } from '../design/resolve'
import type { Report } from '../design/stages'
import { exportBeamformerTable } from './out/beamformerTable'
import { writeElementTable } from './out/elementTable'
import type { Exported } from './out/exported'
import { exportFarField } from './out/farField'
import { exportMsi } from './out/msi'
import { exportNecDeck } from './out/necDeck'

const WRITERS = {
  elements: (design, report) => ({ text: writeElementTable(resolve(design, { report }).array) }),
  beamformer: exportBeamformerTable,
  ffd: (design, report) => exportFarField(design, 'ffd', report),
  ffs: (design, report) => exportFarField(design, 'ffs', report),
  msi: exportMsi,
  nec: exportNecDeck,
} satisfies Record<string, (design: Design, report: Report) => Exported>

export type ExportFormat = keyof typeof WRITERS

export const fileJobs = {
  exportFile(design: Design, format: ExportFormat, report: Report): { file: Blob; remark?: string } {
    const { text, remark }: Exported = WRITERS[format](design, report)
    return { file: new Blob([text]), remark }
  },
}
