// An element's pattern as a table that the kernel reads by bilinear interpolation.
//
// Its coordinates need no trigonometry. The column goes by u/(|u| + |v|), a quadrant at a time, and the row by
// √(|w|/(ρ + |w|)), which crowds rows at the horizon, where patches fade. The back half, if any, follows the front.
// A vector field is held on Ludwig's third pair of axes, mirrored for the back half, where it varies least.
//
// A node around which the pattern bends too sharply to interpolate, as at a kink, is made NaN. The kernel hands back
// every term that touches one, and those are worked out exactly. So a table is never wrong, only less useful.
import type { ElementPattern } from '../../elements/types'
import { keepRecent } from '../../recent'

export interface PatternTable {
  /** The real part and the imaginary, of which most patterns have only one. */
  parts: (Float32Array | undefined)[]
  /** Cells from horizon to pole, and in each quadrant. */
  rows: number
  quadrant: number
  /** The share of directions that the table cannot give. */
  gaps: number
}

/** As a share of the pattern's peak. */
const TOLERANCE = 5e-5
const PILOT = { rows: 48, quadrant: 24 }
/** The table is made fine enough for this share of the pilot's nodes. */
const COVERED = 0.98
const MOST_NODES = 1.2e6
/** How many values of the pattern a table usually takes. */
export const USUAL_NODES = 2e5
/** Just behind the horizon, so that the back half gets its own side of a step. */
const BEHIND = 1e-9

type Size = Pick<PatternTable, 'rows' | 'quadrant'>

const widthOf = (pattern: ElementPattern): number => (pattern.kind === 'vector' ? 4 : 1)
const halvesOf = (pattern: ElementPattern): number => (pattern.halfSpace ? 1 : 2)

function sample(pattern: ElementPattern, { rows, quadrant }: Size): Float32Array {
  const pitch = 4 * quadrant + 1
  const values = new Float32Array(widthOf(pattern) * halvesOf(pattern) * (rows + 1) * pitch)
  const azimuths = Float64Array.from({ length: pitch }, (_, column) => {
    const diamond = Math.abs(column / quadrant - 2) - 1
    return Math.atan2((column < 2 * quadrant ? 1 : -1) * (1 - Math.abs(diamond)), diamond)
  })
  const [cosines, sines] = [azimuths.map(Math.cos), azimuths.map(Math.sin)]
  const g = new Float64Array(6)
  let at = 0
  for (const side of pattern.halfSpace ? [1] : [1, -1]) {
    for (let row = 0; row <= rows; row++) {
      const slope = Math.max((row / rows) ** 2, side < 0 ? BEHIND : 0)
      const height = slope / Math.hypot(slope, 1 - slope)
      const rho = (1 - slope) / Math.hypot(slope, 1 - slope)
      for (let column = 0; column < pitch; column++) {
        const u = rho * cosines[column]
        const v = rho * sines[column]
        if (pattern.kind !== 'vector') {
          values[at++] = pattern.amplitude(u, v, side * height)
          continue
        }
        pattern.field(u, v, side * height, g)
        for (let part = 0; part < 2; part++) {
          const q = (u * g[part] + v * g[2 + part]) / (1 + height) + side * g[4 + part]
          values[at + part] = g[part] - u * q
          values[at + 2 + part] = g[2 + part] - v * q
        }
        at += 4
      }
    }
  }
  return values
}

/** Each node's error of linear interpolation, an eighth of the second difference, in tolerances: up, then across. */
function errorsOf(values: Float32Array, width: number, { rows, quadrant }: Size): Float32Array[] {
  const pitch = 4 * quadrant + 1
  const count = values.length / width
  let peak = 0
  for (let at = 0; at < values.length; at++) peak = Math.max(peak, Math.abs(values[at]))
  const unit = 1 / (8 * TOLERANCE * peak || 1)
  const bend = (before: number, node: number, after: number): number => {
    let sum = 0
    for (let i = 0; i < width; i++) {
      const second = values[width * before + i] - 2 * values[width * node + i] + values[width * after + i]
      sum += second * second
    }
    return unit * Math.sqrt(sum)
  }
  const [up, across] = [new Float32Array(count), new Float32Array(count)]
  for (let start = 0; start < count; start += pitch) {
    const row = (start / pitch) % (rows + 1)
    const inwards = row === 0 ? pitch : row === rows ? -pitch : 0
    for (let column = 0, node = start; column < pitch; column++, node++) {
      up[node] = bend(node + inwards - pitch, node + inwards, node + inwards + pitch)
      across[node] = bend(column > 0 ? node - 1 : node + pitch - 2, node, column < pitch - 1 ? node + 1 : start + 1)
    }
  }
  return [withKinks(up, pitch), withKinks(across, 1)]
}

/** A lone spike in the second difference is a kink, across which the error is up to four times that of a smooth bend. */
function withKinks(errors: Float32Array, step: number): Float32Array {
  const raised = errors.slice()
  for (let node = 2 * step; node < errors.length - 2 * step; node++) {
    raised[node] += 3 * Math.max(0, errors[node] - Math.max(errors[node - 2 * step], errors[node + 2 * step]))
  }
  return raised
}

/** A vector table's real and imaginary parts. The kernel needs one at least, in which to meet the gaps. */
function partsOf(values: Float32Array): PatternTable['parts'] {
  const [real, imaginary] = [0, 1].map((first) => {
    const part = new Float32Array(values.length / 2)
    for (let i = 0; i < part.length; i++) part[i] = values[2 * i + first]
    return part
  })
  const isUsed = (part: Float32Array): boolean => part.some((value) => Math.abs(value) > 0)
  return isUsed(imaginary) ? [isUsed(real) ? real : undefined, imaginary] : [real, undefined]
}

/** The error goes as the square of the step, and each axis gets half the tolerance. */
function sizeFor(pattern: ElementPattern): Size {
  const [up, across] = errorsOf(sample(pattern, PILOT), widthOf(pattern), PILOT).map((errors) =>
    Math.max(1, Math.sqrt(2 * errors.sort()[Math.floor(COVERED * errors.length)])),
  )
  const nodes = halvesOf(pattern) * 4 * PILOT.rows * up * PILOT.quadrant * across
  const shrink = Math.min(1, Math.sqrt(MOST_NODES / nodes))
  return { rows: Math.ceil(PILOT.rows * up * shrink), quadrant: Math.ceil(PILOT.quadrant * across * shrink) }
}

function createTable(pattern: ElementPattern): PatternTable {
  const size = sizeFor(pattern)
  const width = widthOf(pattern)
  const values = sample(pattern, size)
  const [up, across] = errorsOf(values, width, size)
  let gaps = 0
  for (let node = 0; node < up.length; node++) {
    if (up[node] + across[node] <= 1) continue
    values.fill(NaN, width * node, width * (node + 1))
    gaps++
  }
  return { ...size, parts: width > 1 ? partsOf(values) : [values, undefined], gaps: gaps / up.length }
}

/** A table is megabytes, and a sweep makes a new pattern at every frequency, so few are kept. */
const KEPT_TABLES = 6
const tables = new Map<ElementPattern, PatternTable>()

export function patternTable(pattern: ElementPattern): PatternTable {
  return keepRecent(tables, KEPT_TABLES, pattern, () => createTable(pattern))
}
