import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cornersOf } from '../../../design/scene/box'
import { pan, VIEWS, zoom } from './navigation'
import { cameraAt, fromPixel, pixelDistance, projectionOf, toPixel } from './projection'

const VIEWPORT = { width: 600, height: 400, margin: { left: 50, right: 90, top: 40, bottom: 20 } }
const HULL = cornersOf({ min: [1e-3, -2e-3, 0], max: [4e-3, 2e-3, 1e-3] })
const angles = fc.record({
  azimuthDeg: fc.integer({ min: -360, max: 360 }),
  elevationDeg: fc.integer({ min: -90, max: 90 }),
})
const holds = (check) =>
  fc.assert(
    fc.property(angles, (each) => void check(cameraAt(each))),
    { seed: 1, numRuns: 40 },
  )

test('the top view has x to the right and y upwards', () => {
  const projection = projectionOf(cameraAt(VIEWS.top.angles), HULL, VIEWPORT)
  const [origin, x, y] = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
  ].map((point) => toPixel(projection, point))
  expect([Math.sign(x[0] - origin[0]), x[1] - origin[1], y[0] - origin[0], Math.sign(y[1] - origin[1])]).toEqual([
    1, 0, 0, -1,
  ])
})

test('a fitted view holds everything within its margins, and touches them', () => {
  holds((camera) => {
    const pixels = HULL.map((point) => toPixel(projectionOf(camera, HULL, VIEWPORT), point))
    const room = Math.min(...pixels.flatMap(([x, y]) => [x - 50, 510 - x, y - 40, 380 - y]))
    expect(room).toBeCloseTo(0, 6)
  })
})

test('zooming keeps the point under the pointer, and panning carries it along', () => {
  holds((camera) => {
    const projection = projectionOf(camera, HULL, VIEWPORT)
    const point = fromPixel(projection, [100, 300])
    const after = (next) => toPixel(projectionOf(next, HULL, VIEWPORT), point)
    expect(pixelDistance(after(zoom(camera, projection, 3, [100, 300])), [100, 300])).toBeCloseTo(0, 6)
    expect(pixelDistance(after(pan(camera, projection, [20, -50])), [120, 250])).toBeCloseTo(0, 6)
  })
})
