// The menus and popovers themselves. They are a twentieth of the first load, so they come with the first click.
import { DropdownMenu, Popover } from 'radix-ui'
import { Fragment, use, type ReactNode } from 'react'
import { FloatingLayer } from './Dialog'
import type { MenuProps } from './Menu'
import type { PopoverProps } from './Popover'

const PLACING = { sideOffset: 4, collisionPadding: 8 }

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

export function OpenedMenu({ trigger, items, align = 'start', side, wide, onOpen }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root defaultOpen modal={false} onOpenChange={(open) => open && onOpen?.()}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal container={use(FloatingLayer)}>
        <DropdownMenu.Content className="floating menu" data-wide={wide} align={align} side={side} {...PLACING}>
          <div className="menu-items">
            <Items items={items} />
          </div>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  )
}

export function OpenedPopover({ trigger, label, align = 'end', children }: PopoverProps): ReactNode {
  return (
    <Popover.Root defaultOpen>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal container={use(FloatingLayer)}>
        <Popover.Content className="floating popover" aria-label={label} align={align} {...PLACING}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}
