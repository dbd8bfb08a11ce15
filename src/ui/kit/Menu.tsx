import type { LucideIcon } from 'lucide-react'
import { DropdownMenu } from 'radix-ui'
import { Fragment, use, type ReactElement, type ReactNode } from 'react'
import { FloatingLayer } from './Dialog'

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

interface MenuProps {
  /** A `Button` or `IconButton`. */
  trigger: ReactElement
  /** A function is called each time the menu opens. */
  items: MenuItem[] | (() => MenuItem[])
  align?: 'start' | 'end'
  onOpen?(): void
}

function Items({ items }: Pick<MenuProps, 'items'>): ReactNode {
  return (typeof items === 'function' ? items() : items).map((item, index, all) => (
    <Fragment key={index}>
      {item.group && item.group !== all[index - 1]?.group && (
        <DropdownMenu.Label className="menu-heading">{item.group}</DropdownMenu.Label>
      )}
      <DropdownMenu.Item className="menu-item" disabled={item.disabled} onSelect={() => item.run()}>
        {item.icon && <item.icon size={15} aria-hidden />}
        <span>
          {item.label}
          {item.detail && <small>{item.detail}</small>}
        </span>
      </DropdownMenu.Item>
    </Fragment>
  ))
}

export function Menu({ trigger, items, align = 'start', onOpen }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false} onOpenChange={(open) => open && onOpen?.()}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal container={use(FloatingLayer)}>
        <DropdownMenu.Content className="floating menu" align={align} sideOffset={4} collisionPadding={8}>
          <Items items={items} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  )
}
