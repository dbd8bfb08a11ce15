import type { Design } from '../design/document'
import type { Report } from '../design/stages'
import type { ExportedScript } from './fromDesign'

export const scriptJobs = {
  async designScript(design: Design, _: undefined, report: Report): Promise<ExportedScript> {
    return (await import('./fromDesign')).fromDesign(design, report)
  },
}
