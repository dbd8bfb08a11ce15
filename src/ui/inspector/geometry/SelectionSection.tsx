import { X } from 'lucide-react'
import { lazy, type ReactNode } from 'react'
import { counted } from '../../../design/wording'
import { select } from '../../../store/selection'
import { IconButton } from '../../kit/Button'
import { Guard } from '../../kit/Guard'
import { Section } from '../../kit/Section'
import { useSelectedIndices } from './selected'

const SelectionFields = lazy(() => import('./SelectionFields'))

export function SelectionSection(): ReactNode {
  const indices = useSelectedIndices()
  if (indices.length === 0) return null
  const which = indices.length === 1 ? `Element ${indices[0] + 1}` : counted(indices.length, 'element')
  const actions = (
    <>
      <span className="soft">{which}</span>
      <IconButton icon={X} label="Clear the selection" onClick={() => select([])} />
    </>
  )
  return (
    <div className="selection">
      <Section title="Selection" summary={which} actions={actions}>
        <Guard name="The selection">
          <SelectionFields indices={indices} />
        </Guard>
      </Section>
    </div>
  )
}
