import { lazy } from 'react'
import type { Feature } from '../kit/feature'

export const sceneFeature: Feature = {
  views: [{ id: 'scene', label: '3D view', place: 'tab', Component: lazy(() => import('./SceneView')) }],
}
