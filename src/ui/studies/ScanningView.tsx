import type { ReactNode } from 'react'
import { ANGLE_RANGE_DEG } from '../../design/cuts/schema'
import { SWEEP_POINTS } from '../../design/studies/schema'
import { AngleField, NumberField } from '../kit/NumberField'
import { useStudy, useStudyJob } from './settings'
import { SteeringFields } from './SteeringFields'
import { SweepFrame } from './SweepFrame'

export default function ScanningView(): ReactNode {
  const [scan, change] = useStudy('scanning')
  const job = useStudyJob('scanSweep', scan)
  return (
    <SweepFrame name="scanning" job={job}>
      <SteeringFields {...scan} onChange={change} />
      <AngleField
        label="Scan from"
        layout="stacked"
        {...ANGLE_RANGE_DEG}
        value={scan.fromDeg}
        onChange={(fromDeg) => change({ fromDeg })}
      />
      <AngleField
        label="Scan to"
        layout="stacked"
        {...ANGLE_RANGE_DEG}
        value={scan.toDeg}
        onChange={(toDeg) => change({ toDeg })}
      />
      <NumberField
        label="Points"
        layout="stacked"
        integer
        {...SWEEP_POINTS}
        value={scan.points}
        onChange={(points) => change({ points })}
      />
    </SweepFrame>
  )
}
