import type { LucideIcon } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon
  look?: 'plain' | 'primary' | 'quiet'
}

export function Button({ icon: Icon, look = 'plain', className = '', children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${className}`} data-look={look} {...rest}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  )
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon
  label: string
}

/** Give `aria-pressed` to make it a toggle. */
export function IconButton({ label, className = '', ...rest }: IconButtonProps): ReactNode {
  return <Button look="quiet" className={`icon-button ${className}`} aria-label={label} title={label} {...rest} />
}
