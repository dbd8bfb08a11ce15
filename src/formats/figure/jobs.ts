import type { Design } from '../../design/document'
import { solve } from '../../design/solve'
import type { Report } from '../../design/stages'
import { cutsToCsv, sphereToCsv } from './patternCsv'

export const figureJobs = {
  cutsCsv: (design: Design, _args: null, report: Report): string => cutsToCsv(solve(design, { report })),
  sphereCsv: (design: Design, stepDeg: number, report: Report): string =>
    sphereToCsv(solve(design, { report }), stepDeg, report),
}
