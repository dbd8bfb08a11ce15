import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react'
import { designWavelength, FREQUENCY_RANGE_HZ } from '../../design/settings'
import { frequencyUnit } from '../../design/wording'
import { beginGesture, useDesign, type Gesture } from '../../store/design'
import { Field, type Labelled } from './Field'
import { DEGREES, frequencyUnits, lengthUnits, plainUnits, readQuantity, showQuantity } from './quantity'
import type { Bounds, Units } from './quantity'
import { useTypedValue } from './useTypedValue'

/** As many as fit in the narrower box. */
const DIGITS_BESIDE_SLIDER = 5

/** In the stored unit. */
interface SliderRange {
  min: number
  max: number
  step: number
}

export interface NumberFieldProps extends Labelled, Bounds {
  /** Null leaves the field empty, showing its placeholder. */
  value: number | null
  onChange(value: number): void
  /** Makes an empty field legal, and is called when it is emptied. */
  onClear?(): void
  /** Returns why a value within the bounds is still refused. */
  check?(value: number): string | undefined
  placeholder?: string
  unit?: string | Units
  /** What the up and down keys add, in the stored unit. With Shift, ten times as much. */
  step?: number
  slider?: SliderRange
}

interface SliderProps extends SliderRange {
  label: string
  value: number
  valueText: string
  disabled?: boolean
  onChange(value: number): void
}

/** A drag of the thumb is one gesture. The input counts steps, so that no rounding error reaches the value. */
function Slider({ label, value, valueText, min, max, step, disabled, onChange }: SliderProps): ReactNode {
  const gesture = useRef<Gesture>(undefined)
  const end = (): void => gesture.current?.end()
  return (
    <input
      type="range"
      aria-label={`${label} slider`}
      aria-valuetext={valueText}
      min={0}
      max={Math.round((max - min) / step)}
      value={Math.round((value - min) / step)}
      disabled={disabled}
      onPointerDown={() => (gesture.current = beginGesture())}
      onPointerUp={end}
      onPointerCancel={end}
      onBlur={end}
      onChange={(event) => onChange(Number((min + step * Number(event.target.value)).toPrecision(14)))}
    />
  )
}

export function NumberField(props: NumberFieldProps): ReactNode {
  const { value, onChange, onClear, check, placeholder, slider, label, hint, layout, disabled } = props
  const id = useId()
  const units = typeof props.unit === 'object' ? props.unit : plainUnits(props.unit)
  const shown = value === null ? '' : showQuantity(value, units, slider ? DIGITS_BESIDE_SLIDER : undefined)
  const { problem, enter, inputProps } = useTypedValue(shown, (text) => {
    if (onClear && text.trim() === '') return void onClear()
    const reading = readQuantity(text, units, props)
    return 'problem' in reading ? reading.problem : (check?.(reading.value) ?? void onChange(reading.value))
  })

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    inputProps.onKeyDown(event)
    if (value === null || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return
    event.preventDefault()
    const step = props.step ?? slider?.step ?? (props.integer || units.unit === '°' ? 1 : units.factor / 10)
    const next = showQuantity(value + step * (event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1), units)
    if ('value' in readQuantity(next, units, props)) enter(next)
  }

  return (
    <Field {...{ id, label, hint, layout, disabled, problem }}>
      {slider && (
        <Slider {...slider} {...{ label, disabled, onChange }} value={value ?? 0} valueText={shown + units.unit} />
      )}
      <div className="input-box">
        <input
          id={id}
          {...inputProps}
          onKeyDown={onKeyDown}
          aria-describedby={`${id}-unit${problem ? ` ${id}-problem` : ''}`}
          disabled={disabled}
          placeholder={placeholder}
          autoComplete="off"
          spellCheck={false}
        />
        <span className="unit" id={`${id}-unit`}>
          {units.unit}
        </span>
      </div>
    </Field>
  )
}

type QuantityProps = Omit<NumberFieldProps, 'unit'>

/** The units in which the design shows lengths. */
export function useLengthUnits(): Units & { wavelength: number } {
  const settings = useDesign((design) => design.settings)
  const wavelength = designWavelength(settings)
  return { ...lengthUnits(settings.lengthUnit, wavelength), wavelength }
}

/** Stores metres. Unlike the bounds, `slider` is given in wavelengths. */
export function LengthField({ slider, ...props }: QuantityProps): ReactNode {
  const units = useLengthUnits()
  const { wavelength } = units
  const inMetres = slider && {
    min: slider.min * wavelength,
    max: slider.max * wavelength,
    step: slider.step * wavelength,
  }
  const step = slider ? undefined : wavelength / 100
  return <NumberField step={step} {...props} unit={units} slider={inMetres} />
}

/** Stores degrees. */
export function AngleField(props: QuantityProps): ReactNode {
  return <NumberField {...props} unit={DEGREES} />
}

/** Stores hertz. The unit holds still while the field has the focus, so that a bare number keeps its meaning. */
export function FrequencyField(props: QuantityProps): ReactNode {
  const designHz = useDesign((design) => design.settings.designFrequencyHz)
  const natural = frequencyUnit(props.value ?? designHz)
  const [held, setHeld] = useState<typeof natural | null>(null)
  return (
    <div
      className="contents"
      onInput={() => setHeld(held ?? natural)}
      onBlur={() => setHeld(null)}
      onKeyUpCapture={(event) => event.key === 'Enter' && setHeld(null)}
    >
      <NumberField positive {...FREQUENCY_RANGE_HZ} {...props} unit={frequencyUnits(held ?? natural)} />
    </div>
  )
}
