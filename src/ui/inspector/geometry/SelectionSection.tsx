import type { ReactNode } from 'react'

export function SelectionSection(): ReactNode {
  return null
}
