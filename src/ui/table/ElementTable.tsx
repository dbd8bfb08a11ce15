import type { ReactNode } from 'react'

export default function ElementTable(): ReactNode {
  return null
}
