import type { Displayed, Notice } from '../stages'

export interface BeamResults {
  notices: Notice[]
}

export function beamResults(_displayed: Displayed): BeamResults {
  return { notices: [] }
}
