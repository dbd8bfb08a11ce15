import fc from 'fast-check'
import { expect, test } from 'vitest'
import { thinnedIndices, visibleIndices } from './thin'

const ramp = (length) => Float64Array.from({ length }, (_, i) => i)

test('a peak or null one sample wide survives wherever it is', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(19_999), { minLength: 2, maxLength: 2 }), ([peak, dip]) => {
      const x = ramp(20_000)
      const y = x.map((i) => Math.sin(i))
      y[peak] = 30
      y[dip] = -100
      const kept = thinnedIndices(x, y, 100)
      expect(kept).toEqual(expect.arrayContaining([0, peak, dip, 19_999]))
      expect(kept.length).toBeLessThanOrEqual(400)
    }),
    { seed: 1, numRuns: 20 },
  )
})

test('a gap stays a gap', () => {
  const y = ramp(5000)
  y[1234] = NaN
  expect(thinnedIndices(ramp(5000), y, 50)).toContain(1234)
})

test('zooming keeps every point in view and one on each side', () => {
  const x = ramp(5000)
  expect(visibleIndices({ x, y: x }, [10.5, 13.5], 50)).toEqual([10, 11, 12, 13, 14])
})
