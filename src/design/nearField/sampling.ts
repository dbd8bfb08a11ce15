import { wavelength } from '../../engine/conditions'
import { InputError } from '../../engine/errors'
import type { Progress } from '../../engine/metrics/types'
import { CHANNELS, SAMPLE_SIZE } from '../../engine/nearField/localField'
import { nearField } from '../../engine/nearField/nearField'
import { amplitudeToDb, clamp, toDegrees } from '../../engine/units'
import { norm, subtract } from '../../engine/vector'
import type { Source } from '../stages'
import { sidesOf, type Plane } from './placement'
import type { Line, NearField } from './schema'

/** The field at a list of points, reduced to what is shown. */
export interface Profile {
  /** x, y, z of each. */
  points: Float64Array
  /** Below the highest of these points. */
  levelDb: Float32Array
  /** An advance. NaN where there is no field. */
  phaseDeg: Float32Array
  /** The highest level, in dB above a field of one unit of weight at one metre, and which point has it. */
  peakDb: number
  peakIndex: number
  component: Component
  /** Whose phase it is: for the total field, the strongest. Null for a field that has no direction. */
  phaseOf: 'x' | 'y' | 'z' | null
}

export interface PlaneField extends Profile {
  plane: Plane
  columns: number
  rows: number
  /** Whether the samples are more than λ/2 apart, so that fine detail and the phase are aliased. */
  coarse: boolean
}

export interface LineField extends Profile {
  line: Line
}

type Component = NearField['component']

const CHANNEL_NAMES = ['x', 'y', 'z', null] as const
const SAMPLES_PER_WAVELENGTH = 6
const AUTOMATIC_SIDE = { min: 121, max: 301, fewest: 41 }
const LINE_SAMPLES = { min: 401, max: 4001 }
/** Elements times points: about half a second's work, and a tenth of that during a drag. */
const TERM_BUDGET = { final: 6e7, draft: 6e6 }
const MOST_DRAFT_POINTS = 12_000
/** A component this far below the total field is rounding. */
const NO_FIELD = 1e-5

function profile(
  { radiators, conditions }: Source,
  points: Float64Array,
  component: Component,
  onProgress?: Progress,
): Profile {
  if (radiators.count === 0) throw new InputError('The array has no elements. Add some to see its field.')
  const samples = nearField(radiators, conditions, points, onProgress)
  const power = (n: number, channel: number): number =>
    samples[SAMPLE_SIZE * n + channel] ** 2 + samples[SAMPLE_SIZE * n + CHANNELS + channel] ** 2
  const count = points.length / 3
  const totals = CHANNEL_NAMES.map(() => 0)
  for (let n = 0; n < count; n++)
    for (let channel = 0; channel < CHANNELS; channel++) totals[channel] += power(n, channel)
  const strongest = Math.max(...totals)
  if (!(strongest > 0)) throw new InputError('There is no field here: move to the front of the array.')
  const channel = component === 'total' ? totals.indexOf(strongest) : CHANNEL_NAMES.indexOf(component)
  if (totals[channel] <= NO_FIELD ** 2 * strongest) {
    throw new InputError(`The field has no ${component} component here: choose another, or the total field.`)
  }
  const sizes = new Float64Array(count).map((_, n) =>
    Math.sqrt(component === 'total' ? power(n, 0) + power(n, 1) + power(n, 2) + power(n, 3) : power(n, channel)),
  )
  const peakIndex = sizes.reduce((best, size, n) => (size > sizes[best] ? n : best), 0)
  const peak = sizes[peakIndex]
  const phaseAt = (n: number): number =>
    toDegrees(Math.atan2(samples[SAMPLE_SIZE * n + CHANNELS + channel], samples[SAMPLE_SIZE * n + channel]))
  return {
    points,
    levelDb: new Float32Array(count).map((_, n) => amplitudeToDb(sizes[n] / peak)),
    phaseDeg: new Float32Array(count).map((_, n) => (power(n, channel) > (NO_FIELD * peak) ** 2 ? phaseAt(n) : NaN)),
    peakDb: amplitudeToDb(peak),
    peakIndex,
    component,
    phaseOf: CHANNEL_NAMES[channel],
  }
}

export interface PlaneRequest {
  plane: Plane
  component: Component
  samples: number | null
  draft: boolean
}

/** Odd counts, so that one row and one column pass through the centre. */
function gridSize({ radiators, conditions }: Source, { plane, samples, draft }: PlaneRequest): number[] {
  if (samples && !draft) return [samples, samples]
  const { min, max, fewest } = AUTOMATIC_SIDE
  const wanted = [plane.widthM, plane.heightM].map((side) =>
    clamp((SAMPLES_PER_WAVELENGTH * side) / wavelength(conditions), min, max),
  )
  const points = draft
    ? Math.min(MOST_DRAFT_POINTS, TERM_BUDGET.draft / radiators.count)
    : TERM_BUDGET.final / radiators.count
  const shrink = Math.min(1, Math.sqrt(points / (wanted[0] * wanted[1])))
  return wanted.map((count) => Math.max(fewest, Math.floor(count * shrink) | 1))
}

/** Samples the centres of even cells that fill the plane, row by row. */
export function planeField(source: Source, request: PlaneRequest, onProgress?: Progress): PlaneField {
  const { plane, component } = request
  const [columns, rows] = gridSize(source, request)
  const { corner, across, along } = sidesOf(plane)
  const points = new Float64Array(3 * columns * rows).map((_, at) => {
    const [n, axis] = [Math.floor(at / 3), at % 3]
    return (
      corner[axis] +
      (across[axis] * ((n % columns) + 0.5)) / columns +
      (along[axis] * (Math.floor(n / columns) + 0.5)) / rows
    )
  })
  const coarse = Math.max(plane.widthM / columns, plane.heightM / rows) > wavelength(source.conditions) / 2
  return { ...profile(source, points, component, onProgress), plane, columns, rows, coarse }
}

/** Both ends are sampled. */
export function lineField(source: Source, line: Line, component: Component): LineField {
  const run = subtract(line.toM, line.fromM)
  if (norm(run) === 0) throw new InputError('The line starts and ends at the same point.')
  const wanted = Math.min(
    (2 * SAMPLES_PER_WAVELENGTH * norm(run)) / wavelength(source.conditions),
    TERM_BUDGET.final / source.radiators.count,
  )
  const count = Math.round(clamp(wanted, LINE_SAMPLES.min, LINE_SAMPLES.max)) | 1
  const points = new Float64Array(3 * count).map(
    (_, at) => line.fromM[at % 3] + (run[at % 3] * Math.floor(at / 3)) / (count - 1),
  )
  return { ...profile(source, points, component), line }
}
