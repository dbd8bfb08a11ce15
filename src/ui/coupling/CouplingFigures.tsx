import type { ReactNode } from 'react'

export function CouplingFigures(): ReactNode {
  return null
}
