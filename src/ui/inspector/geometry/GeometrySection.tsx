import type { ReactNode } from 'react'

export function GeometrySection(): ReactNode {
  return null
}
