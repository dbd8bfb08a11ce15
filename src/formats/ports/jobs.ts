import type { PortImport } from '../../design/coupling/edits'
import { bandOf } from '../../design/coupling/sweeps'
import type { Design } from '../../design/document'
import { analysisConditions } from '../../design/settings'
import type { Report } from '../../design/stages'
import { checkFileSize } from '../text'

export const portJobs = {
  async readPorts(design: Design, files: File[], report: Report): Promise<PortImport & { notes: string[] }> {
    checkFileSize(files.reduce((sum, { size }) => sum + size, 0))
    const { readPorts } = await import('./read')
    const contents = files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }))
    return readPorts(await Promise.all(contents), analysisConditions(design.settings), report)
  },

  /** Over ±`spanPercent`, or at the analysis frequency alone if that is null. */
  async writeTouchstone(
    design: Design,
    spanPercent: number | null,
    report: Report,
  ): Promise<{ text: string; extension: string }> {
    const band = spanPercent === null ? [analysisConditions(design.settings).frequencyHz] : bandOf(design, spanPercent)
    return (await import('./write')).touchstoneOf(design, [...band], report)
  },

  async writeEmbedded(design: Design, _args: null, report: Report): Promise<Uint8Array<ArrayBuffer>> {
    return (await import('./write')).embeddedArchive(design, report)
  },
}
