import type { ReactNode } from 'react'
import { group, ungroup } from '../../../design/beam/edits'
import { LIMITS, type Hardware } from '../../../design/beam/schema'
import { counted } from '../../../design/wording'
import { edit } from '../../../store/design'
import { useResults } from '../../../store/results'
import { FieldRow, SelectField } from '../../kit/Field'
import { NumberField } from '../../kit/NumberField'
import { optionsOf, usePart } from './binding'
import { SelectionButtons } from './SelectionButtons'

const GROUPINGS = optionsOf({ none: 'None', tiles: 'Tiles', selection: 'From selections' })
const LEVELS = optionsOf({ element: 'Elements', subarray: 'Subarrays', both: 'Both levels' })

/** The 3D view colours the elements by subarray for as long as there are any. */
function chooseGrouping(grouping: Hardware['subarrays']['grouping']): void {
  edit(({ hardware, views: { scene } }) => {
    hardware.subarrays.grouping = grouping
    if (grouping !== 'none') scene.elementColour = 'subarray'
    else if (scene.elementColour === 'subarray') scene.elementColour = 'amplitude'
  })
}

export function SubarrayFields(): ReactNode {
  const [{ grouping }, bind] = usePart((design) => design.hardware.subarrays)
  const count = useResults((results) => results.layout?.beam.subarrays ?? 0)
  const channels = useResults((results) => results.layout?.beam.channels ?? 0)
  return (
    <>
      <SelectField label="Subarrays" options={GROUPINGS} value={grouping} onChange={chooseGrouping} />
      {grouping === 'tiles' && (
        <FieldRow>
          <NumberField label="Tile columns" hint="In elements" integer {...LIMITS.tile} {...bind('columns')} />
          <NumberField label="Tile rows" hint="In elements" integer {...LIMITS.tile} {...bind('rows')} />
        </FieldRow>
      )}
      {grouping === 'selection' && (
        <SelectionButtons
          actions={{
            'Group selected': (ids) => edit(({ hardware }) => group(hardware, ids)),
            Ungroup: (ids) => edit(({ hardware }) => ungroup(hardware, ids)),
          }}
        />
      )}
      {grouping !== 'none' && (
        <>
          <FieldRow>
            <SelectField
              label="Weight at"
              hint="Where the taper, nulls and masks are set"
              options={LEVELS}
              {...bind('weightAt')}
            />
            <SelectField label="Steer at" options={LEVELS} {...bind('steerAt')} />
          </FieldRow>
          <p className="small-print">
            {counted(count, 'subarray')}, {counted(channels, 'weight')} to set
          </p>
        </>
      )}
    </>
  )
}
