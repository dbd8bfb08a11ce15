import { cloneElement, useState, type ComponentProps, type ReactElement } from 'react'
import type * as Floating from './Floating'

export type Trigger = ReactElement<ComponentProps<'button'>>

const load = (): Promise<typeof Floating> => import('./Floating')

/** The floating parts, once `trigger` has been pressed, and what stands in for it until then. */
export function useFloating(
  trigger: Trigger,
  opens: 'menu' | 'dialog',
  onOpen?: () => void,
): { floating: typeof Floating | null; standIn: Trigger } {
  const [floating, setFloating] = useState<typeof Floating | null>(null)
  const standIn = cloneElement(trigger, {
    'aria-haspopup': opens,
    'aria-expanded': false,
    onClick() {
      onOpen?.()
      void load().then(setFloating)
    },
  })
  return { floating, standIn }
}
