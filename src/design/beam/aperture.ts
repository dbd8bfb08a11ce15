import { wavenumber, type Wave } from '../../engine/conditions'
import { InputError } from '../../engine/errors'
import { spreadOf } from '../../engine/geometry/principalAxes'
import { toRadians } from '../../engine/units'
import { bayliss } from '../../engine/weights/bayliss'
import { multiplied, type Weights } from '../../engine/weights/complexWeights'
import { fourierWeights, sampleProfile } from '../../engine/weights/fourier'
import { coordinatesAlong, extentAlong } from '../../engine/weights/spread'
import { atMembers, groupByKey } from '../../engine/weights/subarrays'
import { AXES, taperAmplitudes, windowAlong, type Placement } from '../../engine/weights/taper'
import { scaleToPeak } from '../../engine/weights/window'
import { dot } from '../../engine/vector'
import type { Beam } from './schema'

/** Bounds the time of a Fourier synthesis. */
const MOST_TERMS = 1e8

/** Real weights, with a negative one as a phase of 180°. */
function fromReal(values: Float64Array): Weights {
  return { amplitude: values.map(Math.abs), phase: values.map((value) => (value < 0 ? Math.PI : 0)) }
}

export const taperWeights = (sites: Placement, taper: Beam['taper']): Weights => fromReal(taperAmplitudes(sites, taper))

/** Bayliss's weights along the axis, and the sum channel's taper across it. */
export function differenceWeights(sites: Placement, { taper, monopulse }: Beam): Weights {
  const { axis, sidelobeDb, nbar } = monopulse
  const odd = windowAlong(bayliss(sidelobeDb, nbar), sites.position, axis)
  if (!odd) throw new InputError(`The array has no width along ${axis}, so it has no difference pattern on that axis.`)
  return multiplied(fromReal(scaleToPeak(odd)), fromReal(taperAmplitudes(sites, taper, axis)))
}

/** The profile's Fourier weights along its axis, times the taper. */
export function profileWeights(sites: Placement, { taper, profile }: Beam, wave: Wave): Weights {
  const { position } = sites
  const axis = AXES[profile.axis]
  const k = wavenumber(wave)
  const length = extentAlong(position, axis)
  if (!(k * length > 1e-6))
    throw new InputError(`The array has no length along ${profile.axis}, so it cannot shape that plane.`)
  if (profile.points.length < 2) throw new InputError('The profile needs at least two points.')

  // Whole degrees would alias on a long line, so the step keeps the end elements' phase within half a radian.
  const samples = sampleProfile(profile.points, Math.min(1e3, Math.ceil(toRadians(k * length))))
  const centre = dot(spreadOf(position).centre, axis)
  const x = coordinatesAlong(position, axis).map((at) => at - centre)
  const columns = groupByKey(x)
  if (columns.count * samples.thetaDeg.length > MOST_TERMS)
    throw new InputError('The array is too long for Fourier synthesis.')
  const places = new Float64Array(columns.count)
  columns.of.forEach((column, n) => (places[column] = x[n]))
  return multiplied(atMembers(fourierWeights(places, k, samples), columns), taperWeights(sites, taper))
}
