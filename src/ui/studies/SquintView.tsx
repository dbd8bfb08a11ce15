import { type ReactNode, useState } from 'react'
import { ANGLE_RANGE_DEG } from '../../design/cuts/schema'
import { ChartView } from '../charts/ChartView'
import { ChartKindField, type ChartKind, ScaleFields } from '../charts/cuts/ScaleFields'
import { useCuts } from '../charts/cuts/settings'
import { TextField } from '../kit/Field'
import { AngleField } from '../kit/NumberField'
import { ViewFrame } from '../kit/ViewFrame'
import { readAngles } from './angleList'
import { useStudy, useStudyJob } from './settings'
import { SteeringFields } from './SteeringFields'
import './studies.css'

export default function SquintView(): ReactNode {
  const [squint, change] = useStudy('squint')
  const [kind, setKind] = useState<ChartKind>('cartesian')
  const job = useStudyJob('squintFamily', squint, useCuts())
  const controls = (
    <>
      <SteeringFields {...squint} onChange={change} />
      <div className="study-wide-field">
        <TextField
          label="Steering angles"
          hint="A list such as 0, 15, 30, or a range such as 0:15:60"
          layout="stacked"
          value={squint.anglesDeg.join(', ')}
          check={(text) => {
            const reading = readAngles(text)
            return 'problem' in reading ? reading.problem : undefined
          }}
          onChange={(text) => {
            const reading = readAngles(text)
            if ('anglesDeg' in reading) change(reading)
          }}
        />
      </div>
      <AngleField
        label={squint.sweep === 'theta' ? 'Cut at φ' : 'Cut at θ'}
        layout="stacked"
        placeholder="beam"
        {...ANGLE_RANGE_DEG}
        value={squint.cutAtDeg}
        onChange={(cutAtDeg) => change({ cutAtDeg })}
        onClear={() => change({ cutAtDeg: null })}
      />
      <ChartKindField value={kind} onChange={setKind} />
      <ScaleFields levelsOnly />
    </>
  )
  return (
    <ViewFrame controls={controls} job={job}>
      {job.result && <ChartView chart={job.result[kind]} />}
    </ViewFrame>
  )
}
