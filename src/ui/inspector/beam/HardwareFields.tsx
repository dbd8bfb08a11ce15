import type { ReactNode } from 'react'
import { LIMITS } from '../../../design/beam/schema'
import { useResults } from '../../../store/results'
import { FieldRow, Segmented } from '../../kit/Field'
import { NumberField } from '../../kit/NumberField'
import { Disclosure } from '../../kit/Section'
import { bindPart, optional, optionsOf, usePart } from './binding'
import { FailureFields } from './FailureFields'
import { SubarrayFields } from './SubarrayFields'

const SHIFTERS = optionsOf({ phase: 'Phase', delay: 'Time delay' })
const SHIFTER_HINT = 'Phase shifters squint the beam away from the design frequency, and true time delay does not'

export default function HardwareFields(): ReactNode {
  const [{ attenuatorBits, subarrays }, bind] = usePart((design) => design.hardware)
  const bindSubarrays = bindPart(subarrays, (design) => design.hardware.subarrays)
  const failed = useResults((results) => results.layout?.beam.failed ?? 0)
  const steerAt = subarrays.grouping === 'none' ? 'element' : subarrays.steerAt
  return (
    <>
      <FieldRow>
        <NumberField label="Phase bits" placeholder="ideal" integer {...LIMITS.bits} {...optional(bind('phaseBits'))} />
        <NumberField
          label="Attenuator bits"
          placeholder="ideal"
          integer
          {...LIMITS.bits}
          {...optional(bind('attenuatorBits'))}
        />
      </FieldRow>
      {attenuatorBits !== null && (
        <NumberField
          label="Attenuator step"
          unit="dB"
          step={0.25}
          {...LIMITS.attenuatorStepDb}
          {...bind('attenuatorStepDb')}
        />
      )}
      <FieldRow>
        <NumberField
          label="Input power"
          hint="Into the whole array. It gives the EIRP"
          unit="W"
          placeholder="not set"
          positive
          {...LIMITS.inputPowerW}
          {...optional(bind('inputPowerW'))}
        />
        <NumberField
          label="Efficiency"
          hint="The share of the input power that is radiated. It gives the gain"
          unit="%"
          step={1}
          {...LIMITS.efficiencyPercent}
          {...bind('efficiencyPercent')}
        />
      </FieldRow>
      <SubarrayFields />
      {steerAt !== 'subarray' && (
        <Segmented label="Elements steer by" hint={SHIFTER_HINT} options={SHIFTERS} {...bind('shifter')} />
      )}
      {steerAt !== 'element' && (
        <Segmented label="Subarrays steer by" hint={SHIFTER_HINT} options={SHIFTERS} {...bindSubarrays('shifter')} />
      )}
      <Disclosure title="Failed elements" summary={failed > 0 ? failed.toLocaleString('en') : undefined}>
        <FailureFields />
      </Disclosure>
    </>
  )
}
