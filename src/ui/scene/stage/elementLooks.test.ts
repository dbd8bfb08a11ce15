import { expect, test } from 'vitest'
import { sharesOf } from './colourScale'
import { byAmplitude, byColumn, byPhase } from './elementLooks'

const sharesIn = ({ values, colours }) => [...sharesOf(values, colours)]

test('amplitudes span whole tens of dB below the largest, and an element with no weight is blank', () => {
  const colouring = byAmplitude(Float64Array.of(1, 0.1, 0))
  expect(colouring.colours).toMatchObject({ min: -20, max: 0 })
  expect(sharesIn(colouring)).toEqual([1, 0, -1])
  expect(byAmplitude(Float64Array.of(1, 1)).colours).toMatchObject({ min: -10, max: 0 })
})

test('equal amplitudes need no colour bar, even beside elements that are off', () => {
  expect(byAmplitude(Float64Array.of(0.5, 0.5, 0)).uniform).toBe(true)
  expect(byAmplitude(Float64Array.of(0.5, 0.51)).uniform).toBe(false)
})

test('phases wrap, and turn round for a lag', () => {
  const phases = Float64Array.of(Math.PI / 2, 4.5 * Math.PI)
  expect(sharesIn(byPhase(phases, 1))).toEqual([0.75, 0.75])
  expect(sharesIn(byPhase(phases, -1))).toEqual([0.25, 0.25])
})

test('an infinite value is drawn at the end of its scale, and does not stretch it', () => {
  const values = Float64Array.of(1, 3, Infinity, NaN)
  expect(sharesIn(byColumn({ id: 'vswr', label: 'VSWR', scale: 'sequential', values }))).toEqual([0, 1, 1, -1])
})

test('each category has a colour of its own', () => {
  const values = Float64Array.from({ length: 16 }, (_, n) => n + 1)
  const colouring = byColumn({ id: 'subarray', label: 'Subarray', scale: 'categories', values })
  expect(new Set(sharesIn(colouring).map((share) => String(colouring.colours.ramp(share)))).size).toBe(16)
})
