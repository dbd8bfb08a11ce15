import type { Feature } from '../kit/feature'

export const chartsFeature: Feature = {}
