import { useMemo } from 'react'

/** The same object for as long as the content is the same, so that a job is not run again for nothing. */
export function useSteady<Value>(value: Value): Value {
  const json = JSON.stringify(value)
  return useMemo(() => JSON.parse(json) as Value, [json])
}
