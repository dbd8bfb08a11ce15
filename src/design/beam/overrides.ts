// Changes to a draft of `design.beam`, for weights that are set by hand. Each takes time in proportion to the ids.
import { idLookup } from '../geometry/ids'
import type { Beam } from './schema'

type Column = Beam['overrides']['amplitude']

/** One value for all, one for each id in turn, or a function of the id's place. A NaN leaves that element alone. */
type Values = number | ArrayLike<number> | ((n: number) => number)

function without(column: Column, ids: Float64Array): Column {
  const placeOf = idLookup(ids)
  const isKept = (_: number, at: number): boolean => placeOf(column.ids[at]) < 0
  return { ids: column.ids.filter(isKept), values: column.values.filter(isKept) }
}

export function joined(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length)
  both.set(first)
  both.set(second, first.length)
  return both
}

function withValues({ ids, values }: Column, newIds: Iterable<number>, source: Values): Column {
  const given = Float64Array.from(newIds)
  const numbers = given.map((_, n) =>
    typeof source === 'object' ? source[n] : typeof source === 'number' ? source : source(n),
  )
  const isSet = (_: number, n: number): boolean => Number.isFinite(numbers[n])
  const setIds = given.filter(isSet)
  const kept = without({ ids, values }, setIds)
  return { ids: joined(kept.ids, setIds), values: joined(kept.values, numbers.filter(isSet)) }
}

/** Sets linear amplitudes, which then ignore the taper. */
export function overrideAmplitudes({ overrides }: Beam, ids: Iterable<number>, amplitudes: Values): void {
  const column = withValues(overrides.amplitude, ids, amplitudes)
  overrides.amplitude = { ids: column.ids, values: column.values.map(Math.abs) }
}

/** Sets advances in radians, which then ignore the steering. */
export function overridePhases({ overrides }: Beam, ids: Iterable<number>, phases: Values): void {
  overrides.phase = withValues(overrides.phase, ids, phases)
}

/** Gives elements back to the taper and the steering: all of them, if no ids are given. */
export function clearOverrides({ overrides }: Beam, ids?: Iterable<number>): void {
  const cleared = ids && Float64Array.from(ids)
  for (const part of ['amplitude', 'phase'] as const) {
    const { ids: had, values } = overrides[part]
    const kept = without({ ids: had, values }, cleared ?? had)
    if (kept.ids.length < had.length) overrides[part] = kept
  }
}

export function isOverridden({ overrides }: Beam, part: 'amplitude' | 'phase', id: number): boolean {
  return idLookup(overrides[part].ids)(id) >= 0
}
