import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { InputError } from '../errors'
import { createField } from '../field/field'
import { magnitudeAt, type Polarisation } from '../field/polarisation'
import type { Directions } from '../field/types'
import { toDegrees } from '../units'
import { type BatchSum, LANES, tabulateTerms } from './termTable'
import { MAX_AMPLITUDE_ERROR_DB, MAX_RUNS } from './limits'
import { drawErrors, NEPERS_PER_DB, SIGMAS, type Tolerances, type WeightErrors, withErrors } from './weightErrors'

/** The table takes 16 bytes a term. Past this, each run is summed afresh by the field's own fast paths. */
const MAX_TABLE_TERMS = 4_000_000

export interface ToleranceOptions extends Tolerances {
  directions: Directions
  polarisation: Polarisation
  /** The angle from x, in radians, of the axis to which Ludwig's `x` and `y` refer. */
  ludwigAngle?: number
  /** What radiates for a run's weights, where that is not the array itself, as with coupling. */
  radiatorsOf?: (array: ElementArray) => ElementArray
  /** Divides each run, and the nominal pattern, by its own maximum. */
  normalise?: boolean
  /** Hears of each run's |F| towards the directions, with runs counted from 0. */
  onRun?: (magnitudes: Float64Array, run: number) => void
}

export interface ToleranceResult {
  /** |F| towards each direction: without errors, and the least, greatest and root mean square over the runs. */
  nominal: Float64Array
  min: Float64Array
  max: Float64Array
  rms: Float64Array
  /** For each element, three times the root mean square of the errors drawn. These near the tolerances as runs grow. */
  drawnPhaseDeg: Float64Array
  drawnAmplitudeDb: Float64Array
}

function checkTolerances({ runs, phaseDeg, amplitudeDb }: Tolerances): void {
  if (!Number.isInteger(runs) || runs < 1 || runs > MAX_RUNS) {
    throw new InputError(`The number of runs must be a whole number from 1 to ${MAX_RUNS.toLocaleString('en')}.`)
  }
  if (!Number.isFinite(phaseDeg) || phaseDeg < 0) throw new InputError('The phase tolerance must be 0° or more.')
  if (!(amplitudeDb >= 0 && amplitudeDb <= MAX_AMPLITUDE_ERROR_DB)) {
    throw new InputError(`The amplitude tolerance must be from 0 to ${MAX_AMPLITUDE_ERROR_DB} dB.`)
  }
}

function batchSum(array: ElementArray, conditions: Conditions, options: ToleranceOptions): BatchSum {
  const { directions, polarisation, ludwigAngle = 0, radiatorsOf } = options
  if (!radiatorsOf && array.count * directions.theta.length <= MAX_TABLE_TERMS) {
    return tabulateTerms(array, conditions, directions, polarisation, ludwigAngle)
  }
  return (batch) =>
    batch.map((errors) => {
      const trial = withErrors(array, errors)
      const field = createField(radiatorsOf?.(trial) ?? trial, conditions).at(directions)
      return directions.phi.map((phi, i) => magnitudeAt(field, i, polarisation, phi - ludwigAngle))
    })
}

function normalised(magnitudes: Float64Array): Float64Array {
  let peak = 0
  for (let i = 0; i < magnitudes.length; i++) peak = Math.max(peak, magnitudes[i])
  if (peak > 0) for (let i = 0; i < magnitudes.length; i++) magnitudes[i] /= peak
  return magnitudes
}

function addSquares(sums: Float64Array, values: Float64Array): void {
  for (let i = 0; i < sums.length; i++) sums[i] += values[i] * values[i]
}

/** The spread of the pattern when every weight has random errors, drawn anew for each run. */
export function runTolerance(array: ElementArray, conditions: Conditions, options: ToleranceOptions): ToleranceResult {
  checkTolerances(options)
  const { runs, normalise, onRun } = options
  const sum = batchSum(array, conditions, options)
  const patternsOf: BatchSum = (batch) => (normalise ? sum(batch).map(normalised) : sum(batch))
  const zeros = (): Float64Array => new Float64Array(array.count)
  const [nominal] = patternsOf([{ nepers: zeros(), radians: zeros() }])
  const [min, max, power] = [Infinity, 0, 0].map((start) => new Float64Array(nominal.length).fill(start))
  const [phaseSquares, amplitudeSquares] = [zeros(), zeros()]
  let done = 0

  function record(magnitudes: Float64Array): void {
    for (let i = 0; i < magnitudes.length; i++) {
      if (magnitudes[i] < min[i]) min[i] = magnitudes[i]
      if (magnitudes[i] > max[i]) max[i] = magnitudes[i]
    }
    addSquares(power, magnitudes)
    onRun?.(magnitudes, done)
    done++
  }

  const batch: WeightErrors[] = []
  for (const errors of drawErrors(array.count, options)) {
    addSquares(phaseSquares, errors.radians)
    addSquares(amplitudeSquares, errors.nepers)
    batch.push(errors)
    if (batch.length === LANES || done + batch.length === runs) patternsOf(batch.splice(0)).forEach(record)
  }
  const rootMean = (squares: number): number => Math.sqrt(squares / runs)
  return {
    nominal,
    min,
    max,
    rms: power.map(rootMean),
    drawnPhaseDeg: phaseSquares.map((squares) => SIGMAS * toDegrees(rootMean(squares))),
    drawnAmplitudeDb: amplitudeSquares.map((squares) => (SIGMAS * rootMean(squares)) / NEPERS_PER_DB),
  }
}
