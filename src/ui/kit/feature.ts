import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'

/** Something that the user can do. The one list of these feeds the menus, the shortcuts and the help. */
export interface Action {
  label: string
  icon?: LucideIcon
  /** Such as `Mod+Z`, `Shift+ArrowUp` or `Delete`. `Mod` is Ctrl, or ⌘ on a Mac. */
  keys?: string[]
  /** Lists it in the Export menu, under this heading. */
  exportAs?: 'Pictures' | 'Patterns' | 'Array' | 'Documents'
  /** A second line in a menu. */
  detail?: string
  enabled?(): boolean
  run(): void | Promise<void>
}

/** A page for the centre of the screen. Make its component `lazy`. */
export interface View {
  id: string
  label: string
  /** `tab` is always in sight, `study` is listed in the Studies menu, and `other` appears when it is opened. */
  place: 'tab' | 'study' | 'other'
  detail?: string
  Component: ComponentType
}

/** What one part of the interface adds to the shell. */
export interface Feature {
  views?: View[]
  actions?: Action[]
  /** Mouse gestures and local keys, for the help. */
  tips?: { how: string; does: string }[]
}
