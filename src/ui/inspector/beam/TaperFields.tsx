import type { ReactNode } from 'react'
import { TAPER_LABELS } from '../../../design/beam/labels'
import { LIMITS } from '../../../design/beam/schema'
import { hasSidelobeLevel } from '../../../design/beam/summary'
import { FieldRow, SelectField } from '../../kit/Field'
import { NumberField } from '../../kit/NumberField'
import { optionsOf, usePart } from './binding'
import { SidelobeField } from './SidelobeField'

const TYPES = optionsOf(TAPER_LABELS)
const DIRECTIONS = optionsOf({ xy: 'x and y', x: 'x', y: 'y', radius: 'Radius', z: 'z', xz: 'x and z', yz: 'y and z' })

export function TaperFields(): ReactNode {
  const [taper, bind] = usePart((design) => design.beam.taper)
  const { type } = taper
  const adjustable = hasSidelobeLevel(taper) || type === 'kaiser'
  return (
    <>
      <SelectField label="Taper" options={TYPES} {...bind('type')} />
      {type !== 'uniform' && !adjustable && <SelectField label="Along" options={DIRECTIONS} {...bind('along')} />}
      {adjustable && (
        <FieldRow>
          <SelectField label="Along" layout="stacked" options={DIRECTIONS} {...bind('along')} />
          {hasSidelobeLevel(taper) && (
            <SidelobeField label="Sidelobes" layout="stacked" {...LIMITS.sidelobeDb} {...bind('sidelobeDb')} />
          )}
          {type === 'taylor' && (
            <NumberField
              label="n-bar"
              hint="One more than the number of nearly equal sidelobes on each side"
              layout="stacked"
              integer
              {...LIMITS.nbar}
              {...bind('nbar')}
            />
          )}
          {type === 'kaiser' && (
            <NumberField
              label="β"
              hint="0 is uniform; more lowers the sidelobes"
              layout="stacked"
              {...LIMITS.beta}
              {...bind('beta')}
            />
          )}
        </FieldRow>
      )}
    </>
  )
}
