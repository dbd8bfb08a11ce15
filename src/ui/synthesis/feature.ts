import type { Feature } from '../kit/feature'

export const synthesisFeature: Feature = {}
