import type { Design } from '../../../design/document'
import { edit, useDesign } from '../../../store/design'

interface Bound<Value> {
  value: Value
  onChange(value: Value): void
}

export type Binder<Part> = <Key extends keyof Part>(key: Key) => Bound<Part[Key]>

/** A part of the design, and a function that gives an input the `value` and `onChange` of one of its fields. */
export function usePart<Part extends object>(select: (design: Design) => Part): [Part, Binder<Part>] {
  const part = useDesign(select)
  return [part, bindPart(part, select)]
}

export function bindPart<Part extends object>(part: Part, select: (design: Design) => Part): Binder<Part> {
  return (key) => ({ value: part[key], onChange: (value) => edit((draft) => (select(draft)[key] = value)) })
}

/** For a number that may be left empty. */
export function optional(bound: Bound<number | null>): Bound<number | null> & { onClear(): void } {
  return { ...bound, onClear: () => bound.onChange(null) }
}

export function optionsOf<Value extends string>(labels: Record<Value, string>): { value: Value; label: string }[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }))
}
