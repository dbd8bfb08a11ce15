import { useEffect, useRef, useState, type ChangeEvent, type KeyboardEvent } from 'react'
import { beginGesture, type Gesture } from '../../store/design'

/** Typing takes effect after this pause, or at once on Enter or on leaving the field. */
const PAUSE_MS = 400

export interface TypedValue {
  problem: string | null
  /** Puts `text` in the field as if it had been typed, and applies it at once. */
  enter(text: string): void
  inputProps: {
    value: string
    'aria-invalid': boolean
    'data-settled': true | undefined
    onChange(event: ChangeEvent<HTMLInputElement>): void
    onBlur(): void
    onKeyDown(event: KeyboardEvent<HTMLInputElement>): void
  }
}

/**
 * The text of an input that edits a stored value. `apply` stores what the text says, or returns why it cannot.
 * Bad text stays in the field, marked, and the last good value stays in the design. One visit is one undo step.
 */
export function useTypedValue(shown: string, apply: (text: string) => string | undefined): TypedValue {
  const [typed, setTyped] = useState<string | null>(null)
  const [problem, setProblem] = useState<string | null>(null)
  const [leftShowing, setLeftShowing] = useState<string | null>(null)
  const visit = useRef<{ gesture?: Gesture; timer?: ReturnType<typeof setTimeout>; applied?: string }>({})
  const latestApply = useRef(apply)
  useEffect(() => {
    latestApply.current = apply
  })
  useEffect(() => {
    const own = visit.current
    return () => {
      clearTimeout(own.timer)
      own.gesture?.end()
    }
  }, [])

  function forget(): void {
    setTyped(null)
    setProblem(null)
    setLeftShowing(null)
  }

  // Bad text that was left behind gives way when the value changes by other means, such as undo.
  if (leftShowing !== null && leftShowing !== shown) forget()

  function tryText(text: string): boolean {
    const own = visit.current
    clearTimeout(own.timer)
    if (own.applied === text) return true
    own.gesture ??= beginGesture({ dragging: false })
    const reason = latestApply.current(text)
    own.applied = reason === undefined ? text : undefined
    setProblem(reason ?? null)
    return reason === undefined
  }

  function close(how: 'end' | 'cancel'): void {
    const own = visit.current
    clearTimeout(own.timer)
    own.gesture?.[how]()
    own.gesture = own.applied = undefined
  }

  function settle(): void {
    if (typed === null) return
    if (tryText(typed)) forget()
    else setLeftShowing(shown)
    close('end')
  }

  function type(text: string): void {
    setTyped(text)
    setLeftShowing(null)
  }

  return {
    problem,
    enter(text) {
      if (tryText(text)) type(text)
    },
    inputProps: {
      value: typed ?? shown,
      'aria-invalid': problem !== null,
      'data-settled': typed === null || undefined,
      onChange({ target: { value } }) {
        type(value)
        clearTimeout(visit.current.timer)
        visit.current.timer = setTimeout(() => tryText(value), PAUSE_MS)
      },
      onBlur: settle,
      onKeyDown(event) {
        if (event.key === 'Enter') settle()
        if (event.key === 'Escape' && typed !== null) {
          event.stopPropagation()
          close('cancel')
          forget()
        }
      },
    },
  }
}
