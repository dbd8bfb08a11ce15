import { lazy } from 'react'
import { SHAPING_VIEW } from '../../design/beam/labels'
import type { Feature } from '../kit/feature'

export const synthesisFeature: Feature = {
  views: [
    {
      id: SHAPING_VIEW,
      label: 'Beam shaping',
      place: 'study',
      detail: 'Masks, Fourier profiles and monopulse',
      Component: lazy(() => import('./ShapingView')),
    },
  ],
  tips: [
    { how: 'Click a mask or profile chart', does: 'Add a point' },
    { how: 'Double-click a point', does: 'Remove it' },
  ],
}
