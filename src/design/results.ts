import type { Analysis } from '../engine/metrics/types'
import { beamResults, type BeamResults } from './beam/results'
import { couplingResults, type CouplingResults } from './coupling/results'
import { cutResults, type CutResults } from './cuts/results'
import type { Resolved } from './resolve'
import { sceneResults, type SceneResults } from './scene/results'
import type { Displayed, Notice } from './stages'

/** What the page knows of the elements. It exists even when there is no pattern, as when the weights cancel. */
export type Layout = Omit<Resolved, 'radiators'>

/** All that the page draws from the field after each edit. Plain data. */
export interface PatternResults {
  analysis: Analysis
  cuts: CutResults
  scene: SceneResults
  beam: BeamResults
  coupling: CouplingResults
  notices: Notice[]
}

export function layoutOf({ radiators: _radiators, ...layout }: Resolved): Layout {
  return layout
}

export function patternResults(displayed: Displayed): PatternResults {
  const [cuts, beam, coupling] = [cutResults(displayed), beamResults(displayed), couplingResults(displayed)]
  return {
    analysis: displayed.analysis,
    cuts,
    scene: sceneResults(displayed, cuts),
    beam,
    coupling,
    notices: [...coupling.notices, ...beam.notices, ...cuts.notices],
  }
}
