import type { Feature } from '../kit/feature'

export const nearFieldFeature: Feature = {}
