import { beforeEach, expect, test } from 'vitest'
import { createDesign } from '../design/document'
import { STARTER } from '../design/examples/starter'
import { beginGesture, currentDesign, edit, redo, replaceDesign, startWith, undo, useGesture } from './design'
import { useMessages } from './messages'
import { select, useSelection } from './selection'

const append = (text) => (draft) => (draft.name += text)
const name = () => currentDesign().name

beforeEach(() => startWith(createDesign({ ...STARTER.design, name: 'a' })))

test('a gesture is one undo step, and each update starts from where it began', () => {
  edit(append('b'))
  const gesture = beginGesture()
  for (const text of ['1', '2', '3']) gesture.update(append(text))
  expect(useGesture.getState().dragging).toBe(true)
  gesture.end()
  expect([name(), useGesture.getState().dragging]).toEqual(['ab3', false])
  undo()
  expect(name()).toBe('ab')
  undo()
  redo()
  redo()
  expect(name()).toBe('ab3')
})

test('a cancelled gesture leaves the design and the history as they were', () => {
  edit(append('b'))
  undo()
  const gesture = beginGesture()
  gesture.update(append('x'))
  gesture.cancel()
  expect(name()).toBe('a')
  redo()
  expect(name()).toBe('ab')
})

test('a gesture that another has replaced can no longer end or change anything', () => {
  const typing = beginGesture({ dragging: false })
  edit(append('b'))
  const drag = beginGesture()
  typing.cancel()
  edit(append('c'))
  edit(append('d'))
  drag.end()
  expect(name()).toBe('abcd')
  undo()
  expect(name()).toBe('ab')
})

test('an edit that throws changes nothing and says why', () => {
  edit((draft) => {
    draft.name = 'half done'
    throw new Error('Too many elements.')
  })
  expect(name()).toBe('a')
  expect(useMessages.getState().messages.at(-1).text).toBe('Too many elements.')
})

test('opening another design clears the selection and can be undone', () => {
  const before = currentDesign()
  select([1, 2])
  replaceDesign(createDesign(STARTER.design))
  expect(useSelection.getState().ids.size).toBe(0)
  undo()
  expect(currentDesign()).toBe(before)
})
