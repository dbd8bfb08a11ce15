import type { ReactNode } from 'react'
import { isLevel, ORTHOGONAL, QUANTITY_LABELS, polarisationOf, quantityOf } from '../../../design/cuts/quantities'
import { ANGLE_RANGE_DEG, type Cuts, type Quantity, RANGE_DB } from '../../../design/cuts/schema'
import { useDesign } from '../../../store/design'
import { CheckField, type Labelled, type Option, Segmented, SelectField } from '../../kit/Field'
import { AngleField, NumberField } from '../../kit/NumberField'
import { setCuts, useCuts } from './settings'

const QUANTITIES = (Object.keys(QUANTITY_LABELS) as Quantity[]).map((value) => ({
  value,
  label: QUANTITY_LABELS[value],
}))
const PHASES: Option<Cuts['phaseOf']>[] = [
  { value: 'strongest', label: 'The strongest' },
  ...QUANTITIES.flatMap(({ value, label }) => (isLevel(value) && value !== 'total' ? [{ value, label }] : [])),
]
const NORMALISATIONS: Option<Cuts['normalise']>[] = [
  { value: 'dbi', label: 'Directivity, dBi' },
  { value: 'first', label: 'Relative to the first' },
  { value: 'each', label: 'Each to its own peak' },
]

interface QuantityProps extends Pick<Labelled, 'layout'> {
  /** Leaves out the axial ratio and the phase. */
  levelsOnly?: boolean
}

export function QuantityField({ layout, levelsOnly }: QuantityProps): ReactNode {
  const sound = useDesign((design) => design.settings.sound)
  const value = useDesign(levelsOnly ? polarisationOf : quantityOf)
  const options = QUANTITIES.filter((option) =>
    sound ? option.value === 'total' : !levelsOnly || isLevel(option.value),
  )
  return (
    <SelectField
      label="Polarisation"
      {...{ layout, value, options }}
      disabled={sound}
      onChange={(quantity) => setCuts({ quantity })}
    />
  )
}

/** What is plotted and on what scale. The cuts, the u-v map and the studies of a cut share these. */
export function ScaleFields({ levelsOnly }: Pick<QuantityProps, 'levelsOnly'>): ReactNode {
  const { phaseOf, coAngleDeg, normalise, rangeDb } = useCuts()
  const quantity = useDesign(levelsOnly ? polarisationOf : quantityOf)
  const shown = quantity === 'phase' ? phaseOf : quantity
  const layout = 'stacked'
  return (
    <>
      <QuantityField layout={layout} levelsOnly={levelsOnly} />
      {quantity === 'phase' && (
        <SelectField
          label="Phase of"
          layout={layout}
          value={phaseOf}
          options={PHASES}
          onChange={(value) => setCuts({ phaseOf: value })}
        />
      )}
      {(shown === 'co' || shown === 'cross') && (
        <AngleField
          label="Co-polar axis"
          hint="The angle from x of the reference polarisation in Ludwig's third definition. Empty follows the beam's."
          layout={layout}
          placeholder="auto"
          {...ANGLE_RANGE_DEG}
          value={coAngleDeg}
          onChange={(value) => setCuts({ coAngleDeg: value })}
          onClear={() => setCuts({ coAngleDeg: null })}
        />
      )}
      {isLevel(quantity) && (
        <SelectField
          label="Normalise"
          layout={layout}
          value={normalise}
          options={NORMALISATIONS}
          onChange={(value) => setCuts({ normalise: value })}
        />
      )}
      {quantity !== 'phase' && (
        <NumberField
          label="dB range"
          layout={layout}
          unit="dB"
          step={5}
          {...RANGE_DB}
          value={rangeDb}
          onChange={(value) => setCuts({ rangeDb: value })}
        />
      )}
    </>
  )
}

export function OrthogonalField(): ReactNode {
  const { withOrthogonal } = useCuts()
  const other = ORTHOGONAL[useDesign(quantityOf)]
  return (
    other && (
      <CheckField
        label={`${QUANTITY_LABELS[other]} too`}
        checked={withOrthogonal}
        onChange={(checked) => setCuts({ withOrthogonal: checked })}
      />
    )
  )
}

export type ChartKind = 'cartesian' | 'polar'

const CHART_KINDS: Option<ChartKind>[] = [
  { value: 'cartesian', label: 'Cartesian' },
  { value: 'polar', label: 'Polar' },
]

export function ChartKindField(choice: { value: ChartKind; onChange(kind: ChartKind): void }): ReactNode {
  return <Segmented label="Chart" layout="stacked" options={CHART_KINDS} {...choice} />
}
