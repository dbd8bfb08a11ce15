// Complex vectors here are flat: the real and imaginary part of each entry in turn.

/** How many vectors share one pass over the factor, which is too large for the processor's cache. */
const BLOCK = 4

/**
 * A = L D Lᵀ for a complex symmetric matrix that can gain and lose rows, each for n² steps rather than n³.
 * There is no pivoting: the real part of an impedance matrix is positive, so no pivot is zero.
 */
export class SymmetricFactor {
  /** Row i holds L's entries left of the diagonal, then Dᵢ. */
  private rows: Float64Array[] = []

  get size(): number {
    return this.rows.length
  }

  /** Adds rows of A, each as far as its diagonal. The factor keeps the arrays and overwrites them. */
  append(rows: Float64Array[]): void {
    for (let first = 0; first < rows.length; first += BLOCK) {
      const block = rows.slice(first, first + BLOCK)
      const known = this.size
      this.forwardAll(block, 0)
      for (const row of block) {
        this.forward(row, 0, known)
        this.finishRow(row)
      }
    }
  }

  /** Drops a row and its column, by the rank-one update of Gill, Golub, Murray and Saunders (1974, method C1). */
  remove(index: number): void {
    const [removed] = this.rows.splice(index, 1)
    let alphaRe = removed[2 * index]
    let alphaIm = removed[2 * index + 1]
    const p = new Float64Array(2 * this.size)
    const beta = new Float64Array(2 * this.size)
    for (let i = index; i < this.size; i++) {
      const row = this.rows[i]
      const end = 2 * i
      let wRe = row[2 * index]
      let wIm = row[2 * index + 1]
      row.copyWithin(2 * index, 2 * index + 2, end + 4)
      for (let j = 2 * index; j < end; j += 2) {
        wRe -= p[j] * row[j] - p[j + 1] * row[j + 1]
        wIm -= p[j] * row[j + 1] + p[j + 1] * row[j]
        row[j] += beta[j] * wRe - beta[j + 1] * wIm
        row[j + 1] += beta[j] * wIm + beta[j + 1] * wRe
      }
      const [oldRe, oldIm] = [row[end], row[end + 1]]
      beta[end] = alphaRe * wRe - alphaIm * wIm
      beta[end + 1] = alphaRe * wIm + alphaIm * wRe
      row[end] += beta[end] * wRe - beta[end + 1] * wIm
      row[end + 1] += beta[end] * wIm + beta[end + 1] * wRe
      divideByPivot(beta, end, row)
      p[end] = alphaRe * oldRe - alphaIm * oldIm
      p[end + 1] = alphaRe * oldIm + alphaIm * oldRe
      divideByPivot(p, end, row)
      ;[alphaRe, alphaIm, p[end], p[end + 1]] = [p[end], p[end + 1], wRe, wIm]
    }
  }

  /** Overwrites b with A⁻¹b. */
  solve(b: Float64Array): void {
    this.forward(b, 0, 0)
    for (let i = 0; i < this.size; i++) divideByPivot(b, 2 * i, this.rows[i])
    // Two rows a pass, which halves the traffic to b.
    for (let i = this.size - 1; i > 0; i -= 2) {
      const lower = this.rows[i]
      const upper = this.rows[i - 1]
      const end = 2 * i - 2
      const re = b[end + 2]
      const im = b[end + 3]
      const upperRe = (b[end] -= lower[end] * re - lower[end + 1] * im)
      const upperIm = (b[end + 1] -= lower[end] * im + lower[end + 1] * re)
      for (let j = 0; j < end; j += 2) {
        const lr = lower[j]
        const li = lower[j + 1]
        const ur = upper[j]
        const ui = upper[j + 1]
        b[j] -= lr * re - li * im + (ur * upperRe - ui * upperIm)
        b[j + 1] -= lr * im + li * re + (ur * upperIm + ui * upperRe)
      }
    }
  }

