import type { Feature } from '../kit/feature'

export const consoleFeature: Feature = {}
