import type { ReactNode } from 'react'
import { useSelection } from '../../../store/selection'
import { Button } from '../../kit/Button'
import './beam.css'

/** Buttons that act on the selected elements, by their labels. */
export function SelectionButtons({
  actions,
}: {
  actions: Record<string, (ids: ReadonlySet<number>) => void>
}): ReactNode {
  const { ids } = useSelection()
  return (
    <>
      <div className="button-row">
        {Object.entries(actions).map(([label, act]) => (
          <Button key={label} disabled={ids.size === 0} onClick={() => act(ids)}>
            {label}
          </Button>
        ))}
      </div>
      {ids.size === 0 && <p className="small-print">First select elements in the 3D view or the table.</p>}
    </>
  )
}
