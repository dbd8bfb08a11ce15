import { expect, test } from 'vitest'
import { scanf } from './scanf'

test.each([
  [' 1 -Inf\n2.5E+1 NaN x 4', '%f', [1, -Infinity, 25, NaN]],
  ['x=3, y=4', 'x=%d, y=%d', [3, 4]],
  ['90.0 LINEAR -3.5', '%f %*s %f', [90, -3.5]],
  ['a b:12', '%[^:]:%1d', [97, 32, 98, 1, 50]],
  ['a 1', '%c', [97, 32, 49]],
  ['5', '', []],
])('“%s” as “%s”', (text, format, values) => expect(scanf(text, format).values).toEqual(values))

test('stops after so many conversions, and says how far it read', () => {
  expect(scanf('ab cd ef', '%s', 1)).toEqual({ values: [97, 98], isText: true, count: 1, length: 2 })
})
