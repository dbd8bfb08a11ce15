import { toDegrees } from '../../engine/units'
import { fixed } from '../wording'
import type { Compliance } from './masks'
import type { Beam } from './schema'

export const TAPER_LABELS: Record<Beam['taper']['type'], string> = {
  uniform: 'Uniform',
  chebyshev: 'Chebyshev',
  modifiedTaylor: 'Modified Taylor',
  taylor: 'Taylor n-bar',
  binomial: 'Binomial',
  hann: 'Hann',
  hamming: 'Hamming',
  blackman: 'Blackman',
  kaiser: 'Kaiser',
}

export const SHAPE_LABELS: Record<Beam['shape'], string> = {
  pencil: 'One beam',
  several: 'Several beams',
  monopulse: 'Monopulse',
  profile: 'Fourier profile',
  mask: 'Mask on a cut',
  ceiling: 'Sidelobe ceiling',
  directivity: 'Maximum directivity',
}

/** The view in which profiles and masks are drawn. */
export const SHAPING_VIEW = 'shaping'

export const POLARISATION_LABELS: Record<Beam['mask']['polarisation'], string> = {
  total: 'Total field',
  vp: 'Vertical (θ)',
  hp: 'Horizontal (φ)',
  lhcp: 'LHCP',
  rhcp: 'RHCP',
  x: 'Ludwig 3, x',
  y: 'Ludwig 3, y',
}

/** Below this, a level is the rounding of the field sum. */
const DEEPEST_DB = -100

export const describeDepth = (levelDb: number): string =>
  levelDb < DEEPEST_DB ? `below ${fixed(DEEPEST_DB, 0)} dB` : `${fixed(levelDb, 1)} dB`

/** One sentence on how a pattern stands against its mask. */
export function describeCompliance({ met, excessDb, side, at }: Compliance): string {
  const place = `θ = ${fixed(toDegrees(at.theta), 1)}°, φ = ${fixed(toDegrees(at.phi), 1)}°`
  if (met) return `The mask is met, with ${fixed(Math.max(0, -excessDb), 2)} dB to spare.`
  return `The mask is not met: the pattern is ${fixed(excessDb, 2)} dB ${side} it at ${place}.`
}
