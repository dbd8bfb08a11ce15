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
