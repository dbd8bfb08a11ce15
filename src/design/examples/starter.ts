import { sizedDesign } from '../../engine/elements/design'
import { SPEED_OF_LIGHT } from '../../engine/units'
import type { Example } from './example'

const frequencyHz = 2.45e9
const spacingM = (0.6 * SPEED_OF_LIGHT) / frequencyHz

/** What a newcomer sees first. */
export const STARTER: Example = {
  summary: '4 × 4 microstrip patches at 2.45 GHz, to start from',
  design: {
    name: 'Patch panel',
    settings: { designFrequencyHz: frequencyHz },
    elements: [{ id: 'patch', name: 'Patch', ...sizedDesign('patchr', { frequencyHz, velocity: SPEED_OF_LIGHT }) }],
    geometry: { steps: [{ id: 'grid', kind: 'grid', columns: 4, rows: 4, spacingXM: spacingM, spacingYM: spacingM }] },
  },
}
