// Posting a value to another thread copies all of it and loses every object's identity. A delta holds only what
// changed since the last message, and patching keeps the identity of the rest, so caches work on the far side too.

type Fields = Record<string, unknown>

export type Delta =
  | { value: unknown }
  | { changed: [string, Delta][]; removed: string[] }
  /** A number stands for the item that had that index before. */
  | { items: (number | Delta)[] }

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

const isListOfObjects = (value: unknown): value is unknown[] => Array.isArray(value) && typeof value[0] === 'object'

/** Neither value may have been changed in place since `before` was sent. */
export function diff(before: unknown, after: unknown): Delta {
  if (isFields(before) && isFields(after)) {
    const differs = (key: string): boolean => !Object.hasOwn(before, key) || !Object.is(before[key], after[key])
    const keys = Object.keys(after).filter(differs)
    return {
      changed: keys.map((key) => [key, diff(before[key], after[key])]),
      removed: Object.keys(before).filter((key) => !Object.hasOwn(after, key)),
    }
  }
  if (isListOfObjects(before) && isListOfObjects(after)) {
    const indexBefore = new Map(before.map((item, index) => [item, index]))
    return { items: after.map((item, index) => indexBefore.get(item) ?? diff(before[index], item)) }
  }
  return { value: after }
}

export function patch<Value>(before: unknown, delta: Delta): Value {
  if ('value' in delta) return delta.value as Value
  if ('items' in delta) {
    const list = before as unknown[]
    return delta.items.map((item, index) => (typeof item === 'number' ? list[item] : patch(list[index], item))) as Value
  }
  if (delta.changed.length === 0 && delta.removed.length === 0) return before as Value
  const after = { ...(before as Fields) }
  for (const key of delta.removed) delete after[key]
  for (const [key, change] of delta.changed) after[key] = patch(after[key], change)
  return after as Value
}

/** Turns each value of a series into a delta from the one before. */
export function createSender<Value>(): (value: Value) => Delta {
  let last: Value | undefined
  return (value) => {
    const delta = diff(last, value)
    last = value
    return delta
  }
}

/** Rebuilds the series. It must be given every delta, in order. */
export function createReceiver<Value>(): (delta: Delta) => Value {
  let last: Value | undefined
  return (delta) => (last = patch<Value>(last, delta))
}
