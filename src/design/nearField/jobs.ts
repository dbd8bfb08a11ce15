import type { Design } from '../document'
import { resolve } from '../resolve'
import type { Report } from '../stages'
import { lineField, planeField, type LineField, type PlaneField, type PlaneRequest } from './sampling'
import type { Line, NearField } from './schema'

export const nearFieldJobs = {
  nearFieldPlane(design: Design, request: PlaneRequest, report: Report): PlaneField {
    const source = resolve(design, { report, quality: request.draft ? 'draft' : 'final' })
    return planeField(source, request, (share) => report('Summing the near field', share))
  },

  nearFieldLine(
    design: Design,
    { line, component }: { line: Line; component: NearField['component'] },
    report: Report,
  ): LineField {
    return lineField(resolve(design, { report }), line, component)
  },
}
