import { compositeRule } from '../../maths/gaussLegendre'
import { amplitudeToDb, dbToAmplitude, FLOOR_DB, toDegrees, toRadians } from '../../units'
import type { Amplitude, PatternTable, VectorField } from '../types'
import { gridAt } from './frequency'
import { powerAt, SAME_ANGLE_DEG, type Grid } from './grid'
import { fillMeridians } from './meridians'
import { surfaceOf, type Surface } from './surface'

const thetaOf = (rho: number, w: number): number => toDegrees(Math.atan2(rho, w))

function phiOf(u: number, v: number): number {
  const phi = toDegrees(Math.atan2(v, u))
  return phi < 0 ? phi + 360 : phi
}

/** Whether the table has nothing below the horizon. */
export const isHalfSpace = ({ thetaDeg }: PatternTable): boolean => thetaDeg[thetaDeg.length - 1] <= 90 + SAME_ANGLE_DEG

interface Smoothed {
  frequencyHz: number
  grid: Grid
  /** Through the table's own numbers: (Fθ, Fφ), or one magnitude. */
  surface: Surface
}

const lastSmoothed = new WeakMap<PatternTable, Smoothed>()

function smoothed(table: PatternTable, frequencyHz: number): Smoothed {
  const last = lastSmoothed.get(table)
  if (last && (last.frequencyHz === frequencyHz || table.blocks.length === 1)) return last
  const grid = fillMeridians(gridAt(table, frequencyHz))
  const result = { frequencyHz, grid, surface: surfaceOf(grid, 'cubic') }
  lastSmoothed.set(table, result)
  return result
}

const GAUSS_POINTS = 3

/** The mean of |F|² over the sphere. It is summed cell by cell, so the edge of the data costs no accuracy. */
export function tableMeanPower(table: PatternTable, frequencyHz: number): number {
  const { grid, surface } = smoothed(table, frequencyHz)
  const down = compositeRule(GAUSS_POINTS, [...grid.thetaDeg])
  const around = compositeRule(GAUSS_POINTS, [...grid.phiDeg, grid.phiDeg[0] + 360])
  const f = new Float64Array(grid.width)
  let sum = 0
  down.nodes.forEach((theta, row) => {
    let ring = 0
    for (let column = 0; column < around.nodes.length; column++) {
      surface(theta, around.nodes[column], f)
      ring += around.weights[column] * powerAt(f, grid.width, 0)
    }
    sum += toRadians(down.weights[row]) * Math.sin(toRadians(theta)) * toRadians(ring)
  })
  return sum / (4 * Math.PI)
}

/** The table's complex field, in its own units. Magnitudes alone are taken as polarised along x: (cos φ, −sin φ). */
export function tableField(table: PatternTable, frequencyHz: number): VectorField {
  const { surface } = smoothed(table, frequencyHz)
  const magnitudeOnly = table.content === 'magnitude'
  const f = new Float64Array(4)
  return (u, v, w, out) => {
    const rho = Math.sqrt(u * u + v * v)
    const cos = rho > 0 ? u / rho : 1
    const sin = rho > 0 ? v / rho : 0
    surface(thetaOf(rho, w), rho > 0 ? phiOf(u, v) : 0, f)
    if (magnitudeOnly) {
      const magnitude = Math.abs(f[0])
      f[0] = magnitude * cos
      f[2] = -magnitude * sin
    }
    for (let part = 0; part < 2; part++) {
      out[part] = f[part] * w * cos - f[2 + part] * sin
      out[2 + part] = f[part] * w * sin + f[2 + part] * cos
      out[4 + part] = -f[part] * rho
    }
  }
}

/** The table's magnitude, linear in dB between its samples, as ArrayCalc has it. */
export function tableAmplitude(table: PatternTable, frequencyHz: number): Amplitude {
  const grid = gridAt(table, frequencyHz)
  // Levels are stored above the floor, so that the zero outside the table is the floor too.
  const aboveFloor = Float32Array.from(
    { length: grid.values.length / grid.width },
    (_, sample) => amplitudeToDb(Math.sqrt(powerAt(grid.values, grid.width, sample))) - FLOOR_DB,
  )
  const surface = surfaceOf({ ...grid, width: 1, values: aboveFloor }, 'linear')
  const level = new Float64Array(1)
  return (u, v, w) => {
    surface(thetaOf(Math.sqrt(u * u + v * v), w), phiOf(u, v), level)
    return level[0] > 0 ? dbToAmplitude(level[0] + FLOOR_DB) : 0
  }
}
