import type { ReactNode } from 'react'
import { countFault, totalCount } from '../../../design/geometry/count'
import { isLayout, STEP_LABELS, type OperationStep, type Step, type Target } from '../../../design/geometry/schema'
import { counted } from '../../../design/wording'
import { useDesign } from '../../../store/design'
import { select, useSelection } from '../../../store/selection'
import { Button } from '../../kit/Button'
import { SelectField } from '../../kit/Field'
import { NumberField } from '../../kit/NumberField'
import { selectedIds } from './selected'
import { changeStep, COUNT } from './stepFields'

type TargetedStep = Extract<OperationStep, { target: Target }>

const MADE_BY = 'madeBy:'

const addsElements = (step: Step): boolean =>
  isLayout(step) || step.kind === 'table' || step.kind === 'circularPairs' || 'copies' in step

function targetFor(choice: string, above: Step[]): Target {
  if (choice === 'all') return { kind: 'all' }
  if (choice === 'ids') return { kind: 'ids', ids: selectedIds() }
  if (choice === 'range') return { kind: 'range', first: 1, last: countFault(above) ? 1 : totalCount(above) || 1 }
  return { kind: 'madeBy', stepId: choice.slice(MADE_BY.length) }
}

/** Which elements a step acts on. */
export function TargetFields({ step }: { step: TargetedStep }): ReactNode {
  const { target } = step
  const steps = useDesign(({ geometry }) => geometry.steps)
  const above = steps.slice(0, steps.indexOf(step))
  const anySelected = useSelection(({ ids }) => ids.size > 0)
  const retarget = (next: Target): void => changeStep(step, { target: next })
  const value = target.kind === 'madeBy' ? MADE_BY + target.stepId : target.kind
  const options = [
    { value: 'all', label: 'All elements' },
    { value: 'range', label: 'A range of numbers' },
    target.kind === 'ids'
      ? { value: 'ids', label: counted(target.ids.length, 'chosen element') }
      : { value: 'ids', label: 'The selection', disabled: !anySelected },
    ...above.flatMap((other, n) =>
      addsElements(other) ? [{ value: MADE_BY + other.id, label: `Step ${n + 1}: ${STEP_LABELS[other.kind]}` }] : [],
    ),
  ]
  if (!options.some((option) => option.value === value)) options.push({ value, label: 'Nothing: its step has gone' })

  return (
    <>
      <SelectField
        label="Applies to"
        {...{ value, options }}
        onChange={(choice) => retarget(targetFor(choice, above))}
      />
      {target.kind === 'range' && (
        <div className="field-pair">
          <NumberField
            label="First"
            hint="Numbered from 1, as the steps above leave them"
            {...COUNT}
            value={target.first}
            onChange={(first) => retarget({ ...target, first, last: Math.max(first, target.last) })}
          />
          <NumberField
            label="Last"
            layout="inline"
            {...COUNT}
            min={target.first}
            value={target.last}
            onChange={(last) => retarget({ ...target, last })}
          />
        </div>
      )}
      {target.kind === 'ids' && step.kind !== 'remove' && (
        <div className="button-row">
          <Button onClick={() => select(target.ids)}>Select them</Button>
          <Button disabled={!anySelected} onClick={() => retarget(targetFor('ids', above))}>
            Use the selection
          </Button>
        </div>
      )}
    </>
  )
}
