import type { ReactNode } from 'react'
import { MAX_COPIES, MAX_PAIR_LEVEL_DB, type OperationStep, type StepOf } from '../../../design/geometry/schema'
import { phaseSign } from '../../../design/settings'
import { useDesign } from '../../../store/design'
import { FieldRow, Segmented, SelectField } from '../../kit/Field'
import { AngleField, LengthField, NumberField } from '../../kit/NumberField'
import { AXIS_OPTIONS } from './LayoutForm'
import { ANGLE, bind, changeStep, COUNT, DISTANCE, TURN } from './stepFields'
import { pairHand } from './stepSummary'
import { TargetFields } from './TargetFields'
import { phaseUnits } from './propertyUnits'

const PIVOT_OPTIONS = [
  { value: 'origin', label: 'The origin' },
  { value: 'centre', label: 'Their centre' },
  { value: 'each', label: 'Each element' },
] as const

const HAND_OPTIONS = [
  { value: 'RHCP', label: 'RHCP' },
  { value: 'LHCP', label: 'LHCP' },
]

function TurnFields({ step }: { step: StepOf<'rotate' | 'rotateCopy'> }): ReactNode {
  return (
    <>
      <Segmented
        label="Axis"
        value={step.axis}
        options={AXIS_OPTIONS}
        onChange={(axis) => changeStep(step, { axis })}
      />
      <SelectField
        label="Through"
        value={step.about}
        options={PIVOT_OPTIONS}
        onChange={(about) => changeStep(step, { about })}
      />
      <AngleField
        label="Angle"
        hint="Right-handed: anticlockwise when the axis points at you"
        {...bind(step, 'angleDeg')}
        {...TURN}
      />
    </>
  )
}

function PairFields({ step }: { step: StepOf<'circularPairs'> }): ReactNode {
  const sign = useDesign(({ settings }) => phaseSign(settings))
  return (
    <>
      <Segmented
        label="Hand"
        value={pairHand(step) ?? ''}
        options={HAND_OPTIONS}
        onChange={(hand) => changeStep(step, { angleDeg: 90, phaseDeg: hand === 'RHCP' ? -90 : 90 })}
      />
      <FieldRow>
        <AngleField label="Partner turn" hint="About the element's boresight" {...bind(step, 'angleDeg')} {...ANGLE} />
        <NumberField
          label="Partner phase"
          {...bind(step, 'phaseDeg')}
          unit={phaseUnits(sign)}
          check={(value) => (Math.abs(value) > ANGLE.max ? 'That number is too large.' : undefined)}
        />
        <NumberField
          label="Partner level"
          {...bind(step, 'levelDb')}
          unit="dB"
          min={-MAX_PAIR_LEVEL_DB}
          max={MAX_PAIR_LEVEL_DB}
        />
      </FieldRow>
    </>
  )
}

export default function OperationForm({ step }: { step: OperationStep }): ReactNode {
  if (step.kind === 'centre') return <p className="soft">Moves the elements' mean position to the origin.</p>
  return (
    <>
      <TargetFields step={step} />
      {'xM' in step && (
        <FieldRow>
          {AXIS_OPTIONS.map(({ value }) => (
            <LengthField key={value} label={`Along ${value}`} {...bind(step, `${value}M`)} {...DISTANCE} />
          ))}
        </FieldRow>
      )}
      {'axis' in step && <TurnFields step={step} />}
      {'copies' in step && (
        <NumberField
          label="Copies"
          hint="Each goes as far again as the one before"
          {...bind(step, 'copies')}
          {...COUNT}
          max={MAX_COPIES}
        />
      )}
      {step.kind === 'circularPairs' && <PairFields step={step} />}
    </>
  )
}
