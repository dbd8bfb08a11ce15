import type { ReactNode } from 'react'
import { MIN_UV_SPAN } from '../../../design/cuts/schema'
import { type Facing, towardsUv } from '../../../design/cuts/uvAxes'
import { directionOf } from '../../../engine/vector'
import { Note } from '../../kit/Feedback'
import { type Option, SelectField } from '../../kit/Field'
import { NumberField } from '../../kit/NumberField'
import { useJob } from '../../kit/useJob'
import { ViewFrame } from '../../kit/ViewFrame'
import { ChartView } from '../ChartView'
import './cuts.css'
import { NullToggle } from './CutTools'
import { useNullPlacing } from './placeNull'
import { ScaleFields } from './ScaleFields'
import { editCuts, useCuts } from './settings'

const FACINGS: Option<Facing | 'auto'>[] = [
  { value: 'auto', label: 'The beam’s side' },
  ...(['+z', '-z', '+x', '-x', '+y', '-y'] as const).map((value) => ({ value, label: value.replace('-', '−') })),
]

export default function UvView(): ReactNode {
  const cuts = useCuts()
  const job = useJob('uvMap', cuts)
  const placing = useNullPlacing(({ x, y }) => {
    const towards = job.result && towardsUv(job.result.chart.facing, x, y)
    return towards && directionOf(towards)
  })
  const controls = (
    <>
      <ScaleFields />
      <SelectField
        label="Facing"
        layout="stacked"
        value={cuts.uv.facing ?? 'auto'}
        options={FACINGS}
        onChange={(facing) => editCuts(({ uv }) => (uv.facing = facing === 'auto' ? null : facing))}
      />
      <NumberField
        label="Half width"
        hint="How far the map reaches in u and v. Below 1, it closes in on the beam."
        layout="stacked"
        positive
        min={MIN_UV_SPAN}
        max={1}
        value={cuts.uv.span}
        onChange={(span) => editCuts(({ uv }) => (uv.span = span))}
      />
      <NullToggle />
    </>
  )
  return (
    <ViewFrame controls={controls} job={job}>
      {job.result && (
        <div className="cuts-view">
          <ChartView chart={job.result.chart} {...placing} />
          {job.result.coarse && (
            <Note>The lobes are narrower than the map’s cells. Reduce the half width to see them.</Note>
          )}
        </div>
      )}
    </ViewFrame>
  )
}
