import type { ReactNode } from 'react'

export function HardwareSection(): ReactNode {
  return null
}
