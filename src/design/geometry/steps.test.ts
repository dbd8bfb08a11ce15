import { produce } from 'immer'
import { expect, test } from 'vitest'
import { countFault, layoutCount } from './count'
import { moveElements } from './edits'
import { LAYOUT_KINDS } from './schema'
import { addStep, changeLayout, clearanceAlongX, newLayout, newOperation } from './steps'
import { geometryOf, positions, resolved } from './testing/sample'

const grid = geometryOf({ kind: 'grid', columns: 10, rows: 10, spacingXM: 0.7, spacingYM: 0.7, designId: 'b' })

test.each(LAYOUT_KINDS.filter((kind) => kind !== 'single'))('a grid changed to %s keeps its size and pitch', (kind) => {
  const step = changeLayout(grid.steps[0], kind, 1)
  const points = positions({ steps: [step] })
  expect(step).toMatchObject({ id: 's0', kind, designId: 'b' })
  expect(layoutCount(step)).toBe(points.length)
  expect(points.length / (kind === 'thinned' ? 50 : 100)).toBeCloseTo(1, 0.6)
  const gaps = points.map((a) => Math.min(...points.map((b) => Math.hypot(...a.map((v, i) => v - b[i])) || Infinity)))
  expect(gaps.sort()[points.length >> 1]).toBeCloseTo(0.7, 1)
})

test('too many elements are foreseen through copies, pairs and removals', () => {
  const full = { kind: 'grid', columns: 1024, rows: 512 }
  const fault = (...steps) => countFault(geometryOf(...steps).steps)
  const one = { kind: 'single' }
  expect(fault(full, { kind: 'circularPairs' })).toBeUndefined()
  expect(fault(full, { kind: 'circularPairs' }, one)).toMatch('1,048,577 elements')
  expect(fault(full, full, { kind: 'remove', target: { kind: 'range', last: 1 } }, one)).toBeUndefined()
  expect(fault(full, one, { kind: 'moveCopy', copies: 9, target: { kind: 'madeBy', stepId: 's1' } })).toBeUndefined()
  expect(fault(full, { kind: 'moveCopy', copies: 9, enabled: false })).toBeUndefined()
  expect(fault({ kind: 'disc', diameterM: 1e15 })).toMatch('the limit is')
})

test('a new copy continues the lattice', () => {
  const copy = newOperation('moveCopy', { kind: 'all' }, clearanceAlongX(resolved(grid).array, undefined, 1))
  expect(copy.xM).toBeCloseTo(7, 12)
})

test('a new layout goes before the open hand edits, and a new operation after them', () => {
  const { steps } = produce(grid, (draft) => {
    moveElements(draft, [resolved(grid).ids[0]], [0, 0, 1])
    addStep(draft, newLayout('line', 1))
    addStep(draft, newOperation('rotate', { kind: 'all' }, 0))
  })
  expect(steps.map(({ kind }) => kind)).toEqual(['grid', 'line', 'handEdits', 'rotate'])
})

test('tapers keep to the layout as built until most elements have been moved', () => {
  const { ids, array } = resolved(grid)
  const moving = (count) => resolved(produce(grid, (draft) => moveElements(draft, ids.subarray(0, count), [1, 0, 0])))
  expect(moving(50).nominalPosition).toEqual(array.position)
  expect(moving(51).nominalPosition).toEqual(moving(51).array.position)
})
