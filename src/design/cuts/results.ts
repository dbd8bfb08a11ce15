import type { Displayed, Notice } from '../stages'

export interface CutResults {
  notices: Notice[]
}

export function cutResults(_displayed: Displayed): CutResults {
  return { notices: [] }
}
