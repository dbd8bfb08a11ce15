import { expect, test } from 'vitest'
import { DEGREES, frequencyUnits, lengthUnits, plainUnits, readQuantity } from './quantity'

const MM = lengthUnits('mm', 0.2)
const GHZ = frequencyUnits({ unit: 'GHz', factor: 1e9 })

test.each([
  ['12', MM, 0.012],
  ['0,5', MM, 0.0005],
  [' 12 mm ', lengthUnits('wavelength', 0.2), 0.012],
  ['0.5λ', MM, 0.1],
  ['λ/4', MM, 0.05],
  ['1/2 λ', MM, 0.1],
  ['−1.5e1cm', MM, -0.15],
  ['2.4G', GHZ, 2.4e9],
  ['915 MHz', GHZ, 915e6],
  ['915m', GHZ, 915e6],
  ['40k', GHZ, 40e3],
  ['28', GHZ, 28e9],
  ['30°', DEGREES, 30],
  ['1 rad', DEGREES, 180 / Math.PI],
  ['343 m/s', plainUnits('m/s'), 343],
  ['-3 db', plainUnits('dB'), -3],
])('%s is read', (text, units, value) => {
  expect(readQuantity(text, units).value / value).toBeCloseTo(1, 12)
})

test.each([
  ['', {}, 'Enter a number.'],
  ['abc', {}, 'Not a number.'],
  ['mm', {}, 'Not a number.'],
  ['1.2.3', {}, 'Not a number.'],
  ['NaN', {}, 'Not a number.'],
  ['3 furlongs', {}, 'Unknown unit “furlongs”.'],
  ['1constructor', {}, 'Unknown unit'],
  ['1e999', {}, 'too large'],
  ['1/0', {}, 'too large'],
  ['-1', { positive: true }, 'Must be more than zero.'],
  ['-1', { min: 0 }, 'Cannot be negative.'],
  ['2m', { max: 1 }, 'Must be at most 1000 mm.'],
])('%s is refused with its reason', (text, bounds, reason) => {
  expect(readQuantity(text, MM, bounds).problem).toContain(reason)
})

test('a count is whole, and 1,000 is never taken for one', () => {
  expect(readQuantity('2.5', plainUnits(), { integer: true }).problem).toBe('Must be a whole number.')
  expect(readQuantity('1,000', plainUnits(), { integer: true }).problem).toContain('separator')
})
