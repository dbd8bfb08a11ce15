import { Box } from 'lucide-react'
import { lazy } from 'react'
import { useSelection } from '../../store/selection'
import { runTask } from '../../store/tasks'
import { HOME_VIEW, useWorkspace } from '../../store/workspace'
import { download, fileName } from '../kit/download'
import type { Feature } from '../kit/feature'

export function exportScene(): Promise<void> {
  return runTask('Drawing the 3D view', async (options) => {
    const { scenePng } = await import('./scenePng')
    download(fileName('3d', 'png'), await scenePng(options))
  })
}

const hasSelection = (): boolean => useWorkspace.getState().view === HOME_VIEW && useSelection.getState().ids.size > 0

export const sceneFeature: Feature = {
  views: [{ id: HOME_VIEW, label: '3D view', place: 'tab', Component: lazy(() => import('./SceneView')) }],
  actions: [
    { label: '3D view (PNG)', icon: Box, exportAs: 'Pictures', run: exportScene },
    {
      label: 'Duplicate the selection',
      keys: ['Mod+D'],
      enabled: hasSelection,
      run: async () => (await import('./editor/commands')).duplicateSelected(),
    },
    {
      label: 'Delete the selection',
      keys: ['Delete', 'Backspace'],
      enabled: hasSelection,
      run: async () => (await import('./editor/commands')).deleteSelected(),
    },
  ],
  tips: [
    { how: 'Drag an element, or the beam', does: 'Move it, or steer. Esc cancels' },
    { how: 'Drag, right-drag, wheel', does: 'Orbit, pan, zoom' },
    { how: 'Alt-click the pattern', does: 'Place a null' },
    { how: 'Shift-click, Shift-drag', does: 'Add to the selection, one by one or with a box' },
    { how: ', and .', does: 'In the 3D view: select the previous or next element' },
    { how: 'Arrows, Page Up, Page Down', does: 'Nudge the selection along x, y and z; with none, orbit' },
    { how: 'X, Y, Z', does: 'Lock moves to an axis; with Shift, to the plane across it' },
    { how: 'M, R, B, A, N', does: 'Tools: move, rotate, box, add, null' },
    { how: '1, 2, 3, 4, F', does: 'Oblique, top, front and side views; fit' },
  ],
}
