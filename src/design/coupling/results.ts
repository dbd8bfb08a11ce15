import type { Displayed, Notice } from '../stages'

export interface CouplingResults {
  notices: Notice[]
}

export function couplingResults(_displayed: Displayed): CouplingResults {
  return { notices: [] }
}
