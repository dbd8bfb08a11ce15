import { lazy } from 'react'
import type { Feature } from '../kit/feature'
import type * as Exports from './cuts/exports'

const loadExports = (): Promise<typeof Exports> => import('./cuts/exports')

export const chartsFeature: Feature = {
  views: [
    { id: 'cuts', label: 'Cuts', place: 'tab', Component: lazy(() => import('./cuts/CutsView')) },
    { id: 'uv', label: 'u-v map', place: 'tab', Component: lazy(() => import('./cuts/UvView')) },
  ],
  actions: [
    ...(['polar', 'cartesian'] as const).flatMap((kind) =>
      (['png', 'svg'] as const).map((format) => ({
        label: `${kind === 'polar' ? 'Polar' : 'Cartesian'} cuts (${format.toUpperCase()})`,
        exportAs: 'Pictures' as const,
        run: async () => (await loadExports()).saveCutChart(kind, format),
      })),
    ),
    {
      label: 'Cuts (CSV)',
      exportAs: 'Patterns',
      detail: 'Every polarisation, with complex Fθ and Fφ',
      run: async () => (await loadExports()).saveCuts(),
    },
    {
      label: 'Full sphere (CSV)',
      exportAs: 'Patterns',
      detail: 'The same columns, over the whole sphere',
      run: async () => (await loadExports()).saveSphere(),
    },
  ],
  tips: [
    { how: 'Alt-click a cut or the u-v map', does: 'Place a null there' },
    { how: 'Drag across a cartesian chart', does: 'Zoom in. Double-click to see it all again' },
    { how: 'Arrow keys, +, − and 0 on a chart', does: 'Move its cursor, zoom in and out, and reset' },
  ],
}
