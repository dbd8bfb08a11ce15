import { InputError } from '../errors'
import { defineElement } from './definition'
import { circle, plate } from './shapes'

export const interp = defineElement({
  label: 'Pattern file',
  summary: 'A measured or simulated pattern, read from a file.',
  code: 11,
  parameters: {},
  source: () => {
    throw new InputError('This element has no pattern yet: load a pattern file.')
  },
  outline: (_, wavelength) => plate(circle(0.2 * wavelength, 0), 0.4 * wavelength),
})
