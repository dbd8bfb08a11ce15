import { expect, test } from 'vitest'
import { compositeRule, gaussLegendre } from './gaussLegendre'

const integrate = ({ nodes, weights }, f) => nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0)

test.each([1, 2, 5, 16, 301])('%i points integrate the highest power that they should', (count) => {
  expect(integrate(gaussLegendre(count, 0, 1), (x) => x ** (2 * count - 1))).toBeCloseTo(1 / (2 * count), 13)
})

test('a composite rule is exact across a kink on an edge', () => {
  expect(integrate(compositeRule(2, [-1, 0, 3]), Math.abs)).toBeCloseTo(5, 13)
})
