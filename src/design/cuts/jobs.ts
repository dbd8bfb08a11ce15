import type { Design } from '../document'
import { solve } from '../solve'
import type { Report } from '../stages'
import type { Cuts } from './schema'
import { type UvMap, uvMap } from './uvMap'

export const cutJobs = {
  uvMap: (design: Design, _settings: Cuts, report: Report): UvMap => uvMap(solve(design, { report }), report),
}
