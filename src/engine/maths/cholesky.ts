/**
 * Solves Hx = b for a Hermitian positive-definite H by Cholesky's H = LLᴴ. Complex numbers are Re, Im in turn, and
 * `matrix` is row by row. Only its lower triangle is read, and L is left there.
 */
export function solveHermitian(matrix: Float64Array, b: Float64Array): Float64Array {
  const width = b.length
  const x = b.slice()
  const rows = Array.from({ length: width / 2 }, (_, i) => matrix.subarray(i * width, (i + 1) * width))

  // target[j] = (target[j] − Σ target[m] conj(L[j][m])) / L[j][j], which is a step of both L and L⁻¹b.
  const eliminate = (target: Float64Array, j: number): [number, number] => {
    const row = rows[j]
    let [re, im] = [target[2 * j], target[2 * j + 1]]
    for (let m = 0; m < 2 * j; m += 2) {
      re -= target[m] * row[m] + target[m + 1] * row[m + 1]
      im -= target[m + 1] * row[m] - target[m] * row[m + 1]
    }
    return [re, im]
  }
  const substitute = (target: Float64Array, count: number): void => {
    for (let j = 0; j < count; j++) {
      const [re, im] = eliminate(target, j)
      target[2 * j] = re / rows[j][2 * j]
      target[2 * j + 1] = im / rows[j][2 * j]
    }
  }
  const conjugate = (): void => x.forEach((value, i) => (x[i] = i % 2 ? -value : value))

  rows.forEach((row, i) => {
    substitute(row, i)
    // Rounding can take a pivot of a nearly singular matrix below zero.
    row[2 * i] = Math.sqrt(Math.max(eliminate(row, i)[0], Number.EPSILON * row[2 * i]))
  })
  conjugate()
  substitute(x, rows.length)
  conjugate()
  for (let i = rows.length - 1; i >= 0; i--) {
    const row = rows[i]
    const re = (x[2 * i] /= row[2 * i])
    const im = (x[2 * i + 1] /= row[2 * i])
    for (let m = 0; m < 2 * i; m += 2) {
      x[m] -= row[m] * re + row[m + 1] * im
      x[m + 1] -= row[m] * im - row[m + 1] * re
    }
  }
  return x
}
