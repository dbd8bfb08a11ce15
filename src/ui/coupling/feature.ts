import { lazy } from 'react'
import { currentDesign } from '../../store/design'
import type { Feature } from '../kit/feature'
import { COUPLING_VIEW } from './viewOptions'

export const couplingFeature: Feature = {
  views: [
    {
      id: COUPLING_VIEW,
      label: 'Coupling',
      place: 'study',
      detail: 'Smith chart, S-matrix, and match and gain against scan and frequency',
      Component: lazy(() => import('./CouplingView')),
    },
  ],
  actions: [
    {
      label: 'S-matrix (Touchstone)',
      detail: 'Needs coupling on',
      exportAs: 'Array',
      enabled: () => currentDesign().coupling.method !== 'off',
      run: async () => (await import('./exportPorts')).exportTouchstone(null),
    },
    {
      label: 'Embedded patterns (ZIP)',
      detail: 'One .ffd a port from the wire solver, as HFSS lays them out',
      exportAs: 'Patterns',
      enabled: () => currentDesign().coupling.method === 'wires',
      run: async () => (await import('./exportPorts')).exportEmbedded(),
    },
  ],
}
