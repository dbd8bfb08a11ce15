import type { ReactNode } from 'react'
import { BAND_PERCENT, SWEEP_POINTS } from '../../design/studies/schema'
import { NumberField } from '../kit/NumberField'
import { useStudy, useStudyJob } from './settings'
import { SweepFrame } from './SweepFrame'

const END = {
  layout: 'stacked',
  unit: '%',
  step: 1,
  hint: 'Above the design frequency. Negative is below it.',
  ...BAND_PERCENT,
} as const

export default function BandwidthView(): ReactNode {
  const [band, change] = useStudy('bandwidth')
  const job = useStudyJob('bandwidthSweep', band)
  return (
    <SweepFrame name="bandwidth" job={job}>
      <NumberField
        label="Band from"
        {...END}
        value={band.fromPercent}
        onChange={(fromPercent) => change({ fromPercent })}
      />
      <NumberField label="Band to" {...END} value={band.toPercent} onChange={(toPercent) => change({ toPercent })} />
      <NumberField
        label="Points"
        layout="stacked"
        integer
        {...SWEEP_POINTS}
        value={band.points}
        onChange={(points) => change({ points })}
      />
    </SweepFrame>
  )
}
