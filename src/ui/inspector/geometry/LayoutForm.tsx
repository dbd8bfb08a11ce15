import { Dices } from 'lucide-react'
import type { ReactNode } from 'react'
import { MAX_SEED, type LayoutStep, type StepOf } from '../../../design/geometry/schema'
import { domePitch } from '../../../design/geometry/steps'
import { significant } from '../../../design/wording'
import { toRadians, TWO_PI } from '../../../engine/units'
import { useDesign } from '../../../store/design'
import { IconButton } from '../../kit/Button'
import { CheckField, FieldRow, Segmented, SelectField } from '../../kit/Field'
import { AngleField, LengthField, NumberField, useLengthUnits } from '../../kit/NumberField'
import { ANGLE, bind, changeStep, COUNT, DISTANCE, SIZE, SPACING, TURN } from './stepFields'

export const AXIS_OPTIONS = (['x', 'y', 'z'] as const).map((value) => ({ value, label: value }))

const LATTICE_OPTIONS = [
  { value: 'square', label: 'Square' },
  { value: 'triangular', label: 'Triangular' },
] as const

const PERCENT = { unit: { unit: '%', factor: 0.01 }, max: 1 }

function LatticeFields({ step }: { step: StepOf<'grid' | 'offsetRows' | 'thinned'> }): ReactNode {
  return (
    <>
      <div className="field-pair">
        <NumberField label="Columns" hint="Elements along x" {...bind(step, 'columns')} {...COUNT} />
        <NumberField label="Rows" hint="Elements along y" layout="inline" {...bind(step, 'rows')} {...COUNT} />
      </div>
      <LengthField label="Spacing x" {...bind(step, 'spacingXM')} {...SPACING} />
      <LengthField label="Spacing y" {...bind(step, 'spacingYM')} {...SPACING} />
    </>
  )
}

function ThinningFields({ step }: { step: StepOf<'thinned'> }): ReactNode {
  return (
    <>
      <NumberField
        label="Fill"
        hint="The share of the grid's sites that hold an element"
        {...bind(step, 'fill')}
        {...PERCENT}
        positive
        slider={{ min: 0.01, max: 1, step: 0.01 }}
      />
      <NumberField
        label="Density taper"
        hint="Crowds the elements towards the centre, which lowers the near sidelobes"
        {...bind(step, 'densityTaper')}
        {...PERCENT}
        min={0}
        slider={{ min: 0, max: 1, step: 0.01 }}
      />
      <div className="field-with-button">
        <NumberField label="Seed" {...bind(step, 'seed')} integer min={0} max={MAX_SEED} />
        <IconButton
          icon={Dices}
          label="Try the next seed"
          onClick={() => changeStep(step, { seed: (step.seed + 1) % MAX_SEED })}
        />
      </div>
    </>
  )
}

function RingFields({ step }: { step: StepOf<'rings' | 'cylinder'> }): ReactNode {
  const spacing = bind(step, 'spacingM')
  const angleApart = step.kind === 'rings' ? TWO_PI / step.firstCount : toRadians(step.arcDeg) / step.perRing
  const spacingAt = (radius: number): number => Math.min(SIZE.max, radius * angleApart)
  return (
    <>
      <div className="field-pair">
        {step.kind === 'rings' ? (
          <NumberField label="In first ring" {...bind(step, 'firstCount')} {...COUNT} />
        ) : (
          <NumberField label="In each ring" {...bind(step, 'perRing')} {...COUNT} />
        )}
        <NumberField label="Rings" layout="inline" {...bind(step, 'rings')} {...COUNT} />
      </div>
      <LengthField label="Spacing" hint="Along a ring" {...spacing} {...SPACING} />
      <LengthField
        label={step.kind === 'rings' ? 'First radius' : 'Radius'}
        hint="Another way to give the spacing"
        {...SIZE}
        value={step.spacingM / angleApart}
        check={(radius) => spacing.check?.(spacingAt(radius))}
        onChange={(radius) => spacing.onChange(spacingAt(radius))}
      />
      <LengthField label="Ring spacing" {...bind(step, 'ringSpacingM')} {...SPACING} />
      {step.kind === 'rings' ? (
        <CheckField
          label="Elements turn with the ring"
          checked={step.turnWithRing}
          onChange={(turnWithRing) => changeStep(step, { turnWithRing })}
        />
      ) : (
        <AngleField
          label="Arc"
          hint="How far round the rings go. Less than 360° gives a curved panel that faces +x."
          {...bind(step, 'arcDeg')}
          positive
          max={360}
          slider={{ min: 5, max: 360, step: 5 }}
        />
      )}
    </>
  )
}

