import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { SPHERE_STEPS_DEG } from '../../../design/cuts/schema'
import { Button } from '../../kit/Button'
import { SelectField } from '../../kit/Field'
import { Popover } from '../../kit/Popover'
import { saveSphere } from './exports'
import { setCuts, useCuts } from './settings'

const STEPS = SPHERE_STEPS_DEG.map((step) => ({
  value: String(step),
  label: `${step}° (${((180 / step + 1) * (360 / step + 1)).toLocaleString('en')} rows)`,
}))

export function SphereExport(): ReactNode {
  const { sphereStepDeg } = useCuts()
  return (
    <Popover
      label="Export the full sphere"
      trigger={
        <Button icon={Download} look="quiet" className="sphere-export">
          Full sphere
        </Button>
      }
    >
      <SelectField
        label="Step"
        value={String(sphereStepDeg)}
        options={STEPS}
        onChange={(step) => setCuts({ sphereStepDeg: Number(step) })}
      />
      <Button look="primary" onClick={() => void saveSphere()}>
        Save as CSV
      </Button>
    </Popover>
  )
}
