import type { CutResults } from '../cuts/results'
import type { Displayed } from '../stages'

export type SceneResults = Record<string, never>

export function sceneResults(_displayed: Displayed, _cuts: CutResults): SceneResults {
  return {}
}
