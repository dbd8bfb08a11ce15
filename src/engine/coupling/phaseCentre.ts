// A pattern that is referred to a distant origin spins in phase from sample to sample, and cannot be interpolated.
// Referring it to its own phase centre instead changes nothing at the samples, and makes it smooth between them.
import type { PatternTable } from '../elements/types'
import { toRadians, TWO_PI, wrapPhase } from '../units'
import { add, cross, dot, norm, scale, subtract, unitVector, type Vec3 } from '../vector'

/** Steps between neighbouring directions, in radians, that are trusted in each round. Short ones cannot alias. */
const REACHES = [0.004, 0.016, 0.05, Infinity, Infinity]
/** Keeps the centre still along an axis of which a round's steps say little. */
const DAMPING = 1e-2

interface Step {
  /** The change in r̂, and in the field's phase. */
  turn: Vec3
  phase: number
  weight: number
}

function directionsOf({ thetaDeg, phiDeg }: PatternTable): Vec3[] {
  return [...thetaDeg].flatMap((theta) =>
    [...phiDeg].map((phi) => unitVector({ theta: toRadians(theta), phi: toRadians(phi) })),
  )
}

function stepsOf(table: PatternTable, block: Float32Array, directions: Vec3[]): Step[] {
  const columns = table.phiDeg.length
  const steps: Step[] = []
  const addStep = (a: number, b: number, azimuth: number): void => {
    // θ̂ and φ̂ turn about r̂ as φ advances, which a circular field would show as phase.
    const twist = azimuth * directions[a][2]
    const [cos, sin] = [Math.cos(twist), Math.sin(twist)]
    const next = [0, 1, 2, 3].map((i) => cos * block[4 * b + i] + (i < 2 ? -sin : sin) * block[4 * b + (i ^ 2)])
    const [p, q, r, s] = block.subarray(4 * a, 4 * a + 4)
    const re = p * next[0] + q * next[1] + r * next[2] + s * next[3]
    const im = p * next[1] - q * next[0] + r * next[3] - s * next[2]
    steps.push({ turn: subtract(directions[b], directions[a]), phase: Math.atan2(im, re), weight: Math.hypot(re, im) })
  }
  for (let sample = 0; sample < directions.length; sample++) {
    const column = sample % columns
    if (column > 0) addStep(sample - 1, sample, toRadians(table.phiDeg[column] - table.phiDeg[column - 1]))
    if (sample >= columns) addStep(sample - columns, sample, 0)
  }
  return steps
}

/** The shift x that best explains what `known` leaves of each step's phase as turn·x, by weighted least squares. */
function refine(steps: Step[], known: Vec3): Vec3 {
  const normal: Vec3[] = [0, 1, 2].map(() => [0, 0, 0])
  let right: Vec3 = [0, 0, 0]
  for (const { turn, phase, weight } of steps) {
    right = add(right, scale(turn, weight * wrapPhase(phase - dot(turn, known))))
    for (let i = 0; i < 3; i++) normal[i] = add(normal[i], scale(turn, weight * turn[i]))
  }
  const damping = DAMPING * (normal[0][0] + normal[1][1] + normal[2][2])
  for (let i = 0; i < 3; i++) normal[i][i] += damping
  const [a, b, c] = normal
  const shift = scale(
    [dot(cross(b, c), right), dot(cross(c, a), right), dot(cross(a, b), right)],
    1 / dot(a, cross(b, c)),
  )
  return shift.every(Number.isFinite) ? add(known, shift) : known
}

/** The same complex field, referred to its phase centre, and that point's offset in metres from the old reference. */
export function centred(table: PatternTable, velocity: number): { table: PatternTable; centre: Vec3 } {
  const directions = directionsOf(table)
  const wavenumbers = table.frequenciesHz.map((frequencyHz) => (TWO_PI * frequencyHz) / velocity)
  const steps = stepsOf(table, table.blocks[0], directions)
  const within = (reach: number): Step[] =>
    steps.filter(({ turn }) => norm(turn) < reach && norm(turn) > REACHES[0] / 100)
  const radians = REACHES.reduce<Vec3>((known, reach) => refine(within(reach), known), [0, 0, 0])
  const centre = scale(radians, 1 / wavenumbers[0])
  const blocks = table.blocks.map((block, at) => {
    const moved = new Float32Array(block.length)
    directions.forEach((direction, sample) => {
      const phase = wavenumbers[at] * dot(direction, centre)
      const [cos, sin] = [Math.cos(phase), Math.sin(phase)]
      for (let i = 4 * sample; i < 4 * sample + 4; i += 2) {
        moved[i] = block[i] * cos + block[i + 1] * sin
        moved[i + 1] = block[i + 1] * cos - block[i] * sin
      }
    })
    return moved
  })
  return { table: { ...table, blocks }, centre }
}
