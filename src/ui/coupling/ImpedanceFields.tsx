import type { ReactNode } from 'react'
import { MAX_OHMS } from '../../design/coupling/schema'
import { FieldRow } from '../kit/Field'
import { NumberField } from '../kit/NumberField'

interface ImpedanceFieldsProps {
  /** Whose impedance it is. */
  name: string
  hint: string
  /** Null where the selection has several values. */
  resistance: number | null
  reactance: number | null
  onResistance(ohms: number): void
  onReactance(ohms: number): void
}

export function ImpedanceFields(props: ImpedanceFieldsProps): ReactNode {
  const { name, hint, resistance, reactance, onResistance, onReactance } = props
  const common = { hint, layout: 'stacked', unit: 'Ω', step: 1, max: MAX_OHMS, placeholder: 'mixed' } as const
  return (
    <FieldRow>
      <NumberField {...common} label={`${name} resistance`} min={0} value={resistance} onChange={onResistance} />
      <NumberField {...common} label={`${name} reactance`} min={-MAX_OHMS} value={reactance} onChange={onReactance} />
    </FieldRow>
  )
}
