import { powerToDb } from '../../engine/units'
import type { Displayed, Notice } from '../stages'
import { realisedGain, type CouplingReport } from './report'

export interface CouplingResults {
  /** That of the design whose pattern this is, which the layout's may be ahead of. */
  report: CouplingReport
  /** At the peak. */
  realisedGainDbi?: number
  notices: Notice[]
}

export function couplingResults({ resolved: { coupling }, analysis }: Displayed): CouplingResults {
  const gain = realisedGain(coupling, analysis.peakPower, () => analysis.meanPower)
  return { report: coupling, realisedGainDbi: gain && powerToDb(gain), notices: [] }
}
