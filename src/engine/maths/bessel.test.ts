import { expect, test } from 'vitest'
import { besselLambda } from './bessel'
import reference from './fixtures/besselLambda.json'
import { logGamma } from './gamma'

test('Λ agrees with mpmath, relative to its own size, from tiny to huge arguments', () => {
  for (const [order, z, value] of reference.rows) {
    expect(Math.abs(besselLambda(order)(z) / value - 1), `order ${order} at ${z}`).toBeLessThan(1e-8)
  }
})

test('Λ of order ½ is sin z / z, on both sides of zero', () => {
  for (let z = -80.01; z < 80; z += 0.37) expect(besselLambda(0.5)(z)).toBeCloseTo(Math.sin(z) / z, 12)
  expect(besselLambda(0.5)(0)).toBe(1)
})

test('Γ gives factorials and √π', () => {
  expect(Math.exp(logGamma(11))).toBeCloseTo(3628800, 6)
  expect(Math.exp(logGamma(0.5))).toBeCloseTo(Math.sqrt(Math.PI), 13)
})
