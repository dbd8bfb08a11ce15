import { chartsFeature } from '../charts/feature'
import { consoleFeature } from '../console/feature'
import { couplingFeature } from '../coupling/feature'
import { filesFeature } from '../files/feature'
import type { Feature } from '../kit/feature'
import { nearFieldFeature } from '../nearField/feature'
import { sceneFeature } from '../scene/feature'
import { studiesFeature } from '../studies/feature'
import { synthesisFeature } from '../synthesis/feature'
import { tableFeature } from '../table/feature'
import { SHELL_ACTIONS } from './actions'

const FEATURES: Feature[] = [
  { actions: Object.values(SHELL_ACTIONS) },
  sceneFeature,
  chartsFeature,
  synthesisFeature,
  studiesFeature,
  nearFieldFeature,
  tableFeature,
  filesFeature,
  couplingFeature,
  consoleFeature,
]

export const VIEWS = FEATURES.flatMap((feature) => feature.views ?? [])
export const ACTIONS = FEATURES.flatMap((feature) => feature.actions ?? [])
export const TIPS = FEATURES.flatMap((feature) => feature.tips ?? [])
