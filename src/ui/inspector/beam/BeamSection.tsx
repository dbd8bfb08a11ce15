import type { ReactNode } from 'react'

export function BeamSection(): ReactNode {
  return null
}
