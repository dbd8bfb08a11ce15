import { expect, it } from 'vitest'
import { toCsv } from './csv'

it('keeps text from running as a formula', () => {
  expect(toCsv([['=1+1', '@a', '-x', '<b>', 'a,"b"']])).toBe(`'=1+1,'@a,'-x,<b>,"a,""b"""\n`)
})

it('writes numbers exactly, and never NaN', () => {
  expect(toCsv([[-0.1, 1 / 3, NaN, null, -Infinity]])).toBe('-0.1,0.3333333333333333,,,-Inf\n')
})
