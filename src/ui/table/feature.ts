import type { Feature } from '../kit/feature'

export const tableFeature: Feature = {}
