import type { ElementArray } from '../array'
import { type Conditions, wavenumber } from '../conditions'
import { elementPattern } from '../elements/pattern'
import { InputError } from '../errors'
import { directionsOf, evenAngles, gridDirections } from '../field/directions'
import { createField } from '../field/field'
import { axialRatioDbAt, powerAt } from '../field/polarisation'
import { powerToDb, toDegrees, TWO_PI } from '../units'
import { type Direction, directionOf, norm, subtract, unitVector, vectorAt } from '../vector'
import type { Analysis, AnalysisOptions } from './types'

const MOST_TERMS = 2e9

/** Directivity, converged whatever the array's size, and the figures of the beam. */
export function analyse(array: ElementArray, conditions: Conditions, _options: AnalysisOptions = {}): Analysis {
  if (array.count === 0) throw new InputError('The array has no elements.')
  let radius = 0
  for (let n = 0; n < array.count; n++) {
    const own = elementPattern(array.designs[array.designIndex[n]], conditions).radius
    radius = Math.max(radius, own + norm(subtract(vectorAt(array.position, n), vectorAt(array.position, 0))))
  }
  const rows = 2 * Math.ceil(wavenumber(conditions) * radius + 30)
  if (2 * rows * rows * array.count > MOST_TERMS) throw new InputError('The array is too many wavelengths across.')
  const step = Math.PI / rows
  const grid = gridDirections(
    evenAngles(step / 2, Math.PI - step / 2, rows - 1),
    evenAngles(step, TWO_PI, 2 * rows - 1),
  )
  const field = createField(array, conditions)
  const samples = field.at(grid, 'surface')
  let meanPower = 0
  let best = 0
  for (let m = 0; m < grid.theta.length; m++) {
    meanPower += (powerAt(samples, m) * Math.sin(grid.theta[m]) * step * step) / (2 * TWO_PI)
    if (powerAt(samples, m) > powerAt(samples, best)) best = m
  }
  const sum = array.amplitude.reduce((total, amplitude) => total + Math.abs(amplitude), 0)
  const squares = array.amplitude.reduce((total, amplitude) => total + amplitude ** 2, 0)
  if (!(meanPower > 1e-20 * squares)) throw new InputError('The weights cancel, so the array radiates nothing.')
  const power = (direction: Direction): number => powerAt(field.at(directionsOf([direction])), 0)
  let peak = { theta: grid.theta[best], phi: grid.phi[best] }
  for (let reach = step; reach > 1e-6; reach *= 0.7) {
    const around = [-reach, 0, reach].flatMap((a) =>
      [-reach, 0, reach].map((b) => ({ theta: peak.theta + a, phi: peak.phi + b })),
    )
    peak = around.reduce((a, b) => (power(b) > power(a) ? b : a), peak)
  }
  peak = directionOf(unitVector(peak))
  return {
    meanPower,
    peakPower: power(peak),
    figures: {
      directivityDbi: powerToDb(power(peak) / meanPower),
      peakThetaDeg: toDegrees(peak.theta),
      peakPhiDeg: (toDegrees(peak.phi) + 360) % 360,
      beamwidthThetaDeg: null,
      beamwidthPhiDeg: null,
      sidelobeDb: null,
      sidelobeThetaDeg: null,
      sidelobePhiDeg: null,
      frontToBackDb: null,
      axialRatioDb: axialRatioDbAt(field.at(directionsOf([peak])), 0),
      taperEfficiency: sum ** 2 / (array.count * squares),
    },
  }
}
