import { lazy, type ReactNode } from 'react'
import { summariseHardware } from '../../../design/beam/summary'
import { useDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { Guard } from '../../kit/Guard'
import { Section } from '../../kit/Section'

const HardwareFields = lazy(() => import('./HardwareFields'))

export function HardwareSection(): ReactNode {
  const hardware = useDesign((design) => design.hardware)
  const subarrays = useResults((results) => results.layout?.beam.subarrays ?? 0)
  const failed = useResults((results) => results.layout?.beam.failed ?? 0)
  return (
    <Section title="Hardware" defaultOpen={false} summary={summariseHardware(hardware, { subarrays, failed })}>
      <Guard name="The hardware">
        <HardwareFields />
      </Guard>
    </Section>
  )
}
