import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { countFault } from '../../../design/geometry/count'
import { indicesOfIds } from '../../../design/geometry/ids'
import { LAYOUT_KINDS, OPERATION_KINDS, STEP_LABELS, type Step, type Target } from '../../../design/geometry/schema'
import { addStep, clearanceAlongX, moveStep, newLayout, newOperation } from '../../../design/geometry/steps'
import { designWavelength } from '../../../design/settings'
import { counted } from '../../../design/wording'
import { currentDesign, edit, useDesign, useDesignStore } from '../../../store/design'
import { notify } from '../../../store/messages'
import { useResults } from '../../../store/results'
import { Button } from '../../kit/Button'
import { Menu, type MenuItem } from '../../kit/Menu'
import { Section } from '../../kit/Section'
import { selectedIds } from './selected'
import { StepItem } from './StepItem'
import { useReorder } from './useReorder'
import './geometry.css'

function menuItems(onAdded: (step: Step) => void): MenuItem[] {
  const { settings, geometry } = currentDesign()
  const wavelength = designWavelength(settings)
  const { layout } = useResults.getState()
  const ids = selectedIds()
  // One element is often still selected from a drag, and is seldom what a step is meant for.
  const chosen = ids.length > 1
  const target: Target = chosen ? { kind: 'ids', ids } : { kind: 'all' }
  const group = chosen ? `Change the ${counted(ids.length, 'selected element')}` : 'Change the elements'
  const clearance = (): number =>
    layout ? clearanceAlongX(layout.array, chosen ? indicesOfIds(layout.ids, ids) : undefined, wavelength) : 0

  function add(step: Step): void {
    const fault = countFault([...geometry.steps, step])
    if (fault) return notify('error', fault)
    edit((design) => addStep(design.geometry, step))
    onAdded(step)
  }

  return [
    ...LAYOUT_KINDS.map((kind) => ({
      group: 'Add elements',
      label: STEP_LABELS[kind],
      run: () => add(newLayout(kind, wavelength)),
    })),
    ...OPERATION_KINDS.map((kind) => ({
      group,
      label: STEP_LABELS[kind],
      run: () => add(newOperation(kind, target, clearance())),
    })),
  ]
}

export function GeometrySection(): ReactNode {
  const steps = useDesign(({ geometry }) => geometry.steps)
  const opening = useDesignStore((state) => state.opening)
  // One step is open at a time: the first, until the user picks another or none.
  const [picked, setPicked] = useState<{ opening: number; id: string | null }>()
  const pick = (id: string | null): void => setPicked({ opening, id })
  const pickHolds = picked?.opening === opening && (picked.id === null || steps.some(({ id }) => id === picked.id))
  const openId = pickHolds ? picked.id : steps.at(0)?.id

  const { list, drag, start } = useReorder((from, to) => edit(({ geometry }) => moveStep(geometry, steps[from].id, to)))
  function dragRole(index: number): 'held' | 'before' | 'after' | undefined {
    if (index === drag?.from) return 'held'
    if (index === drag?.to) return drag.to < drag.from ? 'before' : 'after'
  }

  const addMenu = (
    <Menu
      side="right"
      items={() => menuItems(({ id }) => pick(id))}
      trigger={
        <Button look="quiet" icon={Plus}>
          Add step
        </Button>
      }
    />
  )
  return (
    <Section title="Geometry" summary={steps.map(({ kind }) => STEP_LABELS[kind]).join(', ')} actions={addMenu}>
      {steps.length === 0 && <p className="soft">There are no elements. Add a step, such as a grid.</p>}
      <ol className="steps" ref={list} aria-label="Steps">
        {steps.map((step, index) => (
          <StepItem
            key={step.id}
            {...{ step, index }}
            open={step.id === openId}
            dragRole={dragRole(index)}
            onToggle={() => pick(step.id === openId ? null : step.id)}
            onGrab={(event) => start(event, index)}
          />
        ))}
      </ol>
    </Section>
  )
}
