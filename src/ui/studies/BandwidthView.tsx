import type { ReactNode } from 'react'
import { BAND_PERCENT, SWEEP_POINTS } from '../../design/studies/schema'
import { edit, useDesign } from '../../store/design'
import { Segmented } from '../kit/Field'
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

const SHIFTERS = [
  { value: 'phase', label: 'Phase' },
  { value: 'delay', label: 'Delay' },
] as const

/** The hardware's own setting, at hand. With subarrays there are two levels, which only the Hardware section offers. */
function ShifterField(): ReactNode {
  const { shifter, subarrays } = useDesign((design) => design.hardware)
  const choose = (value: typeof shifter): void => edit(({ hardware }) => void (hardware.shifter = value))
  if (subarrays.grouping !== 'none') return null
  return <Segmented label="Steer with" layout="stacked" value={shifter} options={SHIFTERS} onChange={choose} />
}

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
      <ShifterField />
    </SweepFrame>
  )
}
