import { useMemo, type ReactNode } from 'react'
import { setElementDesigns } from '../../../design/geometry/edits'
import { idsAt } from '../../../design/geometry/ids'
import {
  columnOf,
  readProperty,
  resetProperties,
  setProperties,
  type Property,
} from '../../../design/geometry/properties'
import type { ElementArray } from '../../../engine/array'
import { FLOOR_DB } from '../../../engine/units'
import { edit, useDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { Button } from '../../kit/Button'
import { FieldRow, SelectField } from '../../kit/Field'
import { NumberField } from '../../kit/NumberField'
import { showQuantity } from '../../kit/quantity'
import { denoised, scaleOf, type PropertyScale } from './propertyUnits'

const MIXED = 'mixed'
const AXES = ['x', 'y', 'z'] as const

/** About as many as one of three fields in a row can show. */
const ROOM_CHARACTERS = 7

/** A value that was typed stays as it is. One that came from a drag is rounded as in the table. */
function fitted(value: number, scale: PropertyScale): number {
  const { units, decimals } = scale
  const clean = denoised(value, scale)
  if (showQuantity(clean, units).length <= ROOM_CHARACTERS) return clean
  return units.factor * Number((clean / units.factor).toFixed(decimals))
}

interface Chosen {
  array: ElementArray
  indices: Uint32Array
  ids: Float64Array
}

interface PropertyFieldProps extends Chosen {
  property: Property
  label: string
  hint?: string
  layout?: 'bare' | 'inline'
}

function PropertyField({ property, array, indices, ids, ...labelled }: PropertyFieldProps): ReactNode {
  const settings = useDesign((design) => design.settings)
  const scale = useMemo(() => scaleOf(property, settings), [property, settings])
  const column = useMemo(() => columnOf(array, property), [array, property])
  const common = useMemo(() => {
    const first = readProperty(column, property, indices[0])
    return indices.every((n) => Math.abs(readProperty(column, property, n) - first) < scale.resolution) ? first : null
  }, [column, property, indices, scale])
  const off = property === 'amplitudeDb' && common === FLOOR_DB
  return (
    <NumberField
      {...labelled}
      {...scale.bounds}
      unit={scale.units}
      step={property.endsWith('M') ? undefined : Math.sign(scale.units.factor)}
      value={common === null || off ? null : fitted(common, scale)}
      placeholder={off ? 'off' : MIXED}
      onChange={(value) => edit((design) => setProperties(design, ids, { [property]: ids.map(() => value) }))}
    />
  )
}

function DesignField({ array: { designIndex }, indices, ids }: Chosen): ReactNode {
  const designs = useDesign(({ elements }) => elements)
  const designIds = useResults(({ layout }) => layout?.designIds)
  const alike = useMemo(() => indices.every((n) => designIndex[n] === designIndex[indices[0]]), [designIndex, indices])
  if (designs.length < 2) return null
  const options = designs.map(({ id, name }) => ({ value: id, label: name }))
  return (
    <SelectField
      label="Element design"
      value={alike ? (designIds?.[designIndex[indices[0]]] ?? '') : ''}
      options={alike ? options : [{ value: '', label: MIXED, disabled: true }, ...options]}
      onChange={(designId) => edit(({ geometry }) => setElementDesigns(geometry, ids, () => designId))}
    />
  )
}

/** The numbers that the selected elements share. Typing one gives it to them all. */
export default function SelectionFields({ indices }: { indices: Uint32Array }): ReactNode {
  const array = useResults(({ layout }) => layout?.array)
  const allIds = useResults(({ layout }) => layout?.ids)
  const ids = useMemo(() => allIds && idsAt(allIds, indices), [allIds, indices])
  const lagging = useDesign(({ settings }) => settings.phaseSense === 'lag')
  if (!array || !ids) return null
  const chosen = { array, indices, ids }
  const switchOff = (): void => edit((design) => setProperties(design, ids, { amplitudeDb: ids.map(() => FLOOR_DB) }))
  // The key drops any text that was typed for another selection.
  return (
    <div className="stack" key={`${ids[0]} ${ids.length}`}>
      <FieldRow>
        {AXES.map((axis) => (
          <PropertyField key={axis} property={`${axis}M`} label={`Position ${axis}`} {...chosen} />
        ))}
      </FieldRow>
      <FieldRow>
        {AXES.map((axis) => (
          <PropertyField
            key={axis}
            property={`r${axis}Deg`}
            label={`Rotation ${axis}`}
            hint="Right-handed turns about the fixed axes: first x, then y, then z"
            {...chosen}
          />
        ))}
      </FieldRow>
      <FieldRow>
        <PropertyField property="amplitudeDb" label="Amplitude" hint="Takes the place of the taper" {...chosen} />
        <PropertyField
          property="phaseDeg"
          label={lagging ? 'Phase lag' : 'Phase'}
          hint="Takes the place of the steering"
          {...chosen}
        />
      </FieldRow>
      <DesignField {...chosen} />
      <div className="button-row">
        <Button title="Sets the amplitude to zero" onClick={switchOff}>
          Switch off
        </Button>
        <Button
          title="Takes back what was set by hand: position, rotation, design, amplitude and phase"
          onClick={() => edit((design) => resetProperties(design, ids))}
        >
          Reset edits
        </Button>
      </div>
    </div>
  )
}
