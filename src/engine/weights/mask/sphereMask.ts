import type { ElementArray } from '../../array'
import { wavelength, type Conditions } from '../../conditions'
import { InputError } from '../../errors'
import { axesAcross, spreadOf, type Spread } from '../../geometry/principalAxes'
import { dbToAmplitude, toRadians, TWO_PI } from '../../units'
import { add, directionOf, dot, normalise, scale, subtract, unitVector, type Direction, type Vec3 } from '../../vector'
import { describeDirection } from '../nullRegion'
import { elementGains } from '../response'
import { checkSampleCount, lobeWidth, type Mask, type MaskSample } from './mask'

export interface Ceiling {
  beam: Direction
  /** Below the peak. */
  sidelobeDb: number
  /** The main lobe's full width at its foot, in radians: in its narrowest plane, and before steering broadens it. */
  width?: number
}

const SAMPLES_PER_LOBE = 6
const START_DENSITY = 1.6
/** An array with less depth than this, in wavelengths, is flat or straight. */
const THIN = 0.02
const ROUND_A_LINE = 16
/** Even steps in u and v leave the last degrees above a flat array's horizon bare. */
const HORIZON_RINGS = [0, 2, 4, 7, 11].map(toRadians)
/** The aim must be within the half-power beam. */
const AIM_DB = -3
/** How much wider than a Chebyshev line's the main lobe is allowed by default, on a line and on a surface. */
const LINE_ALLOWANCE = 1.05
const SURFACE_ALLOWANCE = 1.2
const EDGE_STEPS = 4

const combine = (axes: Vec3[], parts: number[]): Vec3 => axes.map((axis, i) => scale(axis, parts[i])).reduce(add)

/** Unit vectors a share of a lobe apart. A line's pattern needs few round its axis, and a plane's is even in u and v. */
function coverSphere({ axes, deviations }: Spread, steps: number[], lambda: number): Vec3[] {
  const [a, b, c] = axes
  const range = (step: number, reach: number): number[] => {
    const half = Math.ceil(reach / step)
    return Array.from({ length: 2 * half + 1 }, (_, i) => (half ? (reach * (i - half)) / half : 0))
  }
  const ring = (frame: Vec3[], height: number, count: number): Vec3[] => {
    const radius = Math.sqrt(1 - height * height)
    return Array.from({ length: count }, (_, i) =>
      combine(frame, [radius * Math.cos((TWO_PI * i) / count), radius * Math.sin((TWO_PI * i) / count), height]),
    )
  }
  const finest = Math.min(...steps)
  if (deviations[1] < THIN * lambda) {
    checkSampleCount((2 * ROUND_A_LINE) / steps[0])
    return range(steps[0], 1).flatMap((u) => ring([b, c, a], u, ROUND_A_LINE))
  }
  if (deviations[2] < THIN * lambda) {
    checkSampleCount(TWO_PI / (steps[0] * steps[1]))
    const front = range(steps[0], 1).flatMap((u) =>
      range(steps[1], Math.sqrt(1 - u * u)).map((v) =>
        combine(axes, [u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v))]),
      ),
    )
    const low = HORIZON_RINGS.flatMap((angle) => ring(axes, Math.sin(angle), Math.ceil(TWO_PI / finest)))
    return [...front, ...low].flatMap((vector) => [vector, subtract(vector, scale(c, 2 * dot(vector, c)))])
  }
  checkSampleCount((2 * TWO_PI) / finest ** 2)
  return range(finest, Math.PI / 2).flatMap((elevation) =>
    ring(axes, Math.sin(elevation), Math.ceil((TWO_PI * Math.cos(elevation)) / finest)),
  )
}

/** The spread of the elements as the beam sees them, which leaves out those that face away. */
function seenSpread(array: ElementArray, conditions: Conditions, beam: Direction): Spread {
  const gains = elementGains(array, conditions, beam).map((gain, n) => (array.amplitude[n] > 0 ? gain : 0))
  if (!gains.some((gain) => gain > 0)) {
    throw new InputError(`No element radiates towards ${describeDirection(beam)}, so there is no beam to keep.`)
  }
  return spreadOf(array.position, gains)
}

