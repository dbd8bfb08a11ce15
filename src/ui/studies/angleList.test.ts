import { expect, test } from 'vitest'
import { readAngles } from './angleList'

test.each([
  ['0, 15,30', [0, 15, 30]],
  ['[−10 2.5°]', [-10, 2.5]],
  ['0:0.1:0.3; 60 : -30 : 0', [0, 0.1, 0.2, 0.3, 60, 30, 0]],
])('%s is a list of angles', (text, anglesDeg) => expect(readAngles(text)).toEqual({ anglesDeg }))

test.each([
  ['', 'Enter angles'],
  ['0, ten', '“ten”'],
  ['10:5:0', 'from:step:to'],
  ['0:0:10', 'up to 24'],
  ['400', 'at most 360°'],
])('“%s” is refused', (text, problem) => expect(readAngles(text).problem).toContain(problem))
