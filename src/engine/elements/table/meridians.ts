import { toRadians } from '../../units'
import { distinctAngles, evenAngles, largest, stepsAround, type Grid } from './grid'

/** A cubic spline follows cos 2φ to 0.002 dB at this step. */
const WIDEST_STEP_DEG = 15
const FILL_STEP_DEG = 7.5
const MOST_MERIDIANS = 48
const HARMONICS = 64

/** K(Δ) = 1 + Σ cos(mΔ)/m⁶. Interpolating with it explains the samples by the lowest harmonics that will do. */
function kernel(angleDeg: number): number {
  let sum = 1
  for (let m = 1; m <= HARMONICS; m++) sum += Math.cos(m * toRadians(angleDeg)) / m ** 6
  return sum
}

/** Solves K x = b by elimination. K is positive definite, so it needs no pivoting. */
function solve(matrix: number[][], right: number[]): number[] {
  const rows = matrix.map((row, at) => [...row, right[at]])
  rows.forEach((pivotRow, pivot) => {
    for (const row of rows) {
      if (row === pivotRow) continue
      const factor = row[pivot] / pivotRow[pivot]
      for (let column = pivot; column < row.length; column++) row[column] -= factor * pivotRow[column]
    }
  })
  return rows.map((row, at) => row[rows.length] / row[at])
}

/**
 * Fills wide gaps in φ. From the two principal planes this gives Fθ = E(θ) cos φ, Fφ = −H(θ) sin φ, which is exact
 * for a short dipole and close for most small radiators. Magnitudes are filled in power, for the same reason.
 */
export function fillMeridians(grid: Grid): Grid {
  const { thetaDeg, width } = grid
  const known = [...grid.phiDeg]
  const steps = stepsAround(grid.phiDeg)
  if (known.length > MOST_MERIDIANS || largest(steps) <= WIDEST_STEP_DEG) return grid
  // Meridians this close mark the sharp edge of a sector, which harmonics would ring at.
  if (steps.some((step) => step < 1)) return grid
  const phiDeg = distinctAngles([...known, ...evenAngles(0, 360 - FILL_STEP_DEG, 360 / FILL_STEP_DEG)])
  const kernelsAt = (phi: number): number[] => known.map((other) => kernel(phi - other))
  const matrix = known.map(kernelsAt)
  const source = width === 1 ? grid.values.map((value) => value * value) : grid.values
  const values = new Float32Array(thetaDeg.length * phiDeg.length * width)
  phiDeg.forEach((phi, column) => {
    const weights = solve(matrix, kernelsAt(phi))
    for (let row = 0; row < thetaDeg.length; row++) {
      for (let part = 0; part < width; part++) {
        let sum = 0
        for (let from = 0; from < known.length; from++) {
          sum += weights[from] * source[(row * known.length + from) * width + part]
        }
        values[(row * phiDeg.length + column) * width + part] = width === 1 ? Math.sqrt(Math.max(0, sum)) : sum
      }
    }
  })
  return { thetaDeg, phiDeg, width, values }
}
