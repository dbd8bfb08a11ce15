import type { ReactNode } from 'react'

export default function ScriptConsole(): ReactNode {
  return null
}
