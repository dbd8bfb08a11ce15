import type { ReactNode } from 'react'

export function ElementsSection(): ReactNode {
  return null
}
