import { Popover } from 'radix-ui'
import type { ReactElement } from 'react'
import { METHOD } from '../../design/nearField/charts'
import { useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { openView } from '../../store/workspace'
import { Button } from '../kit/Button'
import { CheckField } from '../kit/Field'
import { Disclosure } from '../kit/Section'
import { NEAR_FIELD_VIEW } from './feature'
import { change, LevelFields, MorePlaneFields, PlaneFields, QuantityField } from './fields'
import { nearFieldPlane } from './places'

/** The 3D view's panel for the near field. */
export default function PlaneOptions(): ReactElement {
  const design = useDesign((whole) => whole)
  const layout = useResults((results) => results.layout)
  const { shown } = design.views.nearField
  const plane = shown && layout && nearFieldPlane(design, layout)
  return (
    <>
      <CheckField
        label="Show the near field on a plane"
        checked={shown}
        onChange={(value) => change({ shown: value })}
      />
      {plane && (
        <>
          <QuantityField />
          <PlaneFields plane={plane} />

          <Disclosure title="Size and sampling">
            <MorePlaneFields plane={plane} />
            <LevelFields />
          </Disclosure>
        </>
      )}
      <p className="soft">It is the {METHOD}, so it is rough within a wavelength or so of an element.</p>
      <Popover.Close asChild>
        <Button onClick={() => openView(NEAR_FIELD_VIEW)}>Map, line and export</Button>
      </Popover.Close>
    </>
  )
}
