/**
 * The indices of the points worth drawing, in order. The trace is split into `runs` equal runs and each keeps
 * its extremes in x and y, so every peak and null keeps its true level, and gaps stay gaps.
 */
export function thinnedIndices(x: ArrayLike<number>, y: ArrayLike<number>, runs: number): number[] {
  const count = Math.min(x.length, y.length)
  if (count <= 2 * runs) return Array.from({ length: count }, (_, index) => index)
  const kept = new Set([0, count - 1])
  for (let run = 0; run < runs; run++) {
    let [lowest, highest, left, right, gap] = [-1, -1, -1, -1, -1]
    for (let i = Math.floor((run * count) / runs); i < Math.floor(((run + 1) * count) / runs); i++) {
      if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) {
        gap = i
        continue
      }
      if (lowest < 0) lowest = highest = left = right = i
      if (y[i] < y[lowest]) lowest = i
      if (y[i] > y[highest]) highest = i
      if (x[i] < x[left]) left = i
      if (x[i] > x[right]) right = i
    }
    for (const index of [lowest, highest, left, right, gap]) if (index >= 0) kept.add(index)
  }
  return [...kept].sort((a, b) => a - b)
}

/** As `thinnedIndices`, for the part of a trace that shows between two values of x, so that zooming reveals detail. */
export function visibleIndices(
  { x, y }: { x: Float64Array; y: Float64Array },
  [min, max]: [number, number],
  runs: number,
): number[] {
  const hidden = (a: number, b: number): boolean => (a < min && b < min) || (a > max && b > max)
  let [first, last] = [0, x.length - 1]
  while (first < last && hidden(x[first], x[first + 1])) first++
  while (last > first && hidden(x[last], x[last - 1])) last--
  return thinnedIndices(x.subarray(first, last + 1), y.subarray(first, last + 1), runs).map((index) => first + index)
}
