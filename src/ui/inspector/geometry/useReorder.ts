import { useRef, useState, type PointerEvent, type RefObject } from 'react'

interface Reorder {
  list: RefObject<HTMLOListElement | null>
  /** During a drag: the item held, and where it would go. */
  drag: { from: number; to: number } | null
  /** Makes a handle drag the item at `from`. */
  start(event: PointerEvent<HTMLElement>, from: number): void
}

/** Reorders a list's children by dragging. Nothing changes until the drop, and Escape lets go. */
export function useReorder(onDrop: (from: number, to: number) => void): Reorder {
  const list = useRef<HTMLOListElement>(null)
  const [drag, setDrag] = useState<Reorder['drag']>(null)

  function start({ currentTarget: handle, pointerId, button }: PointerEvent<HTMLElement>, from: number): void {
    if (button !== 0) return
    const listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    const placeAt = (y: number): number =>
      [...(list.current?.children ?? [])].filter((item, index) => {
        const { top, height } = item.getBoundingClientRect()
        return index !== from && top + height / 2 < y
      }).length
    function finish(to: number): void {
      listening.abort()
      setDrag(null)
      if (to !== from) onDrop(from, to)
    }
    function letGo(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return
      event.preventDefault()
      finish(from)
    }
    handle.setPointerCapture(pointerId)
    addEventListener('pointermove', ({ clientY }) => setDrag({ from, to: placeAt(clientY) }), options)
    addEventListener('pointerup', ({ clientY }) => finish(placeAt(clientY)), options)
    addEventListener('pointercancel', () => finish(from), options)
    addEventListener('keydown', letGo, options)
  }

  return { list, drag, start }
}
