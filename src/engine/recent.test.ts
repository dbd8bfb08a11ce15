import { expect, test } from 'vitest'
import { keepRecent } from './recent'

test('a value is made once, and the one longest unused is the first to go', () => {
  const [cache, made] = [new Map(), []]
  for (const key of 'abacab') keepRecent(cache, 2, key, () => made.push(key))
  expect(made).toEqual(['a', 'b', 'c', 'b'])
  expect([...cache.keys()]).toEqual(['a', 'b'])
})
