import { InputError } from '../../errors'
import { toRadians } from '../../units'
import type { PatternTable } from '../types'
import {
  distinctAngles,
  indexOfAngle,
  largest,
  median,
  powerAt,
  SAME_ANGLE_DEG,
  stepsAround,
  stepsOf,
  widthOf,
  wrapDegrees,
} from './grid'

export interface Folded {
  table: PatternTable
  assumptions: string[]
}

/** Meridians further apart than this are separate cuts. */
const CUTS_APART_DEG = 30
/** A gap in φ of so many usual steps is a part of the sphere that the samples leave out. */
const SECTOR_GAP_STEPS = 3.5
/** Zero meridians this close together, and at least three, hold a sector's outside at zero. */
const ZERO_STEP_DEG = 5

const degrees = (angle: number): string => `${Number(angle.toFixed(2))}°`

/** The table on other axes, with `fill` wherever they are new. */
function onAxes(table: PatternTable, thetaDeg: Float64Array, phiDeg: Float64Array, fill: number): PatternTable {
  const width = widthOf(table.content)
  const columns = phiDeg.map((phi) => indexOfAngle(table.phiDeg, phi))
  const blocks = table.blocks.map((source) => {
    const values = new Float32Array(thetaDeg.length * phiDeg.length * width).fill(fill)
    thetaDeg.forEach((theta, row) => {
      const fromRow = indexOfAngle(table.thetaDeg, theta)
      for (let column = 0; fromRow >= 0 && column < columns.length; column++) {
        const from = (fromRow * table.phiDeg.length + columns[column]) * width
        const to = (row * columns.length + column) * width
        for (let part = 0; columns[column] >= 0 && part < width; part++) values[to + part] = source[from + part]
      }
    })
    return values
  })
  return { ...table, thetaDeg, phiDeg, blocks }
}

/** Adds a pole that the samples stop less than a step short of. */
function withPoles(table: PatternTable): PatternTable {
  const { thetaDeg } = table
  const step = largest(stepsOf(thetaDeg)) - SAME_ANGLE_DEG
  const poles = [0, 180].filter((pole) => thetaDeg.some((theta) => Math.abs(theta - pole) < step))
  const extended = distinctAngles([...thetaDeg, ...poles])
  return extended.length === thetaDeg.length ? table : onAxes(table, extended, table.phiDeg, NaN)
}

/** A pole is one direction, so its field is one vector: the mean of those given there, or else on the next ring. */
function fillPole({ thetaDeg, phiDeg, content }: PatternTable, values: Float32Array, row: number, next: number): void {
  if (thetaDeg[row] % 180 !== 0) return
  const width = widthOf(content)
  const at = (ring: number, column: number): number => (ring * phiDeg.length + column) * width
  const given = (ring: number): number[] => [...phiDeg.keys()].filter((c) => !Number.isNaN(values[at(ring, c)]))
  const source = given(row).length > 0 ? row : next
  const columns = given(source)
  // θ̂ and φ̂ turn with φ at the north pole, and against it at the south.
  const angleOf = (column: number): number => (thetaDeg[row] === 0 ? 1 : -1) * toRadians(phiDeg[column])
  const turned = (f: ArrayLike<number>, angle: number): number[] => {
    if (width === 1) return [f[0]]
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
    return [f[0] * cos - f[2] * sin, f[1] * cos - f[3] * sin, f[0] * sin + f[2] * cos, f[1] * sin + f[3] * cos]
  }
  const mean = new Float64Array(width)
  for (const column of columns) {
    const vector = turned(values.subarray(at(source, column)), angleOf(column))
    vector.forEach((value, part) => (mean[part] += value / columns.length))
  }
  for (const column of phiDeg.keys()) {
    if (Number.isNaN(values[at(row, column)])) values.set(turned(mean, -angleOf(column)), at(row, column))
  }
}

