import type { Feature } from '../kit/feature'

export const studiesFeature: Feature = {}
