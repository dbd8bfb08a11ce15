import { produce } from 'immer'
import { expect, test } from 'vitest'
import { moveElements } from './edits'
import { copyIds, indicesOfIds, siteIds } from './ids'
import { resolveGeometry } from './resolve'
import { geometrySchema, LAYOUT_KINDS } from './schema'
import { tableStepFrom } from './table'
import { DESIGNS, geometryOf, positions, resolved } from './testing/sample'

const pair = { kind: 'line', count: 2, spacingM: 2 }
const flat = (geometry) => positions(geometry).join(' ')

test('steps act in order, on their targets, unless switched off', () => {
  const up = { kind: 'move', zM: 1 }
  expect(flat(geometryOf(pair, { ...up, target: { kind: 'range', first: 2, last: 99 } }))).toBe('-1,0,0 1,0,1')
  expect(flat(geometryOf(pair, { ...up, enabled: false }))).toBe('-1,0,0 1,0,0')
  expect(flat(geometryOf(pair, { kind: 'single' }, { ...up, target: { kind: 'madeBy', stepId: 's0' } }))).toBe(
    '-1,0,1 1,0,1 0,0,0',
  )
  expect(flat(geometryOf(pair, up, { kind: 'centre' }))).toBe('-1,0,0 1,0,0')
  expect(flat(geometryOf(pair, { kind: 'remove', target: { kind: 'range', last: 1 } }))).toBe('1,0,0')
  expect(flat(geometryOf(up, { kind: 'centre' }, { kind: 'rotateCopy' }))).toBe('')
})

test('rotations are right-handed, about the origin, the centre or each element', () => {
  const turned = (about) => geometryOf(pair, { kind: 'move', xM: 5 }, { kind: 'rotate', angleDeg: 90, about })
  expect(flat(turned('origin'))).toBe('0,4,0 0,6,0')
  expect(flat(turned('centre'))).toBe('5,-1,0 5,1,0')
  expect(flat(turned('each'))).toBe('4,0,0 6,0,0')
  expect([...resolved(turned('each')).array.rotation.subarray(0, 3)]).toEqual([0, 1, 0])
})

test('copies repeat the motion', () => {
  const one = { kind: 'single', xM: 1 }
  expect(flat(geometryOf(one, { kind: 'rotateCopy', angleDeg: 90, copies: 3 }))).toBe('1,0,0 0,1,0 -1,0,0 0,-1,0')
  expect(flat(geometryOf(one, { kind: 'moveCopy', yM: 2, copies: 2 }))).toBe('1,0,0 1,2,0 1,4,0')
})

test('the default pair is x − jy, which is right-handed along +z', () => {
  const { array } = resolved(geometryOf({ kind: 'single' }, { kind: 'circularPairs' }))
  expect([...array.rotation.subarray(9, 12)]).toEqual([0, 1, 0])
  expect([...array.phase]).toEqual([0, -Math.PI / 2])
})

test.each(LAYOUT_KINDS)('%s gives finite positions and distinct ids, also when copied', (kind) => {
  const { array, ids } = resolved(geometryOf({ kind }, { kind: 'moveCopy', copies: 2 }, { kind: 'circularPairs' }))
  expect(array.count).toBeGreaterThan(5)
  expect(array.position.every(Number.isFinite) && ids.every(Number.isSafeInteger)).toBe(true)
  expect(new Set(ids).size).toBe(array.count)
})

test('ids are distinct in a large grid, and can be looked up', () => {
  const { ids } = resolved(geometryOf({ kind: 'grid', columns: 300, rows: 300 }))
  expect(new Set(ids).size).toBe(90_000)
  expect([...indicesOfIds(ids, [ids[777], 5, ids[3], ids[777]])]).toEqual([3, 777])
})

test('ids are those that saved designs hold', () => {
  const ids = siteIds('grid', [0, 0, 3, -2])
  expect([...ids, ...copyIds('copy', 1, ids)]).toMatchInlineSnapshot(`
    [
      251477901929002,
      8371326995686465,
      5233652807702652,
      776486694572047,
    ]
  `)
})

test('only the designs in use reach the engine, and an unknown one means the first', () => {
  expect(resolved(geometryOf({ ...pair, designId: 'b' })).array.designs).toEqual([DESIGNS[1]])
  const { array, designIds } = resolved(geometryOf({ ...pair, designId: 'b' }, { kind: 'single', designId: 'gone' }))
  expect([...array.designIndex].map((index) => designIds[index])).toEqual(['b', 'b', 'a'])
})

test('a drag or a new element design leaves the other columns as they were', () => {
  const geometry = geometryOf({ kind: 'grid' }, { kind: 'rotateCopy', angleDeg: 30 })
  const before = resolved(geometry)
  const after = resolved(produce(geometry, (draft) => moveElements(draft, [before.ids[0]], [1, 0, 0])))
  for (const column of ['rotation', 'amplitude', 'phase', 'designIndex', 'designs']) {
    expect(after.array[column]).toBe(before.array[column])
  }
  expect(after.ids).toBe(before.ids)
  expect(after.nominalPosition).toBe(before.array.position)
  expect(resolveGeometry(geometry, [DESIGNS[1]]).array.position).toBe(before.array.position)
})

test('a table gives back the array that it was made from', () => {
  const { array, designIds } = resolved(
    geometryOf({ kind: 'cylinder', elementAngleDeg: 20 }, { kind: 'dome', designId: 'b' }, { kind: 'circularPairs' }),
  )
  const again = resolved(geometryOf(tableStepFrom(array, designIds))).array
  expect({ ...again, rotation: array.rotation }).toEqual(array)
  again.rotation.forEach((entry, at) => expect(entry).toBeCloseTo(array.rotation[at], 14))
})

test('too many elements is refused, naming the step', () => {
  expect(() =>
    resolved(geometryOf({ kind: 'grid', columns: 100, rows: 100 }, { kind: 'moveCopy', copies: 200 })),
  ).toThrow('Geometry step 2 (Copy and move): That would make 2,010,000 elements')
})

test('damaged steps are refused', () => {
  const table = { kind: 'table', id: 't', positionM: new Float64Array(6) }
  const fault = (...steps) => geometrySchema.safeParse({ steps }).error?.issues[0].message
  expect(fault(table)).toBeUndefined()
  expect(fault(table, table)).toMatch('same id')
  expect(fault({ ...table, amplitude: new Float64Array(3) })).toMatch('differ in length')
  expect(fault({ ...table, phaseDeg: Float64Array.of(0, NaN) })).toMatch('finite')
  expect(fault({ ...table, designIndex: Uint32Array.of(0, 1) })).toMatch('does not list')
  expect(fault({ ...table, positionM: null })).toMatch('column of numbers')
})
