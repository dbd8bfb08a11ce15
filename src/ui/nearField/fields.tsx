// The near field's inputs, which the 3D view's panel and the charts' page share.
import type { ReactElement } from 'react'
import { PLANE_AXES, type Plane } from '../../design/nearField/placement'
import {
  MAX_LENGTH_M,
  RANGE_DB,
  SAMPLES,
  type Line,
  type NearField,
  type Rectangle,
} from '../../design/nearField/schema'
import type { Vec3 } from '../../engine/vector'
import { edit, useDesign } from '../../store/design'
import { Button } from '../kit/Button'
import { FieldRow, Segmented, type Labelled } from '../kit/Field'
import { LengthField, NumberField } from '../kit/NumberField'

const AXIS_NAMES = ['x', 'y', 'z']
const ORIENTATIONS = (['xz', 'yz', 'xy'] as const).map((value) => ({ value, label: [...value].join('–') }))
const QUANTITIES = [
  { value: 'amplitude', label: 'Amplitude' },
  { value: 'phase', label: 'Phase' },
] as const
const COMPONENTS = (['total', 'x', 'y', 'z'] as const).map((value) => ({
  value,
  label: value === 'total' ? 'Total' : value,
}))
const COORDINATE = { min: -MAX_LENGTH_M, max: MAX_LENGTH_M }
const SIDE = { min: 1 / MAX_LENGTH_M, max: MAX_LENGTH_M }

export const change = (part: Partial<NearField>): void => edit((draft) => Object.assign(draft.views.nearField, part))

function changeRectangle({ orientation, centreM, widthM, heightM }: Plane, part: Partial<Rectangle>): void {
  change({ orientation, rectangle: { centreM, widthM, heightM, ...part } })
}

const withCoordinate = (point: Vec3, axis: number, value: number): Vec3 => point.with(axis, value) as Vec3

function PointFields({
  name,
  point,
  onChange,
}: {
  name: string
  point: Vec3
  onChange(point: Vec3): void
}): ReactElement {
  return (
    <FieldRow>
      {AXIS_NAMES.map((letter, axis) => (
        <LengthField
          key={letter}
          label={`${name} ${letter}`}
          layout="stacked"
          value={point[axis]}
          {...COORDINATE}
          onChange={(value) => onChange(withCoordinate(point, axis, value))}
        />
      ))}
    </FieldRow>
  )
}

type Laid = Pick<Labelled, 'layout'>

export function QuantityField({ layout }: Laid): ReactElement {
  const quantity = useDesign((design) => design.views.nearField.quantity)
  return (
    <Segmented
      label="Show"
      layout={layout}
      value={quantity}
      options={QUANTITIES}
      onChange={(value) => change({ quantity: value })}
    />
  )
}

export function LevelFields(): ReactElement {
  const { component, rangeDb } = useDesign((design) => design.views.nearField)
  const sound = useDesign((design) => design.settings.sound)
  return (
    <>
      {!sound && (
        <Segmented
          label="Component"
          value={component}
          options={COMPONENTS}
          onChange={(value) => change({ component: value })}
        />
      )}
      <NumberField
        label="Level range"
        unit="dB"
        value={rangeDb}
        {...RANGE_DB}
        onChange={(value) => change({ rangeDb: value })}
      />
    </>
  )
}

/** Which plane it is, and where it lies along its normal. */
export function PlaneFields({ plane, layout }: { plane: Plane } & Laid): ReactElement {
  const { normal } = PLANE_AXES[plane.orientation]
  return (
    <>
      <Segmented
        label="Plane"
        layout={layout}
        value={plane.orientation}
        options={ORIENTATIONS}
        onChange={(orientation) => change({ orientation, rectangle: null })}
      />
      <LengthField
        label={`Plane at ${AXIS_NAMES[normal]}`}
        layout={layout}
        value={plane.centreM[normal]}
        {...COORDINATE}
        onChange={(value) => changeRectangle(plane, { centreM: withCoordinate(plane.centreM, normal, value) })}
      />
    </>
  )
}

export function MorePlaneFields({ plane }: { plane: Plane }): ReactElement {
  const { samples, rectangle, orientation } = useDesign((design) => design.views.nearField)
  return (
    <>
      <PointFields name="Centre" point={plane.centreM} onChange={(centreM) => changeRectangle(plane, { centreM })} />
      <FieldRow>
        <LengthField
          label="Plane width"
          layout="stacked"
          value={plane.widthM}
          {...SIDE}
          onChange={(widthM) => changeRectangle(plane, { widthM })}
        />
        <LengthField
          label="Plane height"
          layout="stacked"
          value={plane.heightM}
          {...SIDE}
          onChange={(heightM) => changeRectangle(plane, { heightM })}
        />
      </FieldRow>
      <Button disabled={!rectangle && !orientation} onClick={() => change({ rectangle: null, orientation: null })}>
        Let the plane follow the beam
      </Button>
      <NumberField
        label="Samples a side"
        placeholder="automatic"
        integer
        value={samples}
        {...SAMPLES}
        onChange={(value) => change({ samples: value })}
        onClear={() => change({ samples: null })}
      />
    </>
  )
}

export function LineFields({ line }: { line: Line }): ReactElement {
  const placed = useDesign((design) => design.views.nearField.line !== null)
  return (
    <>
      <PointFields name="From" point={line.fromM} onChange={(fromM) => change({ line: { ...line, fromM } })} />
      <PointFields name="To" point={line.toM} onChange={(toM) => change({ line: { ...line, toM } })} />
      <Button disabled={!placed} onClick={() => change({ line: null })}>
        Let the line follow the beam
      </Button>
    </>
  )
}
