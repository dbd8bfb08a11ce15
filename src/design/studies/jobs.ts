import type { Design } from '../document'
import { solve } from '../solve'
import type { Report } from '../stages'
import { toleranceEnvelope } from './envelope'
import { gratingLobeStudy } from './gratingLobes'
import { toleranceSpread } from './spread'
import { squintFamily } from './squint'
import { bandwidthSweep, scanSweep } from './sweeps'

/** Each study reads its settings from the design. A view passes the parts that it depends on, to run it again. */
const job =
  <Result>(study: (design: Design, report: Report) => Result) =>
  (design: Design, _dependsOn: unknown, report: Report): Result =>
    study(design, report)

export const studyJobs = {
  squintFamily: job(squintFamily),
  toleranceEnvelope: job((design, report) => toleranceEnvelope(solve(design, { report }), report)),
  toleranceSpread: job((design, report) => toleranceSpread(solve(design, { report }), report)),
  bandwidthSweep: job(bandwidthSweep),
  scanSweep: job(scanSweep),
  gratingLobes: job((design, report) => ({ study: gratingLobeStudy(solve(design, { report })) })),
}
