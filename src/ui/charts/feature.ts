import { lazy } from 'react'
import type { Feature } from '../kit/feature'

export const chartsFeature: Feature = {
  views: [
    { id: 'cuts', label: 'Cuts', place: 'tab', Component: lazy(() => import('./cuts/CutsView')) },
    { id: 'uv', label: 'u-v map', place: 'tab', Component: lazy(() => import('./cuts/UvView')) },
  ],
  tips: [
    { how: 'Drag across a cartesian chart', does: 'Zoom in. Double-click to see it all again' },
    { how: 'Arrow keys, +, − and 0 on a chart', does: 'Move its cursor, zoom in and out, and reset' },
  ],
}
