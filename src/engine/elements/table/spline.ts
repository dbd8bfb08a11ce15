/** The slope at the first of up to four points, of the polynomial through them. */
function endSlope(x: ArrayLike<number>, y: ArrayLike<number>, first: number, step: 1 | -1, count: number): number {
  let slope = 0
  for (let i = 1; i < Math.min(4, count); i++) {
    const at = first + i * step
    let term = (y[at] - y[first]) / (x[at] - x[first])
    for (let j = 1; j < Math.min(4, count); j++) {
      if (j !== i) term *= (x[first] - x[first + j * step]) / (x[at] - x[first + j * step])
    }
    slope += term
  }
  return slope
}

/** Three zeros in a row are a region without field, not a null. */
const SHORTEST_GAP = 3

/**
 * Writes the slopes m of the cubic spline through (x, y), from
 * hᵢ mᵢ₋₁ + 2(hᵢ₋₁ + hᵢ) mᵢ + hᵢ₋₁ mᵢ₊₁ = 3(hᵢ δᵢ₋₁ + hᵢ₋₁ δᵢ), with h the steps and δ the chords' slopes.
 * The spline is broken at each stretch of `empty` samples, so that the edge of the data does not make it ring.
 */
export function splineSlopes(x: Float64Array, y: Float64Array, empty: Uint8Array, slopes: Float64Array): void {
  slopes.fill(0)
  let start = 0
  for (let at = 0; at <= x.length; at++) {
    let end = at
    while (end < x.length && empty[end]) end++
    if (end - at < SHORTEST_GAP && at < x.length) continue
    solveRun(x, y, slopes, start, at - 1)
    start = at = end
  }
}

let ratios = new Float64Array(0)

function solveRun(x: Float64Array, y: Float64Array, slopes: Float64Array, first: number, last: number): void {
  const count = last - first + 1
  if (count < 2) return
  if (ratios.length < x.length) ratios = new Float64Array(x.length)
  slopes[first] = endSlope(x, y, first, 1, count)
  slopes[last] = endSlope(x, y, last, -1, count)
  ratios[first] = 0
  for (let i = first + 1; i < last; i++) {
    const before = x[i] - x[i - 1]
    const after = x[i + 1] - x[i]
    const right = 3 * ((after * (y[i] - y[i - 1])) / before + (before * (y[i + 1] - y[i])) / after)
    const pivot = 2 * (before + after) - after * ratios[i - 1]
    ratios[i] = before / pivot
    slopes[i] = (right - after * slopes[i - 1]) / pivot
  }
  for (let i = last - 1; i > first; i--) slopes[i] -= ratios[i] * slopes[i + 1]
}
