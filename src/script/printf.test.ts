import { expect, test } from 'vitest'
import { numberText, printf } from './printf'
import { empty, matrix, row } from './values'

test.each([
  ['%6.2f|%-5d|%05.1f|%+i|%.f', [Math.PI, 3, -2.5, 4, 2.6], '  3.14|3    |-02.5|+4|3'],
  ['%g ', [row([100, 1e6, 1e-4, 1e-5, 1234567, 0])], '100 1e+06 0.0001 1e-05 1.23457e+06 0 '],
  ['%E %#g %X %*d %.3d', [12.5, 1, 255, 3, 1, 7], '1.250000E+01 1.00000 FF   1 007'],
  ['%d %s %s', [2.5, Math.PI, 65], '2.500000e+00 3.141593e+00 A'],
  ['%5.1f|%d|%.0f', [-Infinity, NaN, 1e21], ' -Inf|NaN|1000000000000000000000'],
  ['%d,', ['ab'], '97,98,'],
  ['%s=%d;', ['a', 1, 'b'], 'a=1;b='],
  ['[%d]\\n', [empty()], '[]\n'],
  ['%s|%4.2s', ['', 'abc'], '|  ab'],
  ['%.1f', [matrix([1, 1], Float64Array.of(1), Float64Array.of(2))], '1.0'],
  ['5 %, 10%%\\tC:\\matlab', [1], '5 %, 10%\tC:\\matlab'],
])('%s', (format, values, expected) => expect(printf(format, values)).toBe(expected))

test('a number as text keeps four decimals', () => {
  expect([123.456789, 2450, -Math.PI, 1e9, 0, 1.234567e-5, -Infinity, NaN].map(numberText).join(' ')).toBe(
    '123.4568 2450 -3.1416 1000000000 0 1.2346e-05 -Inf NaN',
  )
})
