import { MAX_ELEMENTS } from '../../../engine/array'
import { countFault } from '../../../design/geometry/count'
import { LARGEST_ANGLE_DEG, LONGEST_M, type Step } from '../../../design/geometry/schema'
import { currentDesign, edit } from '../../../store/design'
import type { NumberFieldProps } from '../../kit/NumberField'

export const COUNT = { integer: true, min: 1, max: MAX_ELEMENTS }
export const SIZE = { positive: true, max: LONGEST_M }
export const DISTANCE = { min: -LONGEST_M, max: LONGEST_M }
export const ANGLE = { min: -LARGEST_ANGLE_DEG, max: LARGEST_ANGLE_DEG }

/** In wavelengths. */
export const SPACING = { ...SIZE, slider: { min: 0.05, max: 2, step: 0.01 } }
export const TURN = { ...ANGLE, slider: { min: -180, max: 180, step: 1 } }

export function changeStep<Changed extends Step>({ id }: Changed, change: Partial<Changed>): void {
  edit(({ geometry }) => Object.assign(geometry.steps.find((step) => step.id === id) ?? {}, change))
}

type NumberKey<Of> = { [Key in keyof Of]-?: Of[Key] extends number ? Key : never }[keyof Of]

/** The props that tie a number field to one of a step's numbers. */
export function bind<Bound extends Step>(
  step: Bound,
  key: NumberKey<Bound>,
): Pick<NumberFieldProps, 'value' | 'onChange' | 'check'> {
  return {
    value: step[key] as number,
    onChange: (value) => changeStep(step, { [key]: value } as Partial<Bound>),
    check(value) {
      const { steps } = currentDesign().geometry
      const fault = countFault(steps.map((other) => (other.id === step.id ? { ...other, [key]: value } : other)))
      // A design that is already too large must stay editable, or it could never be mended.
      return countFault(steps) ? undefined : fault
    },
  }
}
