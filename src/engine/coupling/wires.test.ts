import { expect, test } from 'vitest'
import { createArray } from '../array'
import { ONE_METRE, problemOf } from './testing/nec'
import { wiresOf } from './wires'

const wire = (centre, axis = [1, 0, 0], length = 0.5) => ({ centre, axis, length, volts: [1, 0] })
const arrayOf = (wires, ground = false) => problemOf({ radius: 0, sourceOhms: 0, ground, wires }).array
const check =
  (array, radius = 1e-3, wave = ONE_METRE) =>
  () =>
    wiresOf(array, wave, radius)
const overGround = () =>
  arrayOf(
    [0, 1, 2].map((y) => wire([0, y, 0.25])),
    true,
  )

test.each([
  ['end to end', wire([0.5, 0, 0])],
  ['crossing', wire([0.2, 0.1, 0], [0, 1, 0])],
  ['on top of each other', wire([0, 0, 0])],
  ['side by side', wire([0.3, 0.0019, 0])],
  ['meeting at a slant', wire([0.25, 0.2, 0], [0.6, 0.8, 0])],
])('wires %s are named', (_, second) => {
  expect(check(arrayOf([wire([0, 0, 0]), wire([0, 0, 3]), second]))).toThrow('elements 1 and 3 touch or cross')
})

test('wires that just clear each other are let through', () => {
  expect(check(arrayOf([wire([0, 0, 0]), wire([0.1, 0, 0.0021], [0, 1, 0]), wire([0.503, 0, 0])]))()).toHaveLength(3)
})

test('sizes outside the method are named with their limit', () => {
  const array = arrayOf([wire([0, 0, 0]), wire([0, 1, 0], [1, 0, 0], 0.1)])
  expect(check(array, 0.004)).toThrow(/too thick .* element 2: keep it under 0.0025 m/)
  expect(check(array, 0)).toThrow(/radius must be more than 0/)
  expect(check(arrayOf([wire([0, 0, 0], [1, 0, 0], 500)]))).toThrow(/500 λ \(element 1\)/)
  expect(check(arrayOf([wire([0, 0, 0.0005])], true))).toThrow(/touches the ground at element 1/)
  expect(check(array, 1e-3, { frequencyHz: 1500, velocity: 1500 })).toThrow(/sound/)
})

test('the element whose ground is raised, turned over or missing is named', () => {
  const [raised, turned, missing] = [overGround(), overGround(), overGround()]
  raised.position[2] = 0.01
  expect(check(raised)).toThrow(/under element 1 is not in the same plane/)
  turned.rotation.set([1, 0, 0, 0, -1, 0, 0, 0, -1], 9)
  expect(check(turned)).toThrow(/under element 2 is not in the same plane/)
  missing.designs[2] = { type: 'dipole', parameters: {} }
  expect(check(missing)).toThrow(/under elements 1 and 2 but none under element 3/)
})

test('other types, and too many wires, are refused', () => {
  expect(check(createArray(16, [{ type: 'patchr', parameters: {} }]))).toThrow(
    '“Rectangular patch” (elements 1, 2, 3, 4, 5 and 11 more)',
  )
  expect(check(createArray(501, [{ type: 'dipole', parameters: {} }]))).toThrow(/500 wires at most; this array has 501/)
})
