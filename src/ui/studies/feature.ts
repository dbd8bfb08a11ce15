import { lazy } from 'react'
import type { Feature, View } from '../kit/feature'

const STUDIES: Omit<View, 'place'>[] = [
  {
    id: 'squint',
    label: 'Squint',
    detail: 'One cut for each of several steering angles',
    Component: lazy(() => import('./SquintView')),
  },
  {
    id: 'scanning',
    label: 'Scanning',
    detail: 'Directivity, beamwidth and sidelobes against scan angle',
    Component: lazy(() => import('./ScanningView')),
  },
  {
    id: 'gratingLobes',
    label: 'Grating lobes',
    detail: 'Where a lattice repeats its beam, and how far it can scan',
    Component: lazy(() => import('./GratingLobesView')),
  },
  {
    id: 'bandwidth',
    label: 'Bandwidth',
    detail: 'Beam direction, directivity and sidelobes against frequency',
    Component: lazy(() => import('./BandwidthView')),
  },
  {
    id: 'tolerance',
    label: 'Tolerance',
    detail: 'What random phase and level errors do to the pattern',
    Component: lazy(() => import('./ToleranceView')),
  },
]

export const studiesFeature: Feature = { views: STUDIES.map((view) => ({ ...view, place: 'study' })) }
