import { lazy } from 'react'
import type { Feature } from '../kit/feature'

export const NEAR_FIELD_VIEW = 'nearField'

export const nearFieldFeature: Feature = {
  views: [
    {
      id: NEAR_FIELD_VIEW,
      label: 'Near field',
      place: 'study',
      detail: 'Amplitude and phase on a plane and along a line',
      Component: lazy(() => import('./NearFieldView')),
    },
  ],
}
