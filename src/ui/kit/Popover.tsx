import { Popover as Radix } from 'radix-ui'
import { use, type ReactElement, type ReactNode } from 'react'
import { FloatingLayer } from './Dialog'

interface PopoverProps {
  /** A `Button` or `IconButton`. */
  trigger: ReactElement
  label: string
  align?: 'start' | 'end'
  children: ReactNode
}

/** A small panel of fields under a button. */
export function Popover({ trigger, label, align = 'end', children }: PopoverProps): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal container={use(FloatingLayer)}>
        <Radix.Content
          className="floating popover"
          aria-label={label}
          align={align}
          sideOffset={4}
          collisionPadding={8}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
