import { BEAM_EXAMPLES } from '../beam/examples'
import { COUPLING_EXAMPLES } from '../coupling/examples'
import type { Example } from './example'
import { STARTER } from './starter'

/** The Examples menu, by heading. */
export const EXAMPLES: Record<string, Example[]> = {
  'Starting points': [STARTER],
  'Beam design': BEAM_EXAMPLES,
  Coupling: COUPLING_EXAMPLES,
}
