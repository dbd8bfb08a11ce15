import { produce } from 'immer'
import { expect, test } from 'vitest'
import { rotationAt, rotationX, rotationZ } from '../../engine/geometry/rotation'
import {
  addElement,
  deleteElements,
  duplicateElements,
  moveElements,
  poseElements,
  resetElements,
  rotateElements,
  scaleGeometry,
  setElementDesigns,
} from './edits'
import { geometrySchema, LAYOUT_KINDS } from './schema'
import { geometryOf, positions, resolved } from './testing/sample'

const square = geometryOf({ kind: 'grid', columns: 2, rows: 2, spacingXM: 2, spacingYM: 2 })
const { ids } = resolved(square)
const kinds = (geometry) => geometry.steps.map(({ kind }) => kind)

function edited(geometry, ...recipes) {
  const result = recipes.reduce((state, recipe) => produce(state, (draft) => void recipe(draft)), geometry)
  expect(geometrySchema.parse(result)).toEqual(result)
  return result
}

const raiseLast = (draft) => moveElements(draft, [ids[3]], [0, 0, 1])

test('a hand edit stays with its element when the grid grows and stretches', () => {
  const grown = edited(square, raiseLast, (draft) =>
    Object.assign(draft.steps[0], { columns: 3, rows: 3, spacingXM: 5 }),
  )
  expect(positions(grown).filter(([, , z]) => z)).toEqual([[0, 0, 1]])
  expect(resolved(grown).ids[4]).toBe(ids[3])
})

test('an edit to an element that has gone waits for it to come back', () => {
  const shrunk = edited(square, raiseLast, (draft) => (draft.steps[0].rows = 1))
  expect(positions(shrunk).map(([, , z]) => z)).toEqual([0, 0])
  expect(positions(edited(shrunk, (draft) => (draft.steps[0].rows = 2)))[3]).toEqual([1, 1, 1])
})

test('edits add up in one step, which goes when they cancel or are reset', () => {
  const twice = edited(square, raiseLast, (draft) => moveElements(draft, new Set([ids[0], ids[3]]), [0, 0, 1]))
  expect(kinds(twice)).toEqual(['grid', 'handEdits'])
  expect(positions(twice).map(([, , z]) => z)).toEqual([1, 0, 0, 2])
  expect(positions(edited(twice, (draft) => resetElements(draft, [ids[3]]))).map(([, , z]) => z)).toEqual([1, 0, 0, 0])
  expect(edited(twice, (draft) => resetElements(draft, ids))).toEqual(square)
  expect(edited(square, raiseLast, (draft) => moveElements(draft, [ids[3]], [0, 0, -1]))).toEqual(square)
})

test('a later step sees the edit, and a later edit is on the global axes', () => {
  const tilt = geometryOf({ kind: 'rotate', id: 'tilt', axis: 'x', angleDeg: 90 }).steps[0]
  const tilted = edited(square, raiseLast, (draft) => draft.steps.push(tilt))
  expect(positions(tilted)[3]).toEqual([1, -1, 1])
  expect(positions(edited(tilted, raiseLast))[3]).toEqual([1, -1, 2])
})

test('turning by hand equals the same rotation as a step', () => {
  const cylinder = geometryOf({ kind: 'cylinder', elementAngleDeg: 10 })
  const all = resolved(cylinder).ids
  const turn = (draft) => rotateElements(draft, all, rotationX(Math.PI / 9), [0, 0, 0])
  const byHand = resolved(edited(cylinder, turn, turn)).array
  const byStep = resolved(geometryOf(cylinder.steps[0], { kind: 'rotate', axis: 'x', angleDeg: 40 })).array
  for (const column of ['position', 'rotation']) {
    byHand[column].forEach((value, at) => expect(value).toBeCloseTo(byStep[column][at], 12))
  }
})

test('position, orientation and design can be set outright', () => {
  const geometry = edited(square, raiseLast, (draft) => {
    poseElements(draft, [ids[3]], ({ position: [, y, z] }) => ({ position: [7, y, z] }))
    poseElements(draft, [ids[3]], () => ({ rotation: rotationZ(Math.PI / 2) }))
    setElementDesigns(draft, [ids[1]], () => 'b')
  })
  const { array } = resolved(geometry)
  expect(positions(geometry)[3]).toEqual([7, 1, 1])
  expect(rotationAt(array.rotation, 3)).toEqual(rotationZ(Math.PI / 2))
  expect([...array.designIndex]).toEqual([0, 1, 0, 0])
})

test('a duplicate takes the edits of its original, and outlives it', () => {
  let copies
  const geometry = edited(
    square,
    raiseLast,
    (draft) => (copies = duplicateElements(draft, [ids[3], ids[0]], [10, 0, 0])),
    (draft) => deleteElements(draft, [ids[3]]),
    (draft) => deleteElements(draft, [ids[1], ids[2]]),
  )
  expect(kinds(geometry)).toEqual(['grid', 'moveCopy', 'remove', 'handEdits'])
  expect(positions(geometry).join(' ')).toBe('-1,-1,0 9,-1,0 11,1,1')
  expect([...resolved(geometry).ids]).toEqual([ids[0], copies[1], copies[0]])
})

test('an added element can be moved, and deleting it leaves no trace', () => {
  let id
  const geometry = edited(
    square,
    (draft) => (id = addElement(draft, [3, 4, 5], 'b')),
    (draft) => moveElements(draft, [id], [1, 0, 0]),
  )
  expect(positions(geometry)[4]).toEqual([4, 4, 5])
  expect(resolved(geometry).designIds).toEqual(['a', 'b'])
  expect(edited(geometry, (draft) => deleteElements(draft, [id]))).toEqual(square)
})

test('scaling multiplies every position, whatever made it', () => {
  const steps = [
    ...LAYOUT_KINDS.map((kind) => ({ kind, offsetXM: 0.1, xM: 1 })),
    { kind: 'table', positionM: Float64Array.of(1, 2, 3) },
    { kind: 'moveCopy', yM: 3 },
  ]
  const geometry = edited(geometryOf(...steps), (draft) =>
    moveElements(draft, [addElement(draft, [0, 1, 0])], [1, 2, 3]),
  )
  const before = resolved(geometry).array.position
  const after = resolved(edited(geometry, (draft) => scaleGeometry(draft, 0.3))).array.position
  expect(after).toHaveLength(before.length)
  after.forEach((value, at) => expect(value).toBeCloseTo(0.3 * before[at], 12))
})
