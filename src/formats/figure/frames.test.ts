import { expect, test } from 'vitest'
import { cartesianFrame, polarFrame } from './frames'
import { scaleOf } from './scales'

const area = { left: 0, top: 0, width: 500, height: 400 }
const polar = (angles, extra = {}) => ({
  kind: 'polar',
  title: '',
  x: { label: 'θ' },
  y: { label: 'Level', min: -40, max: 0 },
  traces: [{ label: '', x: Float64Array.from(angles), y: new Float64Array(angles.length) }],
  ...extra,
})

test.each([[[0, 360]], [[-90, 90]], [[10, 11, 75]], [[200, 340]]])(
  'polar angles do not depend on the range %j',
  (angles) => {
    const { centre, radius, toPixel } = polarFrame(polar(angles), area, 12)
    const offset = (angle, level) =>
      toPixel(angle, level).map((pixel, i) => expect.closeTo((pixel - centre[i]) / radius, 9))
    expect([0, -1]).toEqual(offset(0, 0))
    expect([1, 0]).toEqual(offset(90, 0))
    expect([-0.5, 0]).toEqual(offset(-90, -20))
    expect([0.5, -Math.sqrt(0.75)]).toEqual(offset(30, 0))
    expect([0, 0]).toEqual(offset(45, -300))
  },
)

test('a polar cursor reads angles as the data gives them', () => {
  for (const [angles, angle] of [
    [[0, 360], 300],
    [[-180, 180], -60],
  ]) {
    const { toPixel, toData } = polarFrame(polar(angles), area, 12)
    expect(toData(...toPixel(-60, -10))).toEqual([expect.closeTo(angle, 9), expect.closeTo(-10, 9)])
  }
})

test('angles get ticks at multiples of 15°, and open ends round outwards', () => {
  expect(scaleOf({ label: '', unit: '°', min: -90, max: 90 }, [], 6).ticks).toEqual([-90, -60, -30, 0, 30, 60, 90])
  expect(scaleOf({ label: '' }, [[0.12, NaN, 0.47]], 4)).toEqual({
    min: 0.1,
    max: 0.5,
    ticks: [0.1, 0.2, 0.3, 0.4, 0.5],
  })
})

test.each([[[]], [[NaN]], [[5, 5]], [[0]], [[45, 45 + 1e-13]]])(
  'flat or missing data %j still gets a scale',
  (values) => {
    const { min, max, ticks } = scaleOf({ label: '' }, [values], 5)
    expect(max - min).toBeGreaterThan(0.5)
    expect(ticks.length).toBeGreaterThan(1)
  },
)

test('long numbers along x are spaced so that they do not touch', () => {
  const chart = { ...polar([2.450001, 2.450009]), kind: 'cartesian' }
  const { x, toPixel } = cartesianFrame(chart, area, 12)
  const eightDigits = 8 * 0.62 * 12
  expect(toPixel(x.ticks[1], 0)[0] - toPixel(x.ticks[0], 0)[0]).toBeGreaterThan(eightDigits)
})
