import { lazy, type ReactNode } from 'react'
import type { Hardware } from '../../../design/beam/schema'
import { counted } from '../../../design/wording'
import { useDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { Guard } from '../../kit/Guard'
import { Section } from '../../kit/Section'

const HardwareFields = lazy(() => import('./HardwareFields'))

function summarise(hardware: Hardware, subarrays: number, failed: number): string {
  const { phaseBits, attenuatorBits, efficiencyPercent, shifter } = hardware
  const steerAt = subarrays > 0 ? hardware.subarrays.steerAt : 'element'
  const delayed =
    (shifter === 'delay' && steerAt !== 'subarray') || (hardware.subarrays.shifter === 'delay' && steerAt !== 'element')
  const parts = [
    phaseBits !== null && `${phaseBits}-bit phase`,
    attenuatorBits !== null && `${attenuatorBits}-bit gain`,
    subarrays > 0 && counted(subarrays, 'subarray'),
    delayed && 'time delay',
    failed > 0 && `${failed.toLocaleString('en')} failed`,
    efficiencyPercent < 100 && `${efficiencyPercent} % efficient`,
  ]
  return parts.filter(Boolean).join(', ') || 'Ideal'
}

export function HardwareSection(): ReactNode {
  const hardware = useDesign((design) => design.hardware)
  const subarrays = useResults((results) => results.layout?.beam.subarrays ?? 0)
  const failed = useResults((results) => results.layout?.beam.failed ?? 0)
  return (
    <Section title="Hardware" defaultOpen={false} summary={summarise(hardware, subarrays, failed)}>
      <Guard name="The hardware">
        <HardwareFields />
      </Guard>
    </Section>
  )
}
