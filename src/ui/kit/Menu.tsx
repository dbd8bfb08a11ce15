import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { useFloating, type Trigger } from './useFloating'

export interface MenuItem {
  label: string
  /** A second line. */
  detail?: string
  icon?: LucideIcon
  /** Neighbours with the same group stand under it as a heading. */
  group?: string
  disabled?: boolean
  run(): void
}

export interface MenuProps {
  /** A `Button` or `IconButton`. */
  trigger: Trigger
  /** A function is called each time the menu opens. */
  items: MenuItem[] | (() => MenuItem[])
  align?: 'start' | 'end'
  side?: 'bottom' | 'right'
  /** Sets a long menu in two columns, where there is room. */
  wide?: boolean
  onOpen?(): void
}

export function Menu(props: MenuProps): ReactNode {
  const { floating, standIn } = useFloating(props.trigger, 'menu', props.onOpen)
  return floating ? <floating.OpenedMenu {...props} /> : standIn
}
