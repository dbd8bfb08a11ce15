import { Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { keepRows, storeEdits, type HandEdits } from '../../../design/geometry/handEdits'
import { idLookup } from '../../../design/geometry/ids'
import { vectorAt } from '../../../engine/vector'
import { edit, useDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { select } from '../../../store/selection'
import { Button, IconButton } from '../../kit/Button'
import { useLengthUnits } from '../../kit/NumberField'
import { DEGREES } from '../../kit/quantity'
import { vectorSummary } from './stepSummary'

const MOST_LISTED = 8

function keepOnly(edits: HandEdits, keep: (id: number) => boolean): void {
  edit(({ geometry }) => {
    const index = geometry.steps.findIndex(({ id }) => id === edits.id)
    if (index >= 0) storeEdits(geometry, index, keepRows(edits, keep))
  })
}

/** What was changed by hand, element by element, and a way to take each change back. */
export default function HandEditList({ step }: { step: HandEdits }): ReactNode {
  const lengths = useLengthUnits()
  const designs = useDesign(({ elements }) => elements)
  const ids = useResults(({ layout }) => layout?.ids)

  function describe(row: number): string {
    const moved = vectorSummary(vectorAt(step.offsetM, row), lengths)
    const turned = vectorSummary(vectorAt(step.turnDeg, row), DEGREES)
    const design = designs.find(({ id }) => id === step.designIds[step.designNumber[row] - 1]) ?? designs[0]
    const changes = [moved && `moved ${moved}`, turned && `turned ${turned}`, step.designNumber[row] && design.name]
    return changes.filter(Boolean).join('; ')
  }

  const unlisted = step.ids.length - MOST_LISTED
  return (
    <>
      <ul className="hand-edits">
        {Array.from(step.ids.subarray(0, MOST_LISTED), (id, row) => {
          const number = ids ? idLookup(ids)(id) + 1 : 0
          return (
            <li key={id}>
              {number > 0 ? (
                <button type="button" className="link" aria-label={`Select no. ${number}`} onClick={() => select([id])}>
                  No. {number}
                </button>
              ) : (
                <span title="The steps above no longer make this element. The edit returns if they do.">Absent</span>
              )}
              <span className="soft">{describe(row)}</span>
              <IconButton
                icon={Undo2}
                label={number > 0 ? `Reset no. ${number}` : 'Forget this edit'}
                onClick={() => keepOnly(step, (other) => other !== id)}
              />
            </li>
          )
        })}
      </ul>
      {unlisted > 0 && <p className="soft">and {unlisted.toLocaleString('en')} more</p>}
      <div className="button-row">
        <Button onClick={() => select(step.ids)}>Select them</Button>
        <Button onClick={() => keepOnly(step, () => false)}>Reset all</Button>
      </div>
    </>
  )
}
