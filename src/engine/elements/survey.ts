import { InputError } from '../errors'
import { TWO_PI } from '../units'
import type { AngleFunction } from './formula'

/** What sampling tells about a pattern of which nothing is known beforehand. */
export interface Survey {
  meanPower: number
  /** The root mean square of |∇g| over that of g, leaving out jumps: the pattern's typical harmonic. */
  harmonic: number
  zeroBehind: boolean
  /** Whether no sample depended on φ. */
  round: boolean
}

export interface Effort {
  /** Rings a hemisphere, and samples a ring, to start from. */
  rows: number
  columns: number
  tolerance: number
  /** The most samples in one pass. */
  budget: number
}

/** A pattern with steps converges slowly, so once the budget is spent this much change (0.02 dB) is let by. */
const LAST_TOLERANCE = 5e-3

/** The smaller of two neighbouring differences, squared. A jump shows in only one of them. */
const smoothStep = (a: number, b: number, c: number): number => Math.min((b - a) ** 2, (c - b) ** 2)

/** The midpoint rule, on rings that crowd towards the poles and the horizon as θ = (π/4)(1 − cos πt). */
function sample(pattern: AngleFunction, hemispheres: number, rows: number, columns: number): Survey {
  const power = [0, 0]
  let gradient = 0
  let round = true
  let [older, old, ring] = [0, 1, 2].map(() => new Float64Array(columns))
  for (let half = 0; half < hemispheres; half++) {
    for (let row = 0; row < rows; row++) {
      const t = (Math.PI * (row + 0.5)) / rows
      const theta = (Math.PI / 4) * (2 * half + 1 - Math.cos(t))
      const down = ((Math.PI * Math.PI) / (4 * rows)) * Math.sin(t)
      const along = (TWO_PI * Math.sin(theta)) / columns
      ;[older, old, ring] = [old, ring, older]
      for (let column = 0; column < columns; column++) {
        ring[column] = pattern(theta, TWO_PI * ((column + 0.5) / columns - 0.5))
        power[half] += ring[column] ** 2 * down * along
        round &&= ring[column] === ring[0]
        if (row > 1) gradient += (smoothStep(older[column], old[column], ring[column]) * along) / down
        if (column > 1) gradient += (smoothStep(ring[column - 2], ring[column - 1], ring[column]) * down) / along
      }
    }
  }
  const total = power[0] + power[1]
  return {
    meanPower: total / (2 * TWO_PI),
    harmonic: Math.sqrt(gradient / total),
    zeroBehind: power[1] === 0,
    round: round && total > 0,
  }
}

/** Refines in θ and in φ, each for as long as that changes the power. */
export function surveyPattern(pattern: AngleFunction, frontOnly: boolean, effort: Effort): Survey {
  const hemispheres = frontOnly ? 1 : 2
  let { rows, columns } = effort
  let survey = sample(pattern, hemispheres, rows, columns)
  const changeTo = (finer: Survey): number => (finer.meanPower ? Math.abs(1 - survey.meanPower / finer.meanPower) : 1)
  for (;;) {
    const moreRows = sample(pattern, hemispheres, 2 * rows, columns)
    // Not twice as many: a ripple that fools one count would fool its double.
    const moreColumns = columns === 1 ? survey : sample(pattern, hemispheres, rows, 2 * columns + 1)
    const [inTheta, inPhi] = [changeTo(moreRows), changeTo(moreColumns)]
    const change = Math.max(inTheta, inPhi)
    const refineRows = moreColumns.round || (inTheta === inPhi ? rows < columns : inTheta > inPhi)
    survey = refineRows ? moreRows : moreColumns
    if (refineRows) rows *= 2
    else columns = 2 * columns + 1
    if (moreRows.round && moreColumns.round) columns = 1
    if (change < effort.tolerance) return survey
    if (2 * hemispheres * rows * columns <= effort.budget) continue
    if (change < LAST_TOLERANCE) return survey
    if (survey.meanPower === 0) throw new InputError('The element’s pattern is zero in every direction.')
    throw new InputError('The element’s power cannot be found: its pattern is unbounded or too finely detailed.')
  }
}
