import { axialRatioDbAt, magnitudeAt, type Polarisation } from '../../engine/field/polarisation'
import type { SphereGrid } from '../../engine/field/types'
import type { Analysis } from '../../engine/metrics/types'
import { amplitudeToDb, powerToDb, toDegrees } from '../../engine/units'
import type { Surface } from '../figures'
import { patternSurface, type RadialScale } from './patternShape'
import type { SceneOptions } from './schema'

export const POLARISATION_NAMES: Record<Polarisation, string> = {
  total: 'Total',
  vp: 'Vertical',
  hp: 'Horizontal',
  lhcp: 'LHCP',
  rhcp: 'RHCP',
  x: 'Ludwig-3 x',
  y: 'Ludwig-3 y',
}

/** Linear polarisation is drawn as this. */
const WORST_AXIAL_RATIO_DB = 20
/** A surface is good to 1e-4 of the peak, so a component this far down may be only its error. */
const NOISE_DB = 70

export type SurfaceOptions = Pick<SceneOptions, 'polarisation' | 'patternColour' | 'normalised' | 'rangeDb'> & {
  style: Surface['style']
}

export interface FieldSurface {
  /** About the origin, with the top of its scale at a radius of 1. */
  surface: Surface
  scale: RadialScale
  /** Turns dBi into the surface's levels. */
  offsetDb: number
}

/** In dBi, every polarisation is drawn to the total field's scale, so that a weak one looks weak. */
export function fieldSurface(
  sphere: SphereGrid,
  { meanPower, peakPower }: Analysis,
  options: SurfaceOptions,
): FieldSurface {
  const { theta, phi, field } = sphere
  const { polarisation, normalised, rangeDb, style } = options
  const meanDb = powerToDb(meanPower)
  const directivityDbi = powerToDb(peakPower) - meanDb
  const levelDbi = new Float64Array(theta.length * phi.length)
  let ownDbi = -Infinity
  for (let n = 0; n < levelDbi.length; n++) {
    levelDbi[n] = amplitudeToDb(magnitudeAt(field, n, polarisation, phi[n % phi.length])) - meanDb
    if (levelDbi[n] > ownDbi) ownDbi = levelDbi[n]
  }
  const topDbi = normalised && polarisation !== 'total' && ownDbi > directivityDbi - NOISE_DB ? ownDbi : directivityDbi
  const offsetDb = normalised ? -topDbi : 0
  const scale = { topDb: topDbi + offsetDb, rangeDb }
  const grid = {
    thetaDeg: theta.map(toDegrees),
    phiDeg: phi.map(toDegrees),
    levelDb: normalised ? levelDbi.map((level) => level + offsetDb) : levelDbi,
  }
  if (options.patternColour === 'axialRatio') {
    const values = levelDbi.map((_, n) => Math.min(WORST_AXIAL_RATIO_DB, axialRatioDbAt(field, n) ?? Infinity))
    const colourBy = { values, min: 0, max: WORST_AXIAL_RATIO_DB }
    return { surface: patternSurface(grid, scale, { label: 'Axial ratio (dB)', style, colourBy }), scale, offsetDb }
  }
  const name = polarisation === 'total' ? (normalised ? 'Pattern' : 'Directivity') : POLARISATION_NAMES[polarisation]
  return {
    surface: patternSurface(grid, scale, { label: `${name} (${normalised ? 'dB' : 'dBi'})`, style }),
    scale,
    offsetDb,
  }
}
