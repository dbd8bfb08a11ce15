import { InputError } from '../errors'
import { defineElement } from './definition'
import { linear, vector } from './radiators'
import { circle, plate } from './shapes'
import { highestHarmonic } from './table/bandwidth'
import { gridAt } from './table/frequency'
import { isHalfSpace, tableAmplitude, tableField, tableMeanPower } from './table/radiation'

export const interp = defineElement({
  label: 'Pattern file',
  summary: 'A measured or simulated pattern, read from a file.',
  code: 11,
  parameters: {},
  source: (_, { k, wave: { frequencyHz }, design: { table } }) => {
    if (!table) throw new InputError('This element has no pattern yet: load a pattern file.')
    return {
      physical: vector(tableField(table, frequencyHz)),
      classic: linear(tableAmplitude(table, frequencyHz)),
      halfSpace: isHalfSpace(table),
      radius: highestHarmonic(gridAt(table, frequencyHz)) / k,
      meanPower: () => tableMeanPower(table, frequencyHz),
    }
  },
  outline: (_, wavelength) => plate(circle(0.2 * wavelength, 0), 0.4 * wavelength),
})
