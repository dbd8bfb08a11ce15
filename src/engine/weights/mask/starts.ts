import type { ElementArray } from '../../array'
import { wavenumber, type Conditions } from '../../conditions'
import { spreadOf } from '../../geometry/principalAxes'
import { seededRandom } from '../../random'
import { dbToAmplitude } from '../../units'
import { add, directionOf, dot, norm, normalise, scale, subtract, unitVector, type Vec3 } from '../../vector'
import { addScaled, advanced, multiplied, toComplex, toWeights, type Weights } from '../complexWeights'
import { elementGains } from '../response'
import { coordinatesAlong } from '../spread'
import type { Mask } from './mask'

/** A direction that the beam must fill, and the field wanted there. */
interface Target {
  vector: Vec3
  level: number
}

/** The Fourier start uses one in this many of a cut's samples, which is still several to a lobe. */
const FOURIER_STRIDE = 12
const SAME_GAIN = 1e-6
/** In radians: enough to leave a saddle, and enough to reach another minimum. */
const NUDGE = 0.05
const SHAKES = [0.4, 0.8]

/** Σ level · e^{−jk r̂·(p − c)}: a pencil beam towards each target, all in phase about the centre c. */
function fourierStart(position: Float64Array, k: number, centre: Vec3, targets: Target[]): Weights {
  const sum = new Float64Array((2 * position.length) / 3)
  const amplitude = new Float64Array(position.length / 3).fill(1)
  for (const { vector, level } of targets.filter((_, m) => m % FOURIER_STRIDE === 0)) {
    const phase = coordinatesAlong(position, vector).map((at) => -k * (at - dot(centre, vector)))
    addScaled(sum, toComplex({ amplitude, phase }), level, 0)
  }
  return toWeights(sum)
}

/**
 * Phases by the method of stationary phase: going across the aperture, each share of its power is aimed at the
 * direction that has the same share of the wanted power before it. `across` sets which way the rays fan out.
 */
function rayStart(
  position: Float64Array,
  k: number,
  power: Float64Array,
  targets: Target[],
  across: Vec3,
): Float64Array {
  const x = coordinatesAlong(position, across)
  const order = Array.from(x.keys()).sort((a, b) => x[a] - x[b])
  const wanted = targets.reduce((sum, { level }) => sum + level ** 2, 0) / power.reduce((sum, value) => sum + value, 0)
  const phase = new Float64Array(x.length)
  let [target, owed, path] = [0, 0, 0]
  order.forEach((n, at) => {
    while (target < targets.length - 1 && owed > targets[target].level ** 2) owed -= targets[target++].level ** 2
    path += dot(targets[target].vector, across) * (x[n] - x[order[at - 1] ?? n])
    phase[n] = -k * path
    owed += wanted * power[n]
  })
  return phase
}

/**
 * Weights to start a mask's solution from, the array's own first. A lower bound makes the problem one with many
 * minima, since a zero of the pattern cannot be pushed out through it, so those starts have no zero in the beam.
 */
export function startsFor(array: ElementArray, conditions: Conditions, mask: Mask, steering?: Float64Array): Weights[] {
  const none = new Float64Array(array.count)
  if (mask.aim) {
    const gains = elementGains(array, conditions, mask.aim)
    const alike = gains.every((gain) => Math.abs(gain - gains[0]) <= SAME_GAIN * gain)
    return alike ? [array] : [array, multiplied(array, { amplitude: gains, phase: none })]
  }
  const targets = mask.samples
    .filter(({ lowerDb }) => lowerDb > -Infinity)
    .map((sample) => ({ vector: unitVector(sample), level: dbToAmplitude(sample.lowerDb) }))
  if (targets.length === 0) return [array]

  const plain = advanced(array, steering?.map((value) => -value) ?? none)
  const middle = normalise(targets.map(({ vector, level }) => scale(vector, level ** 2)).reduce(add))
  const chord = subtract(targets[targets.length - 1].vector, targets[0].vector)
  const sideways = subtract(chord, scale(middle, dot(chord, middle)))
  if (!(norm(sideways) > 0)) return [array, plain]

  const k = wavenumber(conditions)
  const gains = elementGains(array, conditions, directionOf(middle))
  const lit = multiplied(plain, { amplitude: gains, phase: none })
  const power = lit.amplitude.map((value) => value ** 2)
  if (!power.some((value) => value > 0)) return [array, plain]
  const depth = coordinatesAlong(array.position, middle).map((at) => -k * at)
  const rays = [1, -1].map((way) => rayStart(array.position, k, power, targets, scale(normalise(sideways), way)))
  return [
    array,
    multiplied(lit, fourierStart(array.position, k, spreadOf(array.position, power).centre, targets)),
    ...rays.map((phase) => advanced(advanced(lit, phase), depth)),
    plain,
  ]
}

/**
 * The starts with seeded noise on their phases, and the first again with more. Even phases on a symmetrical array are
 * a saddle point when only phases may change, and no slope leads away from it.
 */
export function unsettled(starts: Weights[]): Weights[] {
  const { normal } = seededRandom(1)
  const shake = (start: Weights, size: number): Weights =>
    advanced(
      start,
      start.phase.map(() => size * normal()),
    )
  return [...starts.map((start) => shake(start, NUDGE)), ...SHAKES.map((size) => shake(starts[0], size))]
}