function DomeFields({ step }: { step: StepOf<'dome'> }): ReactNode {
  const { unit, factor } = useLengthUnits()
  return (
    <>
      <NumberField label="Count" {...bind(step, 'count')} {...COUNT} />
      <LengthField label="Radius" {...bind(step, 'radiusM')} {...SIZE} slider={{ min: 0.2, max: 10, step: 0.05 }} />
      <AngleField
        label="Rim at θ"
        hint="90° is a hemisphere and 180° a whole sphere"
        {...bind(step, 'rimAngleDeg')}
        positive
        max={180}
        slider={{ min: 5, max: 180, step: 1 }}
      />
      <p className="soft">
        The elements are about {significant(domePitch(step) / factor, 3)} {unit} apart.
      </p>
    </>
  )
}

function ShapeFields({ step }: { step: LayoutStep }): ReactNode {
  switch (step.kind) {
    case 'line':
      return (
        <>
          <NumberField label="Count" {...bind(step, 'count')} {...COUNT} />
          <LengthField label="Spacing" {...bind(step, 'spacingM')} {...SPACING} />
          <Segmented
            label="Along"
            value={step.axis}
            options={AXIS_OPTIONS}
            onChange={(axis) => changeStep(step, { axis })}
          />
        </>
      )
    case 'grid':
      return <LatticeFields step={step} />
    case 'offsetRows': {
      const offset = { ...DISTANCE, slider: { min: -1, max: 1, step: 0.01 } }
      return (
        <>
          <LatticeFields step={step} />
          <LengthField label="Offset x" hint="Of every second row" {...bind(step, 'offsetXM')} {...offset} />
          <LengthField label="Offset y" hint="Of every second column" {...bind(step, 'offsetYM')} {...offset} />
        </>
      )
    }
    case 'thinned':
      return (
        <>
          <LatticeFields step={step} />
          <ThinningFields step={step} />
        </>
      )
    case 'rings':
    case 'cylinder':
      return <RingFields step={step} />
    case 'hexagonal':
      return (
        <>
          <NumberField label="Rings" hint="Round the centre element" {...bind(step, 'rings')} {...COUNT} />
          <LengthField label="Spacing" {...bind(step, 'spacingM')} {...SPACING} />
        </>
      )
    case 'disc':
      return (
        <>
          <LengthField
            label="Diameter"
            {...bind(step, 'diameterM')}
            {...SIZE}
            slider={{ min: 1, max: 20, step: 0.1 }}
          />
          <LengthField label="Spacing" {...bind(step, 'spacingM')} {...SPACING} />
          <Segmented
            label="Lattice"
            value={step.lattice}
            options={LATTICE_OPTIONS}
            onChange={(lattice) => changeStep(step, { lattice })}
          />
        </>
      )
    case 'spiral':
      return (
        <>
          <NumberField label="Count" {...bind(step, 'count')} {...COUNT} />
          <LengthField
            label="Spacing"
            hint="Each element has the square of this to itself"
            {...bind(step, 'spacingM')}
            {...SPACING}
          />
        </>
      )
    case 'dome':
      return <DomeFields step={step} />
    case 'single':
      return (
        <>
          <FieldRow>
            {AXIS_OPTIONS.map(({ value }) => (
              <LengthField key={value} label={`At ${value}`} {...bind(step, `${value}M`)} {...DISTANCE} />
            ))}
          </FieldRow>
          <FieldRow>
            {AXIS_OPTIONS.map(({ value }) => (
              <AngleField key={value} label={`About ${value}`} {...bind(step, `r${value}Deg`)} {...ANGLE} />
            ))}
          </FieldRow>
        </>
      )
  }
}

export function LayoutForm({ step }: { step: LayoutStep }): ReactNode {
  const designs = useDesign(({ elements }) => elements)
  return (
    <>
      <ShapeFields step={step} />
      {step.kind !== 'single' && (
        <AngleField
          label="Element turn"
          hint="Turns each element, and so its E-plane, about its own boresight"
          {...bind(step, 'elementAngleDeg')}
          {...TURN}
        />
      )}
      {designs.length > 1 && (
        <SelectField
          label="Made of"
          value={(designs.find(({ id }) => id === step.designId) ?? designs[0]).id}
          options={designs.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(designId) => changeStep(step, { designId })}
        />
      )}
    </>
  )
}
