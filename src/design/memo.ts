export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]))

/**
 * A slot that keeps one result for as long as its keys stay the same objects.
 * Edits keep the identity of what they leave alone, in workers too, so this is how work is skipped.
 */
export function lastResult<Result>(): (keys: readonly unknown[], compute: () => Result) => Result {
  let last: { keys: readonly unknown[]; result: Result } | undefined
  return (keys, compute) => {
    if (!last || !sameItems(last.keys, keys)) last = { keys, result: compute() }
    return last.result
  }
}
