import type { ReactNode } from 'react'
import { useFloating, type Trigger } from './useFloating'

export interface PopoverProps {
  /** A `Button` or `IconButton`. */
  trigger: Trigger
  label: string
  align?: 'start' | 'end'
  children: ReactNode
}

/** A small panel of fields under a button. */
export function Popover(props: PopoverProps): ReactNode {
  const { floating, standIn } = useFloating(props.trigger, 'dialog')
  return floating ? <floating.OpenedPopover {...props} /> : standIn
}
