import { BEAM_EXAMPLES } from '../beam/examples'
import { COUPLING_EXAMPLES } from '../coupling/examples'
import type { Example } from './example'
import { RADIO_EXAMPLES } from './radio'
import { SOUND_EXAMPLES } from './sound'
import { STARTER } from './starter'
import { STARTING_POINTS } from './startingPoints'

/** The Examples menu, by heading. */
export const EXAMPLES: Record<string, Example[]> = {
  'Starting points': [STARTER, ...STARTING_POINTS],
  Radio: RADIO_EXAMPLES,
  Sound: SOUND_EXAMPLES,
  'Beam design': BEAM_EXAMPLES,
  Coupling: COUPLING_EXAMPLES,
}
