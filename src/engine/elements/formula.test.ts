import { expect, test } from 'vitest'
import { checkDesign } from './design'
import { compileFormula } from './formula'

test.each([
  ['-theta^2', -4],
  ['(-theta)^2', 4],
  ['2^-theta^2', 1 / 16],
  ['2^3^theta', 512],
  ['1 + 2*theta**2 / (phi - 1)', 5],
  ['COS(θ).^2 + sin (θ)² − φ', -2],
  ['theta < pi && phi > 90° ? max(theta, phi) : 0', 3],
  ['u^2 + v^2 + w^2', 1],
  ['1.5e-1*((theta))', 0.3],
])('%s is %f at θ = 2, φ = 3', (formula, value) => {
  expect(compileFormula(formula)(2, 3)).toBeCloseTo(value, 12)
})

test.each([
  ['', /empty/],
  ['cos(theta', /cannot be read/],
  ['cos(x)', /no “x”/],
  ['constructor(1)', /no function “constructor”/],
  ['theta.constructor', /only numbers/],
  ['"text"', /only numbers/],
  ['2 theta', /needs an operator/],
  ['(1 + w)(1 - w)', /needs an operator/],
  ['max(theta)', /two values/],
  ['theta % 2', /cannot use “%”/],
  ['sqrt(cos(phi))', /no real value at θ = .*φ = /],
  ['1+'.repeat(600) + '1', /1000 characters/],
])('bad formula %# is refused with its reason', (formula, message) => {
  expect(() => checkDesign({ type: 'user1', parameters: {}, formula })).toThrow(message)
})
