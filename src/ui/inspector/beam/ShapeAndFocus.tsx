import type { ReactNode } from 'react'
import { LIMITS, MAX_FOCUS_M } from '../../../design/beam/schema'
import { edit, useDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { Note } from '../../kit/Feedback'
import { AngleField, LengthField } from '../../kit/NumberField'
import { optional } from './binding'
import { ShapeFields } from './ShapeFields'

export default function ShapeAndFocus(): ReactNode {
  const steering = useDesign((design) => design.beam.steering)
  const problems = useResults((results) => results.layout?.beam.problems)
  // Neither means anything without steering, so giving one turns it on.
  const bind = (key: 'focusM' | 'sectorDeg'): ReturnType<typeof optional> =>
    optional({
      value: steering[key],
      onChange: (value) =>
        edit(({ beam }) =>
          Object.assign(beam.steering, { [key]: value, enabled: beam.steering.enabled || value !== null }),
        ),
    })
  return (
    <>
      <ShapeFields />
      {problems?.map((problem) => (
        <Note key={problem} level="warning">
          {problem}
        </Note>
      ))}
      <LengthField
        label="Focus at"
        hint="The distance from the origin, along the beam"
        placeholder="infinity"
        positive
        max={MAX_FOCUS_M}
        {...bind('focusM')}
      />
      <AngleField
        label="Active sector"
        hint="On a curved array, elements that face further than this from the beam are switched off"
        placeholder="all elements"
        {...LIMITS.sectorDeg}
        {...bind('sectorDeg')}
      />
    </>
  )
}
