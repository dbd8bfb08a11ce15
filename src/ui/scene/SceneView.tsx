import type { ReactNode } from 'react'

export default function SceneView(): ReactNode {
  return null
}