/** A line of length L with equal sidelobes has its first null at sin θ = (λ/L)√(A² + ¼), where cosh πA = R. */
function naturalWidth({ deviations }: Spread, lambda: number, sidelobeDb: number): number {
  const a = Math.acosh(dbToAmplitude(sidelobeDb)) / Math.PI
  const allowance = deviations[1] < THIN * lambda ? LINE_ALLOWANCE : SURFACE_ALLOWANCE
  const sine = (allowance * lambda * Math.hypot(a, 0.5)) / (Math.sqrt(12) * deviations[0])
  return 2 * Math.asin(Math.min(1, sine))
}

/**
 * A ceiling on the total field everywhere outside the main lobe. That lobe takes its shape from the array: r̂ is in it
 * where Σ (σᵢ/σ₁)² ((r̂ − r̂₀)·âᵢ)² < sin²(width/2), for the deviations σᵢ of the positions on their principal axes
 * âᵢ. So it is a cone for a line, includes the mirror image for a plane, and broadens with steering.
 */
export function sphereMask(array: ElementArray, conditions: Conditions, ceiling: Ceiling): Mask {
  const lambda = wavelength(conditions)
  const seen = seenSpread(array, conditions, ceiling.beam)
  const width = ceiling.width ?? naturalWidth(seen, lambda, ceiling.sidelobeDb)
  const foot = Math.sin(width / 2)
  const beam = unitVector(ceiling.beam)
  const shares = seen.deviations.map((deviation) => (deviation / seen.deviations[0] || 0) ** 2)
  const stretched = (vector: Vec3): Vec3 =>
    combine(
      seen.axes,
      seen.axes.map((axis, i) => shares[i] * dot(subtract(vector, beam), axis)),
    )
  const distance = (vector: Vec3): number => Math.sqrt(Math.max(0, dot(stretched(vector), subtract(vector, beam))))
  const sampleAt = (vector: Vec3): MaskSample => ({
    ...directionOf(vector),
    upperDb: distance(vector) >= foot * (1 - 1e-6) ? -ceiling.sidelobeDb : 0,
    lowerDb: -Infinity,
  })

  // The pattern is steep at the main lobe's foot, so nearby samples are also carried onto it by Newton's method.
  const ontoFoot = (vector: Vec3): Vec3 => {
    const rise = scale(stretched(vector), 1 / distance(vector))
    const slope = subtract(rise, scale(vector, dot(rise, vector)))
    return normalise(add(vector, scale(slope, (foot - distance(vector)) / dot(slope, slope))))
  }
  const spread = spreadOf(array.position)
  const steps = spread.axes.map((axis) => lobeWidth(array, conditions, axis) / SAMPLES_PER_LOBE)
  const vectors = coverSphere(spread, steps, lambda)
  const edge = vectors
    .filter((vector) => Math.abs(distance(vector) - foot) < steps[0])
    .map((vector) => Array.from({ length: EDGE_STEPS }).reduce<Vec3>(ontoFoot, vector))
    .filter((vector) => Number.isFinite(vector[0]))
  const aim = { ...sampleAt(beam), lowerDb: AIM_DB }
  const samples = [aim, ...[...vectors, ...edge].map(sampleAt)]
  if (samples.every(({ upperDb }) => upperDb === 0)) {
    throw new InputError('The main lobe fills the whole sphere, so there are no sidelobes to hold down.')
  }

  const around = (sample: MaskSample, share: number): MaskSample[] => {
    const centre = unitVector(sample)
    const frame = axesAcross(centre, spread)
    // A step along the sphere is longer where the array is seen edge on.
    const reach = frame.map((way) => share / Math.hypot(...spread.axes.map((axis, i) => dot(way, axis) / steps[i])))
    return [-1, 0, 1].flatMap((i) =>
      [-1, 0, 1].map((j) => sampleAt(normalise(add(centre, combine(frame, [i * reach[0], j * reach[1]]))))),
    )
  }
  return {
    samples,
    polarisation: 'total',
    startDensity: START_DENSITY,
    aim,
    around,
    ceiling: { mainLobe: width, sampleAt },
  }
}
