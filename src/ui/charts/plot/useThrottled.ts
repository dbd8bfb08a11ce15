import { useEffect, useRef, useState } from 'react'
import { useGesture } from '../../../store/design'

/** Leaves most of the main thread to the drag itself. */
const DRAG_INTERVAL_MS = 80

/** The value itself, except during a drag, when it changes only a dozen times a second. */
export function useThrottled<Value>(value: Value): Value {
  const { dragging } = useGesture()
  const [held, setHeld] = useState(value)
  const changedAt = useRef(0)
  if (!dragging && held !== value) setHeld(value)
  useEffect(() => {
    if (held === value) return
    const timer = setTimeout(
      () => {
        changedAt.current = performance.now()
        setHeld(value)
      },
      changedAt.current + DRAG_INTERVAL_MS - performance.now(),
    )
    return () => clearTimeout(timer)
  }, [held, value])
  return dragging ? held : value
}
