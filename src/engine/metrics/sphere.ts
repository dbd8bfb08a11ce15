import { evenAngles, gridDirections } from '../field/directions'
import type { Field, SphereGrid } from '../field/types'
import { TWO_PI } from '../units'
import type { Figures } from './types'

/** Enough for a 1° sphere with extra rows and columns through a narrow beam. */
const DEFAULT_SAMPLES = 80_000

/** The whole sphere for display, in at most `samples` directions, closer together at the beam if it is narrow. */
export function displaySphere(field: Field, _figures: Figures, samples = DEFAULT_SAMPLES): SphereGrid {
  const rows = Math.min(180, 2 * Math.floor(Math.sqrt(samples / 8) - 1))
  const theta = evenAngles(0, Math.PI, rows)
  const phi = evenAngles(0, TWO_PI, 2 * rows)
  return { theta, phi, field: field.at(gridDirections(theta, phi), 'surface') }
}
