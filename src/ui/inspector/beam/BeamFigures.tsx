import type { ReactNode } from 'react'

export function BeamFigures(): ReactNode {
  return null
}
