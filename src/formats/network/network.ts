/** Scattering parameters over frequency. */
export interface Network {
  ports: number
  /** Ascending. */
  frequenciesHz: number[]
  /** One a port. */
  referenceOhms: number[]
  /** One matrix a frequency, row by row: Re and Im of Sᵢⱼ are at 2(i·ports + j) and the place after. */
  s: Float64Array[]
  /** One a port, if the file names them all. */
  portNames?: string[]
}

/** Replaces `right` by `left`⁻¹·`right`, for complex matrices in the layout above. False if `left` is singular. */
function divide(left: Float64Array, right: Float64Array, n: number): boolean {
  const size = (row: number, column: number): number =>
    Math.hypot(left[2 * (row * n + column)], left[2 * (row * n + column) + 1])
  const addRow = (to: number, from: number, re: number, im: number): void => {
    for (const matrix of [left, right]) {
      for (let column = 0; column < 2 * n; column += 2) {
        const [a, b] = [matrix[2 * from * n + column], matrix[2 * from * n + column + 1]]
        matrix[2 * to * n + column] += a * re - b * im
        matrix[2 * to * n + column + 1] += a * im + b * re
      }
    }
  }
  for (let pivot = 0; pivot < n; pivot++) {
    let best = pivot
    for (let row = pivot + 1; row < n; row++) if (size(row, pivot) > size(best, pivot)) best = row
    if (!(size(best, pivot) > 0)) return false
    if (size(best, pivot) > 2 * size(pivot, pivot)) addRow(pivot, best, 1, 0)
    const [re, im] = left.subarray(2 * (pivot * n + pivot))
    addRow(pivot, pivot, re / (re * re + im * im) - 1, -im / (re * re + im * im))
    for (let row = 0; row < n; row++)
      if (row !== pivot) addRow(row, pivot, -left[2 * (row * n + pivot)], -left[2 * (row * n + pivot) + 1])
  }
  return right.every(Number.isFinite)
}

/** S = (z + 1)⁻¹(z − 1) = (1 + y)⁻¹(1 − y), for z or y normalised to the ports' references. Undefined if there is none. */
export function scatteringOf(normalised: Float64Array, kind: 'z' | 'y', ports: number): Float64Array | undefined {
  const isDiagonal = (at: number): number => (at % (2 * ports + 2) === 0 ? 1 : 0)
  const s = normalised.map((value, at) => (kind === 'z' ? 1 : -1) * (value - isDiagonal(at)))
  return divide(
    normalised.map((value, at) => value + isDiagonal(at)),
    s,
    ports,
  )
    ? s
    : undefined
}