/** Fills each meridian's holes linearly, and makes it zero past its ends. Tells whether it had to do the latter. */
function fillHoles({ thetaDeg, phiDeg, content }: PatternTable, values: Float32Array): boolean {
  const stride = phiDeg.length * widthOf(content)
  let ragged = false
  for (let line = 0; line < stride; line++) {
    let known = -1
    for (let row = 0; row <= thetaDeg.length; row++) {
      if (row < thetaDeg.length && Number.isNaN(values[row * stride + line])) continue
      for (let hole = known + 1; hole < row; hole++) {
        const inside = known >= 0 && row < thetaDeg.length
        const t = (thetaDeg[hole] - thetaDeg[known]) / (thetaDeg[row] - thetaDeg[known])
        values[hole * stride + line] = inside
          ? (1 - t) * values[known * stride + line] + t * values[row * stride + line]
          : 0
        ragged ||= !inside
      }
      known = row
    }
  }
  return ragged
}

/** Drops the rings without field at either end, as under a ground plane, so that the edge stays sharp. */
function trimmed(table: PatternTable): PatternTable {
  const rowLength = table.phiDeg.length * widthOf(table.content)
  const live = [...table.thetaDeg.keys()].filter((row) => table.blocks.some((b) => powerAt(b, rowLength, row) > 0))
  if (live.length === 0) throw new InputError('The pattern is zero in every direction.')
  const rows = table.thetaDeg.length
  // One empty ring is a null. So is the horizon, where the field falls to nothing on a ground plane.
  const kept = (edge: number, next: number, end: number): number =>
    Math.abs(end - edge) < 2 ? end : table.thetaDeg[edge] === 90 && live.length > 1 ? edge : next
  const last = live[live.length - 1]
  const [start, stop] = [kept(live[0], live[0] - 1, 0), kept(last, last + 1, rows - 1)]
  return stop - start + 1 === rows ? table : onAxes(table, table.thetaDeg.slice(start, stop + 1), table.phiDeg, 0)
}

/** What is made of the gaps in φ: zero outside a sector, and an estimate between cuts. */
function withGapsSettled(table: PatternTable): Folded {
  const { phiDeg } = table
  if (phiDeg.length === 1)
    return { table, assumptions: ['Only one φ is given, so the pattern is taken as the same all round.'] }
  const steps = stepsAround(phiDeg)
  const usual = median(steps)
  if (usual > CUTS_APART_DEG) {
    const cuts = [...phiDeg].map(degrees).join(', ')
    return { table, assumptions: [`The pattern between the cuts at φ = ${cuts} is an estimate.`] }
  }
  const zeros: number[] = []
  const gaps: string[] = []
  steps.forEach((gap, at) => {
    if (gap <= Math.max(SECTOR_GAP_STEPS * usual, CUTS_APART_DEG)) return
    const edge = Math.min(usual, 1) / 10
    const count = Math.ceil(gap / ZERO_STEP_DEG)
    for (let n = 0; n <= count; n++) zeros.push(wrapDegrees(phiDeg[at] + edge + ((gap - 2 * edge) * n) / count))
    gaps.push(`${degrees(phiDeg[at])} to ${degrees(phiDeg[at] + gap)}`)
  })
  if (gaps.length === 0) return { table, assumptions: [] }
  return {
    table: onAxes(table, table.thetaDeg, distinctAngles([...phiDeg, ...zeros]), 0),
    assumptions: [`There are no samples from φ = ${gaps.join(' and ')}, so the field is taken as zero there.`],
  }
}

/** Completes a table in which NaN marks the cells without a sample, and says what that took. */
export function completeTable(sparse: PatternTable): Folded {
  const filled = withPoles(sparse)
  const last = filled.thetaDeg.length - 1
  const ragged = filled.blocks.map((values) => {
    fillPole(filled, values, 0, 1)
    fillPole(filled, values, last, last - 1)
    return fillHoles(filled, values)
  })
  const { table, assumptions } = withGapsSettled(trimmed(filled))
  const [lowest, highest] = [filled.thetaDeg[0], filled.thetaDeg[last]]
  if (lowest > 0)
    assumptions.push(`There are no samples before θ = ${degrees(lowest)}, so the field is taken as zero there.`)
  if (highest === 90)
    assumptions.push('Only the upper half of the sphere is given, so the field is taken as zero below the horizon.')
  else if (highest < 180)
    assumptions.push(`There are no samples past θ = ${degrees(highest)}, so the field is taken as zero there.`)
  if (ragged.includes(true))
    assumptions.push('Some cuts are shorter than others. The field is taken as zero past their ends.')
  return { table, assumptions }
}
