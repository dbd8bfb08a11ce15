/** The value kept under `key`, made if there is none. Past `most` entries, the one longest unused is dropped. */
export function keepRecent<Key, Value>(cache: Map<Key, Value>, most: number, key: Key, make: () => Value): Value {
  const value = cache.get(key) ?? make()
  // A map keeps its keys in the order they were set, so the first is the one longest unused.
  cache.delete(key)
  cache.set(key, value)
  if (cache.size > most) cache.delete(cache.keys().next().value ?? key)
  return value
}
