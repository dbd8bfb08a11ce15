import type { ReactNode } from 'react'
import { ANGLE_RANGE_DEG } from '../../design/cuts/schema'
import type { SteeringSweep } from '../../design/studies/schema'
import { Segmented } from '../kit/Field'
import { AngleField } from '../kit/NumberField'

const SWEEPS = [
  { value: 'theta', label: 'θ' },
  { value: 'phi', label: 'φ' },
] as const

/** Which steering angle a study varies, and the value of the other. */
export function SteeringFields({
  sweep,
  atDeg,
  onChange,
}: SteeringSweep & { onChange(change: Partial<SteeringSweep>): void }): ReactNode {
  return (
    <>
      <Segmented
        label="Steer in"
        layout="stacked"
        value={sweep}
        options={SWEEPS}
        onChange={(value) => onChange({ sweep: value, atDeg: null })}
      />
      <AngleField
        label={sweep === 'theta' ? 'At φ' : 'At θ'}
        layout="stacked"
        placeholder="beam"
        {...ANGLE_RANGE_DEG}
        value={atDeg}
        onChange={(value) => onChange({ atDeg: value })}
        onClear={() => onChange({ atDeg: null })}
      />
    </>
  )
}
