import { FileCode } from 'lucide-react'
import { lazy } from 'react'
import type { Feature } from '../kit/feature'

export const consoleFeature: Feature = {
  views: [
    { id: 'scriptFigures', label: 'Script figures', place: 'other', Component: lazy(() => import('./ScriptFigures')) },
  ],
  actions: [
    {
      label: 'Export as script',
      detail: 'An ArrayCalc .m file that gives the same numbers',
      icon: FileCode,
      exportAs: 'Array',
      run: async () => (await import('./scriptFiles')).exportScript(),
    },
  ],
  tips: [
    { how: 'Ctrl+Enter in the script', does: 'Run it' },
    { how: 'Ctrl+Space in the script', does: 'List the commands' },
  ],
}
