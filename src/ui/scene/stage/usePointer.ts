import { useEffect, useRef, type DOMAttributes, type PointerEvent } from 'react'
import type { StoreApi } from 'zustand'
import { orbit, pan, zoom } from './navigation'
import { pixelDistance, type Camera, type Pixel, type Projection } from './projection'

/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 3
const ORBIT_DEG_PER_PX = 0.4

export interface Drag {
  move(to: Pixel): void
  end?(): void
  cancel(): void
}

/** What a press will do. Unless `drag` gives one, dragging moves the camera. */
export interface Grip {
  click?(): void
  drag?(): Drag | undefined
}

export interface Press {
  at: Pixel
  /** Shift, Ctrl or ⌘ is held. */
  adding: boolean
  alt: boolean
  /** The `data-handle` of what was pressed. */
  handle?: string
}

/** How an editor takes part in what the pointer does. */
export interface Hands {
  press(press: Press, projection: Projection): Grip
  /** Null when the pointer leaves or starts a drag. */
  hover(at: Pixel | null, projection: Projection): void
}

function cameraDrag(store: StoreApi<Camera>, projection: Projection, from: Pixel, panning: boolean): Drag {
  const start = store.getState()
  return {
    move([x, y]) {
      const [dx, dy] = [x - from[0], y - from[1]]
      store.setState(
        panning ? pan(start, projection, [dx, dy]) : orbit(start, [ORBIT_DEG_PER_PX * dx, ORBIT_DEG_PER_PX * dy]),
      )
    },
    cancel: () => store.setState(start),
  }
}

export function pixelOf({ clientX, clientY }: { clientX: number; clientY: number }, element: Element): Pixel {
  const { left, top } = element.getBoundingClientRect()
  return [clientX - left, clientY - top]
}

interface Held {
  from: Pixel
  click?(): void
  begin(): Drag
  drag?: Drag
}

/** Turns pointer events into clicks, drags and pinches. Escape cancels a drag. */
export function usePointer(store: StoreApi<Camera>, projection: Projection, hands?: Hands): DOMAttributes<HTMLElement> {
  const held = useRef<Held>(undefined)
  const touches = useRef(new Map<number, Pixel>())

  function abandon(): void {
    held.current?.drag?.cancel()
    held.current = undefined
  }

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !held.current) return
      event.stopPropagation()
      abandon()
    }
    window.addEventListener('keydown', onKey, true)
    return () => {
      window.removeEventListener('keydown', onKey, true)
      abandon()
    }
  }, [])

  function pinch(pointerId: number, at: Pixel): void {
    const before = touches.current.get(pointerId) ?? at
    const other = [...touches.current].find(([id]) => id !== pointerId)?.[1] ?? at
    const panned = pan(store.getState(), projection, [(at[0] - before[0]) / 2, (at[1] - before[1]) / 2])
    const factor = (pixelDistance(at, other) + 1) / (pixelDistance(before, other) + 1)
    store.setState(zoom(panned, projection, factor, [(at[0] + other[0]) / 2, (at[1] + other[1]) / 2]))
  }

  function lose(event: PointerEvent): void {
    touches.current.delete(event.pointerId)
    abandon()
  }

  return {
    onPointerDown(event) {
      const at = pixelOf(event, event.currentTarget)
      event.currentTarget.setPointerCapture(event.pointerId)
      touches.current.set(event.pointerId, at)
      if (touches.current.size > 1) return abandon()
      const handle = (event.target as Element).closest('[data-handle]')?.getAttribute('data-handle') ?? undefined
      const adding = event.shiftKey || event.ctrlKey || event.metaKey
      const grip = event.button === 0 ? hands?.press({ at, adding, alt: event.altKey, handle }, projection) : undefined
      const panning = event.button !== 0 || adding
      held.current = {
        from: at,
        click: grip?.click,
        begin: () => grip?.drag?.() ?? cameraDrag(store, projection, at, panning),
      }
    },
    onPointerMove(event) {
      const at = pixelOf(event, event.currentTarget)
      if (touches.current.size === 0) return hands?.hover(at, projection)
      if (touches.current.size > 1) pinch(event.pointerId, at)
      touches.current.set(event.pointerId, at)
      const press = held.current
      if (!press || (!press.drag && pixelDistance(press.from, at) < CLICK_SLOP_PX)) return
      if (!press.drag) hands?.hover(null, projection)
      press.drag ??= press.begin()
      press.drag.move(at)
    },
    onPointerUp() {
      const press = held.current
      held.current = undefined
      if (press?.drag) press.drag.end?.()
      else press?.click?.()
    },
    onLostPointerCapture: lose,
    onPointerCancel: lose,
    onPointerLeave: () => hands?.hover(null, projection),
    onContextMenu: (event) => event.preventDefault(),
  }
}
