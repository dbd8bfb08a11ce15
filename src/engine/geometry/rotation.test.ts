import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  fromEuler,
  inverse,
  multiply,
  rotateVector,
  rotationAbout,
  rotationX,
  rotationY,
  rotationZ,
  toEuler,
} from './rotation'

const angle = fc.double({ min: -7, max: 7, noNaN: true })
const gap = (a, b) => Math.max(...a.map((entry, i) => Math.abs(entry - b[i])))

test('quarter turns are right-handed and exact', () => {
  expect(rotateVector(rotationX(Math.PI / 2), [0, 1, 0])).toEqual([0, 0, 1])
  expect(rotateVector(rotationY(Math.PI / 2), [0, 0, 1])).toEqual([1, 0, 0])
  expect(rotateVector(rotationZ(Math.PI / 2), [1, 0, 0])).toEqual([0, 1, 0])
})

test('a third of a turn about the diagonal cycles the axes', () => {
  expect(gap(rotationAbout([2, 2, 2], (2 * Math.PI) / 3), [0, 1, 0, 0, 0, 1, 1, 0, 0])).toBeLessThan(1e-15)
})

test('Euler angles are Rz·Ry·Rx, and come back as the same rotation even at gimbal lock', () => {
  const nearLock = fc.constantFrom(0, 1e-15, 1e-12, 1e-9, 1e-6).map((miss) => Math.PI / 2 - miss)
  const property = fc.property(angle, fc.oneof(angle, nearLock), angle, (x, y, z) => {
    const turn = multiply(rotationZ(z), rotationY(y), rotationX(x))
    expect(gap(fromEuler([x, y, z]), turn)).toBeLessThan(1e-14)
    expect(gap(fromEuler(toEuler(turn)), turn)).toBeLessThan(1e-11)
    expect(gap(multiply(inverse(turn), turn), rotationX(0))).toBeLessThan(1e-14)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
