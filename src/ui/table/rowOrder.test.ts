import { expect, test } from 'vitest'
import { createDesign } from '../../design/document'
import { resolve } from '../../design/resolve'
import { tableColumns } from './columns'
import { directionIn, nextOrder, orderFor } from './rowOrder'

const [X, PHASE] = [1, 5]

function tableOf(step, settings = {}) {
  const design = createDesign({
    settings: { designFrequencyHz: 1500, velocity: 1500, ...settings },
    elements: [{ id: 'a', type: 'iso' }],
    geometry: { steps: [{ id: 'step', spacingM: 0.5, ...step }] },
    beam: { steering: { enabled: true, thetaDeg: 30 } },
  })
  const layout = resolve(design)
  return { columns: tableColumns(layout, design), ids: layout.ids }
}
const line = (count, settings?) => tableOf({ kind: 'line', count }, settings)
const sorted = ({ columns, ids }, at, order?) => nextOrder(order, columns[at], ids)

test.each(['lead', 'lag'])('phases ascend as they are shown, as a %s', (phaseSense) => {
  const table = line(3, { phaseSense })
  expect([...sorted(table, PHASE).indices].map(table.columns[PHASE].text)).toEqual(['−90.00', '0.00', '90.00'])
})

test("values that differ by rounding error alone keep the array's order", () => {
  const ring = tableOf({ kind: 'cylinder', perRing: 12, rings: 1 })
  expect([...sorted(ring, X).indices]).toEqual([6, 5, 7, 4, 8, 3, 9, 2, 10, 1, 11, 0])
})

test('an order outlives a change of units or of the count, and lapses with its column', () => {
  const order = sorted(line(3), X, sorted(line(3), X))
  const { columns, ids } = line(4, { lengthUnit: 'mm' })
  const kept = orderFor(order, columns, ids)
  expect([...kept.indices]).toEqual([3, 2, 1, 0])
  expect(directionIn(kept, columns[X])).toBe('descending')
  expect(orderFor(kept, columns, ids)).toBe(kept)
  expect(orderFor(kept, columns.toSpliced(X, 1), ids)).toBeUndefined()
})
