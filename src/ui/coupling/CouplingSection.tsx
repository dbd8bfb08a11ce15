import type { ReactNode } from 'react'

export function CouplingSection(): ReactNode {
  return null
}
