import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createReceiver, createSender, diff } from './delta'

function channel() {
  const [send, receive] = [createSender(), createReceiver()]
  return (value) => receive(structuredClone(send(value)))
}

const key = fc.constantFrom('a', 'b', 'c', 'value', 'items', 'toString')
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(0, 1, 'text', null, undefined),
    fc.float64Array({ maxLength: 2 }),
    fc.array(tie('tree'), { maxLength: 3 }),
    fc.dictionary(key, tie('tree'), { noNullPrototype: true }),
  ),
}))

test('any series of values arrives as it was sent', () => {
  const arrives = fc.property(fc.array(tree), (values) => {
    const post = channel()
    for (const value of values) expect(post(value)).toStrictEqual(value)
  })
  fc.assert(arrives, { seed: 1, numRuns: 300 })
})

test('what an edit leaves alone keeps its identity on the far side, even when it moves in a list', () => {
  const post = channel()
  const [table, move] = [{ rows: new Float64Array(9) }, { x: 1 }]
  const settings = { hertz: 1 }
  const before = post({ settings, steps: [table, move] })
  const after = post({ settings, steps: [{ x: 2 }, move, table] })
  expect(after.settings).toBe(before.settings)
  expect(after.steps[1]).toBe(before.steps[1])
  expect(after.steps[2]).toBe(before.steps[0])
  expect(after.steps).not.toBe(before.steps)
})

test('a large column that did not change is not sent again', () => {
  const rows = new Float64Array(100_000)
  const delta = diff({ steps: [{ rows, enabled: true }] }, { steps: [{ rows, enabled: false }] })
  expect(JSON.stringify(delta).length).toBeLessThan(200)
})
