import { InputError } from '../../errors'
import { dbToAmplitude } from '../../units'
import type { PatternTable } from '../types'
import { completeTable, type Folded } from './complete'
import {
  distinctAngles,
  indexOfAngle,
  SAME_ANGLE_DEG,
  strongestSample,
  widthOf,
  wrapDegrees,
  type Content,
} from './grid'

/** One frequency's samples, in any order, at the angles as their source wrote them. */
export interface Samples {
  frequencyHz?: number
  thetaDeg: Float64Array
  phiDeg: Float64Array
  /** Re Fθ, Im Fθ, Re Fφ, Im Fφ a sample, or one linear amplitude. */
  values: Float64Array
}

/** Samples that fill less of their grid than this are scattered, and the grid could be vast. */
const LEAST_FILL = 1 / 16
/** Two samples of one direction disagree if they differ by this share of the peak field. */
const DISAGREEMENT = 0.1

/** Where a sample lies on 0 ≤ θ ≤ 180, 0 ≤ φ < 360, and whether it came over a pole to get there. */
function foldAngles({ thetaDeg, phiDeg }: Samples): { theta: Float64Array; phi: Float64Array; over: Uint8Array } {
  const [theta, phi, over] = [thetaDeg.slice(), phiDeg.slice(), new Uint8Array(thetaDeg.length)]
  for (let at = 0; at < theta.length; at++) {
    const wrapped = wrapDegrees(theta[at])
    over[at] = wrapped > 180 + SAME_ANGLE_DEG ? 1 : 0
    const folded = over[at] ? 360 - wrapped : wrapped
    theta[at] = folded < SAME_ANGLE_DEG ? 0 : folded > 180 - SAME_ANGLE_DEG ? 180 : folded
    phi[at] = wrapDegrees(phi[at] + 180 * over[at])
  }
  return { theta, phi, over }
}

/**
 * Lays samples on one grid, by F(−θ, φ) = −F(θ, φ + 180°), and completes it. Where the sphere is covered twice,
 * the sample written with θ in 0…180 is kept. `blocks` ascend in frequency.
 */
export function foldSamples(blocks: Samples[], content: Content): Folded {
  const width = widthOf(content)
  const folded = blocks.map(foldAngles)
  const thetaDeg = distinctAngles(folded.flatMap(({ theta }) => [...distinctAngles(theta)]))
  const phiDeg = distinctAngles(folded.flatMap(({ phi }) => [...distinctAngles(phi)]))
  if (thetaDeg.length < 2) throw new InputError('The pattern has one value of θ only, so it is a single cut.')
  const cells = thetaDeg.length * phiDeg.length
  if (blocks.some((block) => block.thetaDeg.length < LEAST_FILL * cells)) {
    throw new InputError(
      `The samples do not lie on one grid: they have ${thetaDeg.length} values of θ and ${phiDeg.length} of φ.`,
    )
  }
  let disagrees = false
  const grids = blocks.map(({ values }, block) => {
    const { theta, phi, over } = folded[block]
    const tolerance = DISAGREEMENT * Math.sqrt(strongestSample(values, width).power)
    const grid = new Float32Array(cells * width).fill(NaN)
    for (const pass of [0, 1]) {
      const sign = pass === 1 && content === 'field' ? -1 : 1
      for (let sample = 0; sample < theta.length; sample++) {
        if (over[sample] !== pass) continue
        const cell = indexOfAngle(thetaDeg, theta[sample]) * phiDeg.length + indexOfAngle(phiDeg, phi[sample])
        const fresh = Number.isNaN(grid[cell * width])
        for (let part = 0; part < width; part++) {
          const value = sign * values[sample * width + part]
          if (fresh) grid[cell * width + part] = value
          else if (Math.abs(grid[cell * width + part] - value) > tolerance) disagrees = true
        }
      }
    }
    return grid
  })
  const frequenciesHz = blocks.flatMap(({ frequencyHz }) => frequencyHz ?? [])
  const result = completeTable({ thetaDeg, phiDeg, frequenciesHz, content, blocks: grids })
  if (disagrees) {
    result.assumptions.push(
      'Some directions are given twice with different values. The first with θ in 0…180° was kept.',
    )
  }
  return result
}

/** Solvers write a level this low for no field at all. */
const NO_FIELD_DB = -199.9

export const levelToAmplitude = (levelDb: number): number => (levelDb <= NO_FIELD_DB ? 0 : dbToAmplitude(levelDb))

/** A table from rows of [θ°, φ°, level in dB], as in a script's `pattern_config`. */
export function tableFromLevels(rows: ArrayLike<ArrayLike<number>>): PatternTable {
  const column = (index: number): Float64Array => Float64Array.from(rows, (row) => row[index])
  const [thetaDeg, phiDeg, values] = [column(0), column(1), column(2).map(levelToAmplitude)]
  const bad = values.findIndex((value, row) => !Number.isFinite(Math.fround(value) + thetaDeg[row] + phiDeg[row]))
  if (bad >= 0) throw new InputError(`Row ${bad + 1} of the pattern is not θ, φ and a level in dB.`)
  if (values.length === 0) throw new InputError('The pattern has no rows.')
  return foldSamples([{ thetaDeg, phiDeg, values }], 'magnitude').table
}
