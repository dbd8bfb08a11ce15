import { useId, type ReactNode } from 'react'
import { useTypedValue } from './useTypedValue'

export interface Labelled {
  label: string
  /** A tooltip on the label. */
  hint?: string
  /** `row` puts the label at the left, `stacked` above, `inline` tight beside; `bare` hides it from sight. */
  layout?: 'row' | 'stacked' | 'inline' | 'bare'
  disabled?: boolean
}

interface FieldProps extends Labelled {
  id: string
  problem?: string | null
  children: ReactNode
}

/** A label, its control and the reason why the control's content is refused. */
export function Field({ id, label, hint, layout = 'row', disabled, problem, children }: FieldProps): ReactNode {
  return (
    <div className="field" data-layout={layout} data-disabled={disabled || undefined}>
      <label htmlFor={id} title={hint} className={layout === 'bare' ? 'unseen' : undefined}>
        {label}
      </label>
      <div className="field-control">{children}</div>
      {problem && (
        <p className="field-problem" id={`${id}-problem`} role="alert">
          {problem}
        </p>
      )}
    </div>
  )
}

/** Fields side by side, each with its label above. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="field-row">{children}</div>
}

interface TextFieldProps extends Labelled {
  value: string
  onChange(value: string): void
  /** Returns why a text is refused. */
  check?(value: string): string | undefined
  placeholder?: string
  maxLength?: number
}

export function TextField({ value, onChange, check, placeholder, maxLength, ...field }: TextFieldProps): ReactNode {
  const id = useId()
  const { problem, inputProps } = useTypedValue(value, (text) => check?.(text) ?? void onChange(text))
  return (
    <Field id={id} problem={problem} {...field}>
      <div className="input-box">
        <input
          id={id}
          {...inputProps}
          aria-describedby={problem ? `${id}-problem` : undefined}
          disabled={field.disabled}
          placeholder={placeholder}
          maxLength={maxLength}
          autoComplete="off"
          spellCheck={false}
        />
      </div>
    </Field>
  )
}

export interface Option<Value extends string> {
  value: Value
  label: string
  disabled?: boolean
}

export interface ChoiceProps<Value extends string> extends Labelled {
  value: Value
  options: readonly Option<Value>[]
  onChange(value: Value): void
}

export function SelectField<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { value, options, onChange, ...field } = props
  const id = useId()
  return (
    <Field id={id} {...field}>
      <select id={id} value={value} disabled={field.disabled} onChange={(e) => onChange(e.target.value as Value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
    </Field>
  )
}

/** Two to five short choices, all in sight. They are radio buttons. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { value, options, onChange, label, hint, layout = 'row', disabled } = props
  const name = useId()
  return (
    <div className="field" data-layout={layout}>
      <span id={name} title={hint} className={layout === 'bare' ? 'unseen' : 'field-label'}>
        {label}
      </span>
      <div className="segmented" role="radiogroup" aria-labelledby={name}>
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              disabled={disabled || option.disabled}
              onChange={() => onChange(option.value)}
            />
            <span>{option.label}</span>
          </label>
        ))}
      </div>
    </div>
  )
}

interface CheckFieldProps extends Omit<Labelled, 'layout'> {
  checked: boolean
  onChange(checked: boolean): void
}

export function CheckField({ label, hint, disabled, checked, onChange }: CheckFieldProps): ReactNode {
  return (
    <label className="check" title={hint}>
      <input type="checkbox" checked={checked} disabled={disabled} onChange={(e) => onChange(e.target.checked)} />
      {label}
    </label>
  )
}
