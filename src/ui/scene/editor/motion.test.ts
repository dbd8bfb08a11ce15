import { expect, test } from 'vitest'
import { dot, norm, unitVector } from '../../../engine/vector'
import { toPixel } from '../stage/projection'
import { viewFrom } from '../testing/viewFrom'
import { aimAt, naturalPlane, snapped, sweep, travel } from './motion'

const near = (vector) => vector.map((value) => expect.closeTo(value, 9))
const oblique = viewFrom(122, 26)
const front = viewFrom(0, 0)
const ORIGIN = [0, 0, 0]

test.each([
  ['xy', [0.3, -0.7, 0]],
  ['xz', [0.3, 0, 0.5]],
  ['yz', [0, -0.7, 0.5]],
  ['x', [0.3, 0, 0]],
  ['z', [0, 0, 0.5]],
])('a move in %s keeps the point under the pointer', (freedom, move) => {
  expect(travel(oblique, toPixel(oblique, ORIGIN), toPixel(oblique, move), freedom)).toEqual(near(move))
})

test('nothing leaps along the line of sight', () => {
  const [from, to] = [toPixel(front, ORIGIN), toPixel(front, [1, 0, 1])]
  expect(travel(front, from, to, 'xy')).toEqual(near([1, 0, 0]))
  expect(travel(front, from, to, 'y')).toEqual(near(ORIGIN))
  expect(naturalPlane([0, 0, 1], front.toward)).toBe('xz')
  expect(naturalPlane([0, 0, 1], oblique.toward)).toBe('xy')
  expect(naturalPlane([-0.9, 0.1, 0], oblique.toward)).toBe('yz')
})

test('snapping lands on multiples of the step, along the free axes alone', () => {
  expect(snapped([0.3, 0.3, 0.3], [0.24, -0.5, 0], 'xy', 0.25)).toEqual(near([0.2, -0.55, 0]))
})

test('a sweep is right-handed, from above, from below and edge on', () => {
  for (const view of [oblique, viewFrom(40, -50)]) {
    expect(sweep(view, toPixel(view, [1, 0, 0]), toPixel(view, [0, 1, 0]), ORIGIN, [0, 0, 1], 40)).toBeCloseTo(
      Math.PI / 2,
      9,
    )
  }
  expect(sweep(front, [400, 400], [420, 400], ORIGIN, [0, 0, 1], 40)).toBeCloseTo(0.5, 9)
})

test("the beam's tip is under the pointer, and goes round the rim to the far side", () => {
  const placement = { centre: [0.1, 0.2, 0], size: 1 }
  for (const heading of [unitVector({ theta: 0.4, phi: 1 }), unitVector({ theta: 1.2, phi: 4 })]) {
    const pixel = toPixel(
      oblique,
      heading.map((value, axis) => value + placement.centre[axis]),
    )
    expect(aimAt(oblique, placement, pixel, dot(heading, oblique.toward) > 0)).toEqual(near(heading))
  }
  const beyond = aimAt(front, placement, toPixel(front, [0.1, 0, 1.2]), true)
  expect(norm(beyond)).toBeCloseTo(1, 9)
  expect(dot(beyond, front.toward)).toBeLessThan(-0.3)
})
