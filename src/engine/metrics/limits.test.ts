import { describe, expect, test } from 'vitest'
import { createArray, joinArrays } from '../array'
import { InputError } from '../errors'
import { arrayAt, FAR, lattice } from '../field/testing/arrays'
import { analyse } from './analyse'
import { ISO, line, PATCH } from './testing/figures'

describe('refusals', () => {
  test.each([
    ['no elements', createArray(0, []), /no elements/],
    ['no amplitude', { ...line(3), amplitude: new Float64Array(3) }, /zero amplitude/],
    [
      'weights that cancel',
      joinArrays([line(40), { ...line(40), phase: new Float64Array(40).fill(Math.PI) }]),
      /cancel/,
    ],
    ['a position that is not a number', arrayAt(ISO, 3, (n) => [n === 1 ? NaN : n, 0, 0]), /position of element 2/],
    ['millimetres read as metres', lattice(PATCH, 8, 8, 500), /4,950 wavelengths across.*millimetres/],
  ])('%s', (_, array, message) => {
    expect(() => analyse(array, FAR)).toThrow(InputError)
    expect(() => analyse(array, FAR)).toThrow(message)
  })

  test('millimetres read as metres, at a range that the array reaches past', () => {
    const near = { ...FAR, range: 999 }
    expect(() => analyse(lattice(PATCH, 8, 8, 500), near)).toThrow(/millimetres.*test range of 999 m/)
  })
})
