import type { ReactNode } from 'react'
import { NumberField, type NumberFieldProps } from '../../kit/NumberField'

type Props = Omit<NumberFieldProps, 'value'> & { value: number; min: number; max: number }

/** A level below the peak. People write it with either sign, so both are taken. */
export function SidelobeField({ min, max, onChange, ...field }: Props): ReactNode {
  return (
    <NumberField
      hint="How far below the peak"
      unit="dB"
      step={1}
      check={(value) =>
        Math.abs(value) < min || Math.abs(value) > max ? `Must be from ${min} to ${max} dB.` : undefined
      }
      onChange={(value) => onChange(Math.abs(value))}
      {...field}
    />
  )
}
