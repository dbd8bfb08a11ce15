import { expect, test } from 'vitest'
import { patternSurface } from '../../../design/scene/patternShape'
import { createArray } from '../../../engine/array'
import { sizedDesign } from '../../../engine/elements/design'
import { toPixel } from '../stage/projection'
import { viewFrom } from '../testing/viewFrom'
import { elementAt, elementsInBox, patternAt } from './picking'

const arrayOf = (type, places) => ({
  ...createArray(places.length, [sizedDesign(type, { frequencyHz: 1, velocity: 1 })]),
  position: Float64Array.from(places.flat()),
})
const top = viewFrom(0, 90)
const pick = (array, point, view = top) => elementAt(array, 1, view, toPixel(view, point))

test('a dipole is picked along its wire, and not beside it', () => {
  const dipoles = arrayOf('dipole', [
    [0, 0, 0],
    [0, 0.2, 0],
  ])
  expect(
    [
      [0.22, 0, 0],
      [-0.22, 0.21, 0],
      [0, 0.1, 0],
      [0.4, 0, 0],
    ].map((point) => pick(dipoles, point)),
  ).toEqual([0, 1, -1, -1])
})

test('of two patches in line, the one nearer the viewer is picked', () => {
  const stack = arrayOf('patchr', [
    [0, 0, 0],
    [0, 0, 1],
  ])
  expect([pick(stack, [0.1, 0, 0]), pick(stack, [0.1, 0, 0], viewFrom(0, -90))]).toEqual([1, 0])
  expect([pick(stack, [0, 0, 0]), pick(stack, [0, 0, 0], viewFrom(0, -90))]).toEqual([1, 0])
})

test('a box takes the elements inside it, whichever way it is dragged', () => {
  const line = arrayOf(
    'iso',
    [0, 0.5, 1, 1.5].map((x) => [x, 0, 0]),
  )
  expect(elementsInBox(line, top, toPixel(top, [1.2, -1, 0]), toPixel(top, [0.2, 1, 0]))).toEqual([1, 2])
})

test('the line of sight meets the near side of a pattern', () => {
  const [thetaDeg, phiDeg] = [
    [0, 90, 180],
    [0, 180, 360],
  ].map((angles) => Float64Array.from(angles))
  const ball = patternSurface(
    { thetaDeg, phiDeg, levelDb: new Float64Array(9).fill(-20) },
    { topDb: 0, rangeDb: 40 },
    { label: '', style: 'surface' },
  )
  const hit = (point) => patternAt(ball, { centre: [1, 0, 0], size: 2 }, top, toPixel(top, point))
  expect(hit([1.6, 0, 0])).toEqual([0.3, 0, 0.4].map((value) => expect.closeTo(value, 2)))
  expect([hit([2.1, 0, 0]), hit([-1.5, 0, 0])]).toEqual([undefined, undefined])
})