  /** The entries of A⁻¹ at every pairing of `indices`, row by row: (L⁻¹eᵢ)ᵀ D⁻¹ (L⁻¹eⱼ). */
  inverseAt(indices: number[]): Float64Array {
    const columns = indices.map((index) => {
      const column = new Float64Array(2 * this.size)
      column[2 * index] = 1
      return column
    })
    for (let first = 0; first < indices.length; first += BLOCK) {
      this.forwardAll(columns.slice(first, first + BLOCK), Math.min(...indices.slice(first, first + BLOCK)))
    }
    const count = indices.length
    const inverse = new Float64Array(2 * count * count)
    for (let a = 0; a < count; a++) {
      const left = columns[a].slice()
      for (let i = indices[a]; i < this.size; i++) divideByPivot(left, 2 * i, this.rows[i])
      for (let b = 0; b <= a; b++) {
        const right = columns[b]
        let re = 0
        let im = 0
        for (let j = 2 * Math.max(indices[a], indices[b]); j < left.length; j += 2) {
          re += left[j] * right[j] - left[j + 1] * right[j + 1]
          im += left[j] * right[j + 1] + left[j + 1] * right[j]
        }
        inverse[2 * (a * count + b)] = inverse[2 * (b * count + a)] = re
        inverse[2 * (a * count + b) + 1] = inverse[2 * (b * count + a) + 1] = im
      }
    }
    return inverse
  }

  /** Turns y = L⁻¹a into the new row of L, y/D, and its pivot, aₙₙ − Σ y²/D. */
  private finishRow(row: Float64Array): void {
    const end = 2 * this.size
    for (let j = 0; j < end; j += 2) {
      const re = row[j]
      const im = row[j + 1]
      divideByPivot(row, j, this.rows[j / 2])
      row[end] -= re * row[j] - im * row[j + 1]
      row[end + 1] -= re * row[j + 1] + im * row[j]
    }
    this.rows.push(row)
  }

  /** x ← L⁻¹x, where x is zero before `start` and already substituted before `from`. */
  private forward(x: Float64Array, start: number, from: number): void {
    // Two rows a pass, which halves the reads of x. An odd last row is paired with itself.
    for (let i = from; i < this.size; i += 2) {
      const upper = this.rows[i]
      const lower = this.rows[Math.min(i + 1, this.size - 1)]
      const end = 2 * i
      // oxfmt-ignore
      let upperRe = 0, upperIm = 0, lowerRe = 0, lowerIm = 0
      for (let j = 2 * start; j < end; j += 2) {
        const re = x[j]
        const im = x[j + 1]
        upperRe += upper[j] * re - upper[j + 1] * im
        upperIm += upper[j] * im + upper[j + 1] * re
        lowerRe += lower[j] * re - lower[j + 1] * im
        lowerIm += lower[j] * im + lower[j + 1] * re
      }
      const re = (x[end] -= upperRe)
      const im = (x[end + 1] -= upperIm)
      if (lower === upper) break
      x[end + 2] -= lowerRe + lower[end] * re - lower[end + 1] * im
      x[end + 3] -= lowerIm + lower[end] * im + lower[end + 1] * re
    }
  }

  /** `forward` for up to `BLOCK` vectors. Nearly all of the time of a large solve is spent in this loop. */
  private forwardAll(vectors: Float64Array[], start: number): void {
    if (vectors.length < BLOCK) {
      for (const vector of vectors) this.forward(vector, start, start)
      return
    }
    const [a, b, c, d] = vectors
    for (let i = start; i < this.size; i++) {
      const row = this.rows[i]
      const end = 2 * i
      // oxfmt-ignore
      let aRe = 0, aIm = 0, bRe = 0, bIm = 0, cRe = 0, cIm = 0, dRe = 0, dIm = 0
      for (let j = 2 * start; j < end; j += 2) {
        const re = row[j]
        const im = row[j + 1]
        aRe += re * a[j] - im * a[j + 1]
        aIm += re * a[j + 1] + im * a[j]
        bRe += re * b[j] - im * b[j + 1]
        bIm += re * b[j + 1] + im * b[j]
        cRe += re * c[j] - im * c[j + 1]
        cIm += re * c[j + 1] + im * c[j]
        dRe += re * d[j] - im * d[j + 1]
        dIm += re * d[j + 1] + im * d[j]
      }
      a[end] -= aRe
      a[end + 1] -= aIm
      b[end] -= bRe
      b[end + 1] -= bIm
      c[end] -= cRe
      c[end + 1] -= cIm
      d[end] -= dRe
      d[end + 1] -= dIm
    }
  }
}

/** Divides the entry of x that starts at `at` by the entry of `row` in the same place. */
function divideByPivot(x: Float64Array, at: number, row: Float64Array): void {
  const re = x[at]
  const im = x[at + 1]
  const size = row[at] * row[at] + row[at + 1] * row[at + 1]
  x[at] = (re * row[at] + im * row[at + 1]) / size
  x[at + 1] = (im * row[at] - re * row[at + 1]) / size
}
