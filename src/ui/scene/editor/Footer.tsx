import { Copy, Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { METHOD } from '../../../design/nearField/charts'
import { counted } from '../../../design/wording'
import { useDesign } from '../../../store/design'
import { IconButton } from '../../kit/Button'
import { deleteSelected, duplicateSelected } from './commands'
import { useEditor, type Tool } from './state'

const HINTS: Record<Tool, string> = {
  move: 'Drag an element to move it, the beam to steer, or the background to orbit',
  rotate: 'Select elements, then drag a ring to turn them',
  box: 'Drag a box around elements. Shift adds to the selection',
  add: 'Click to add an element. Esc to finish',
  null: 'Click the pattern to place a null. Esc to finish',
}

const PLANE_HINT = `Near field, as the ${METHOD}. The knob slides the plane`

/** Under the picture: what the pointer is on or could do, and what can be done with the selection. */
export function Footer({ selected }: { selected: number[] }): ReactElement {
  const readout = useEditor((state) => state.readout)
  const tool = useEditor((state) => state.tool)
  const planeShown = useDesign((design) => design.views.nearField.shown)
  return (
    <div className="scene-footer">
      <p className={readout ? undefined : 'soft'} data-testid="scene-readout">
        {readout || (planeShown && tool === 'move' ? PLANE_HINT : HINTS[tool])}
      </p>
      <span role="status">
        {selected.length > 0 &&
          `${selected.length === 1 ? `Element ${selected[0] + 1}` : counted(selected.length, 'element')} selected`}
      </span>
      {selected.length > 0 && (
        <>
          <IconButton icon={Copy} label="Duplicate the selection" onClick={duplicateSelected} />
          <IconButton icon={Trash2} label="Delete the selection" onClick={deleteSelected} />
        </>
      )}
    </div>
  )
}
