import type { Action } from '../kit/feature'

const ON_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent)

/** These mean the same wherever the focus is. Every other key belongs to a text field that has it. */
const GLOBAL_KEYS = ['Mod+S', 'Mod+O']
const HISTORY_KEYS = ['Mod+Z', 'Mod+Shift+Z', 'Mod+Y']

function chordOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // Shift is part of typing a symbol such as "?", so it is named only with letters and named keys.
  const shifted = shiftKey && (key.length > 1 || /\p{L}/u.test(key))
  const parts = [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shifted && 'Shift']
  return [...parts, key.length === 1 ? key.toUpperCase() : key].filter(Boolean).join('+')
}

function focusKeeps(chord: string, target: EventTarget | null): boolean {
  if (!(target instanceof HTMLElement) || GLOBAL_KEYS.includes(chord)) return false
  if (target.closest('dialog')) return true
  // A field of the design has no history of its own, unless it holds text that is still being typed.
  if (HISTORY_KEYS.includes(chord) && target.dataset.settled) return false
  const typing = 'textarea, [contenteditable="true"], input:not([type="checkbox"], [type="radio"], [type="range"])'
  if (target.closest(typing)) return true
  return !chord.startsWith('Mod+') && target.closest('input, select, [role="menu"], [role="dialog"]') !== null
}

/** The action that a key press asks for, if any. */
export function actionFor(event: KeyboardEvent, actions: Action[]): Action | undefined {
  // Autofill sends key events that have no key.
  if (event.defaultPrevented || !event.key) return
  const chord = chordOf(event)
  if (focusKeeps(chord, event.target)) return
  return actions.find((action) => action.keys?.includes(chord) && (action.enabled?.() ?? true))
}

export const showChord = (chord: string): string => chord.replace('Mod', ON_MAC ? '⌘' : 'Ctrl').replace('Arrow', '')
