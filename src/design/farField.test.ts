import { expect, test } from 'vitest'
import { createDesign } from './document'
import { resolve } from './resolve'

/** Eleven isotropic elements 0.5 m apart at λ = 1 m: D = 5 m, so 2D²/λ = 50 m. */
const noticesAt = (rangeM) =>
  resolve(
    createDesign({
      settings: { designFrequencyHz: 3e8, velocity: 3e8, rangeM },
      elements: [{ id: 'a', type: 'iso' }],
      geometry: { steps: [{ id: 'line', kind: 'line', count: 11, spacingM: 0.5 }] },
    }),
  ).notices

test('a range inside 2D²/λ is warned of, with the distance to use', () => {
  expect(noticesAt(49)).toEqual([{ level: 'warning', text: expect.stringContaining('more than 50 m') }])
  expect(noticesAt(51)).toEqual([])
  expect(noticesAt(null)).toEqual([])
})
