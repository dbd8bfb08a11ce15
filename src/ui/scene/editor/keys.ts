// The editor's keys, while the view has the focus. The camera gets those that are left.
import type { KeyboardEvent } from 'react'
import { designWavelength } from '../../../design/settings'
import { scale, type Vec3 } from '../../../engine/vector'
import { beginGesture, currentDesign, useGesture } from '../../../store/design'
import { select } from '../../../store/selection'
import { addElementAt, nudgeSelected, selectAll, selectNext, turnSelected } from './commands'
import { SNAPPED_TURN_DEG } from './drags'
import type { Freedom } from './motion'
import { situation, snapStep } from './situation'
import { useEditor, type Tool } from './state'

const NUDGE_WAVELENGTHS = 0.05
const NUDGE_DEG = 5
const SHIFT_FACTOR = 10

export const TOOL_KEYS: Record<Tool, string> = { move: 'm', rotate: 'r', box: 'b', add: 'a', null: 'n' }

/** Each key's move, and the axis of its turn. Both read naturally in the top view. */
const NUDGES: Record<string, { along: Vec3; about: Vec3 } | undefined> = {
  ArrowRight: { along: [1, 0, 0], about: [0, 0, -1] },
  ArrowLeft: { along: [-1, 0, 0], about: [0, 0, 1] },
  ArrowUp: { along: [0, 1, 0], about: [-1, 0, 0] },
  ArrowDown: { along: [0, -1, 0], about: [1, 0, 0] },
  PageUp: { along: [0, 0, 1], about: [0, 1, 0] },
  PageDown: { along: [0, 0, -1], about: [0, -1, 0] },
}

/** With Shift, an axis's key locks to the plane across it. */
const LOCKS: Record<string, [Freedom, Freedom] | undefined> = { x: ['x', 'yz'], y: ['y', 'xz'], z: ['z', 'xy'] }

/** Makes all the repeats of a held key one undo step. */
export function holdKey({ repeat }: KeyboardEvent): void {
  if (repeat) return
  const gesture = beginGesture({ dragging: false })
  const released = new AbortController()
  const end = (): void => {
    released.abort()
    gesture.end()
  }
  for (const type of ['keyup', 'blur']) window.addEventListener(type, end, { signal: released.signal })
}

/** The snap step or λ/20, and ten times that with Shift. */
export const nudgeStep = ({ shiftKey }: KeyboardEvent): number =>
  (shiftKey ? SHIFT_FACTOR : 1) * (snapStep() || NUDGE_WAVELENGTHS * designWavelength(currentDesign().settings))

function commandFor(event: KeyboardEvent): (() => void) | undefined {
  const { key, code, shiftKey } = event
  const letter = key.toLowerCase()
  const { tool, lock } = useEditor.getState()
  if (event.ctrlKey || event.metaKey) return letter === 'a' ? selectAll : undefined
  if (event.altKey) return undefined
  const locked = LOCKS[letter]?.[Number(shiftKey)]
  if (locked) return () => useEditor.setState({ lock: lock === locked ? 'none' : locked })
  if (useGesture.getState().dragging) return () => {}
  const nudge = NUDGES[key]
  if (nudge && situation()?.selected.length) {
    return () => {
      holdKey(event)
      if (tool === 'rotate') turnSelected(nudge.about, shiftKey || snapStep() ? SNAPPED_TURN_DEG : NUDGE_DEG)
      else nudgeSelected(scale(nudge.along, nudgeStep(event)))
    }
  }
  if (code === 'Period' || code === 'Comma') return () => selectNext(code === 'Period' ? 1 : -1, shiftKey)
  if (key === 'Insert' || (key === 'Enter' && tool === 'add' && !(event.target instanceof HTMLButtonElement)))
    return () => addElementAt()
  if (key === 'Escape') return () => (tool === 'move' ? select([]) : useEditor.setState({ tool: 'move', cursor: '' }))
  const chosen = (Object.keys(TOOL_KEYS) as Tool[]).find((each) => TOOL_KEYS[each] === letter)
  return chosen && (() => useEditor.setState({ tool: chosen }))
}

export function editorKey(event: KeyboardEvent): void {
  const command = event.defaultPrevented ? undefined : commandFor(event)
  if (!command) return
  event.preventDefault()
  command()
}
