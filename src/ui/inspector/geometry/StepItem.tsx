import { ChevronRight, GripVertical, X } from 'lucide-react'
import { lazy, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react'
import { isLayout, LAYOUT_KINDS, STEP_LABELS, type LayoutStep, type Step } from '../../../design/geometry/schema'
import { changeLayout, moveStep } from '../../../design/geometry/steps'
import { edit } from '../../../store/design'
import { openDock } from '../../../store/workspace'
import { IconButton } from '../../kit/Button'
import { SelectField } from '../../kit/Field'
import { Guard } from '../../kit/Guard'
import { useLengthUnits } from '../../kit/NumberField'
import { LayoutForm } from './LayoutForm'
import { changeStep } from './stepFields'
import { stepSummary } from './stepSummary'

const HandEditList = lazy(() => import('./HandEditList'))
const OperationForm = lazy(() => import('./OperationForm'))

const LAYOUT_OPTIONS = LAYOUT_KINDS.map((value) => ({ value, label: STEP_LABELS[value] }))

function StepForm({ step }: { step: Step }): ReactNode {
  if (isLayout(step)) return <LayoutForm key={step.kind} step={step} />
  if (step.kind === 'handEdits') return <HandEditList step={step} />
  if (step.kind !== 'table') return <OperationForm step={step} />
  return (
    <p className="soft step-source">
      Elements listed one by one{step.source && `, from ${step.source}`}. Change them in{' '}
      <button type="button" className="link" onClick={() => openDock('table')}>
        the table
      </button>
      .
    </p>
  )
}

function LayoutChoice({ step, index }: { step: LayoutStep; index: number }): ReactNode {
  const { wavelength } = useLengthUnits()
  return (
    <SelectField
      label="Layout"
      layout="bare"
      value={step.kind}
      options={LAYOUT_OPTIONS}
      onChange={(kind) => edit(({ geometry }) => (geometry.steps[index] = changeLayout(step, kind, wavelength)))}
    />
  )
}

interface StepItemProps {
  step: Step
  index: number
  open: boolean
  /** Its part in a drag: the one held, or the one that it would land beside. */
  dragRole?: 'held' | 'before' | 'after'
  onToggle(): void
  onGrab(event: PointerEvent<HTMLElement>): void
}

export function StepItem({ step, index, open, dragRole, onToggle, onGrab }: StepItemProps): ReactNode {
  const summary = stepSummary(step, useLengthUnits())
  const name = `step ${index + 1}`
  const label = STEP_LABELS[step.kind]
  const choosing = open && isLayout(step)

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return
    event.preventDefault()
    edit(({ geometry }) => moveStep(geometry, step.id, index + (event.key === 'ArrowUp' ? -1 : 1)))
  }

  return (
    <li className="step" aria-label={`Step ${index + 1}: ${label}`} data-enabled={step.enabled} data-drag={dragRole}>
      <div className="step-head">
        <IconButton
          icon={GripVertical}
          className="step-grip"
          label={`Reorder ${name}: drag, or press the up and down keys`}
          onPointerDown={onGrab}
          onKeyDown={onKeyDown}
        />
        <button type="button" className="step-title" title={summary} aria-expanded={open} onClick={onToggle}>
          <ChevronRight size={13} aria-hidden />
          <span className="step-number" aria-hidden>
            {index + 1}
          </span>
          <span className={choosing ? 'unseen' : 'step-label'}>
            {step.kind === 'circularPairs' ? 'CP pairs' : label}
          </span>
          {!open && <span className="soft">{summary}</span>}
        </button>
        {choosing && <LayoutChoice step={step} index={index} />}
        <input
          type="checkbox"
          aria-label={`Use ${name}`}
          title={step.enabled ? 'Switch this step off' : 'Switch this step on'}
          checked={step.enabled}
          onChange={({ target }) => changeStep(step, { enabled: target.checked })}
        />
        <IconButton
          icon={X}
          label={`Remove ${name}`}
          onClick={() => edit(({ geometry }) => geometry.steps.splice(index, 1))}
        />
      </div>
      {open && (
        <div className="stack step-body">
          <Guard name="This step">
            <StepForm step={step} />
          </Guard>
        </div>
      )}
    </li>
  )
}
