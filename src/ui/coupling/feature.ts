import type { Feature } from '../kit/feature'

export const couplingFeature: Feature = {}
