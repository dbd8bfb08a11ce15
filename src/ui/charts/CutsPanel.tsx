import type { ReactNode } from 'react'

export default function CutsPanel(): ReactNode {
  return null
}
