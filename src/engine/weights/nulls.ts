import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { InputError } from '../errors'
import { analyse } from '../metrics/analyse'
import { directionOfPeak } from '../metrics/directionOfPeak'
import { powerToDb } from '../units'
import type { Direction } from '../vector'
import { channelSpace, freePart, type Channels } from './channels'
import {
  addScaled,
  inner,
  orthogonalise,
  scaled,
  squaredNorm,
  toComplex,
  toWeights,
  type ComplexVector,
} from './complexWeights'
import { describeDirection, nullDirections, type Null } from './nullRegion'
import { powerFrom, responses } from './response'
import { softNulling, type Interference } from './softNulls'

/** A null that is not exact is taken this far below the peak, which leaves −80 dB between its samples. */
const DEPTH = 10 ** (-85 / 10)
/** A second polarisation with less than this share of the first's response is only taken to `DEPTH`. */
const FAINT_POLARISATION = 1e-4
/** A response with less than this share of its power outside those before it is nulled already. */
const DEPENDENT = 1e-18
/**
 * A direction above half power is in a beam if nulling it takes this share of the weights' power, or if the elements add
 * up there to this many times their own powers. Neither holds for an all-round pattern, which has no beam to lose.
 */
const BEAM_SHARE = 0.15
const BEAM_GAIN = 1.5
const MOST_LOSS_DB = 20
/** Bounds the memory of the responses, at 16 bytes each. */
const MOST_TERMS = 12e6
const PHASE_ONLY_ROUNDS = 60

export interface NullOptions {
  channels?: Channels
  /** Keeps the amplitudes, which may leave the nulls shallower. */
  phaseOnly?: boolean
  /** The peak of the pattern before the nulls, if it is known. */
  peak?: Direction
}

export function peakDirection(array: ElementArray, conditions: Conditions, towards?: Direction): Direction {
  const { figures } = analyse(array, conditions, { quality: 'draft', towards })
  return directionOfPeak(figures)
}

/** An orthonormal basis for the changes that affect some responses, and a function that makes the least such change. */
function exactNulling(vectors: ComplexVector[]): [ComplexVector[], (weights: ComplexVector) => ComplexVector] {
  const basis: ComplexVector[] = []
  const steps = vectors.flatMap((response) => {
    const rest = freePart(response)
    orthogonalise(rest, basis)
    const size = Math.sqrt(squaredNorm(rest))
    if (size ** 2 <= DEPENDENT * squaredNorm(response)) return []
    basis.push(scaled(rest, 1 / size))
    return { response, size }
  })
  const apply = (weights: ComplexVector): ComplexVector => {
    const result = weights.slice()
    steps.forEach(({ response, size }, i) => {
      const [re, im] = inner(response, result)
      addScaled(result, basis[i], -re / size, -im / size)
    })
    return result
  }
  return [basis, apply]
}

function checkOutsideBeam(aim: Null, vectors: ComplexVector[], weights: ComplexVector, peakPower: number): void {
  const power = powerFrom(vectors, weights)
  if (power <= peakPower / 2) return
  const ownPowers = squaredNorm(vectors[0].map((part, i) => part * weights[i - (i % 2)]))
  if (power < BEAM_GAIN * ownPowers && power < BEAM_SHARE * squaredNorm(vectors[0]) * squaredNorm(weights)) return
  const place = describeDirection(aim)
  const fault = aim.width ? 'reaches into the main beam' : 'is in the main beam, or in a lobe that repeats it'
  throw new InputError(`The null at ${place} ${fault}, so the beam would go with it. Move the null or the beam.`)
}

function tooMany(count: number, free: number): InputError {
  const room = free > 1 ? `room for ${free - 1} at most, and a wide null counts as several` : 'no room for any'
  const asked = count === 1 ? 'The null takes' : `The ${count} nulls take`
  const weights = free === 1 ? '1 weight has' : `${free} weights have`
  return new InputError(`${asked} more freedom than the array has: its ${weights} ${room}.`)
}

/**
 * The array with the smallest change to its weights that nulls the total field in the given directions: the weights
 * lose their projection on the elements' responses there. An impossible request is an `InputError`.
 */
export function placeNulls(
  array: ElementArray,
  conditions: Conditions,
  nulls: Null[],
  options: NullOptions = {},
): ElementArray {
  if (nulls.length === 0) return array
  const { free, present, reduce, expand } = channelSpace(array, options.channels)
  const towards = (direction: Direction): ComplexVector[] => responses(array, conditions, direction).map(reduce)
  const beam = towards(options.peak ?? peakDirection(array, conditions))
  const peakPower = powerFrom(beam, present)

  const samples = nulls.map((aim) => nullDirections(array, conditions, aim))
  if (samples.flat().length * free > MOST_TERMS) {
    throw new InputError(
      'The nulls are too many or too wide to solve for this many elements. Use fewer or narrower ones.',
    )
  }
  const points: ComplexVector[] = []
  const regions: ComplexVector[] = []
  const interferers: Interference[] = []
  nulls.forEach((aim, at) => {
    for (const direction of samples[at]) {
      const vectors = towards(direction)
      checkOutsideBeam(aim, vectors, present, peakPower)
      for (const response of vectors) {
        if (aim.strength !== undefined) interferers.push({ response, strength: aim.strength / samples[at].length })
        else if (aim.width || squaredNorm(response) < FAINT_POLARISATION * squaredNorm(vectors[0]))
          regions.push(response)
        else points.push(response)
      }
    }
  })

  const [basis, nullPoints] = exactNulling(points)
  if (free === 0 || basis.length >= free) throw tooMany(nulls.length, free)
  const nullRest = softNulling(regions, interferers, basis)
  const project = (weights: ComplexVector): ComplexVector =>
    nullRest(nullPoints(weights), (power, result) => power <= DEPTH * powerFrom(beam, result))

  let result = project(present)
  const lossDb = powerToDb(peakPower / powerFrom(beam, result))
  if (!(lossDb <= MOST_LOSS_DB)) {
    if (nulls.some(({ width }) => width)) {
      throw new InputError(
        'The nulls are so wide that they would take the beam with them. Use narrower ones or more elements.',
      )
    }
    throw new InputError(
      'The nulls would take the beam with them. Use fewer, move them from the beam, or add elements.',
    )
  }
  if (options.phaseOnly) {
    const { amplitude } = toWeights(present)
    const keepAmplitudes = (weights: ComplexVector): ComplexVector => toComplex({ ...toWeights(weights), amplitude })
    for (let round = 0; round < PHASE_ONLY_ROUNDS; round++) result = project(keepAmplitudes(result))
    result = keepAmplitudes(result)
  }
  return { ...array, ...expand(result) }
}
