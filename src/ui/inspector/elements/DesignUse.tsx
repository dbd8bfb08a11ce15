import { useMemo, type ReactNode } from 'react'
import { giveDesignToAll } from '../../../design/elements/edits'
import type { NamedElementDesign } from '../../../design/elements/schema'
import { setElementDesigns } from '../../../design/geometry/edits'
import { counted } from '../../../design/wording'
import { edit } from '../../../store/design'
import { useResults } from '../../../store/results'
import { Button } from '../../kit/Button'
import { selectedIds, useSelectedIndices } from '../geometry/selected'

/** How many elements have a design, and ways to give it to more. */
export function DesignUse({ design }: { design: NamedElementDesign }): ReactNode {
  const designIndex = useResults(({ layout }) => layout?.array.designIndex)
  const own = useResults(({ layout }) => layout?.designIds.indexOf(design.id))
  const users = useMemo(() => designIndex?.filter((index) => index === own).length ?? 0, [designIndex, own])
  const anySelected = useSelectedIndices().length > 0
  return (
    <div className="design-use">
      <span className="soft">{users > 0 ? counted(users, 'element') : 'Not in use'}</span>
      <Button onClick={() => edit(({ geometry }) => giveDesignToAll(geometry, design.id))}>Give to all</Button>
      <Button
        disabled={!anySelected}
        title={anySelected ? undefined : 'Select elements in the 3D view or the table first'}
        onClick={() => edit(({ geometry }) => setElementDesigns(geometry, selectedIds(), () => design.id))}
      >
        To selection
      </Button>
    </div>
  )
}
