import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { InputError } from '../errors'
import { spreadOf } from '../geometry/principalAxes'
import { gaussLegendre } from '../maths/gaussLegendre'
import type { Progress } from '../metrics/types'
import { TWO_PI } from '../units'
import { add, directionOf, scale, type Direction } from '../vector'
import { channelSpace, freePart, type Channels, type ChannelSpace } from './channels'
import {
  addScaled,
  inner,
  orthogonalise,
  scaled,
  squaredNorm,
  type ComplexVector,
  type Weights,
} from './complexWeights'
import { lobeWidth } from './mask/mask'
import { describeDirection } from './nullRegion'
import { matchedResponse, responses } from './response'

export interface DirectivityOptions {
  beam: Direction
  /** The most that Σ|w|²/|F|² may be, as a multiple of its least. Random errors in the weights tell in proportion. */
  sensitivity: number
  channels?: Channels
  onProgress?: Progress
}

/** Nodes beyond those that the array's size calls for, on each axis of the quadrature. */
const SPARE_NODES = 12
/** Bounds the memory of the responses, at 16 bytes each, and the time to work them out. */
const MOST_TERMS = 2.5e7
const MOST_STEPS = 60
const EXHAUSTED = 1e-9
/** The range of the loading ε, as powers of ten of the matched weights' mean power, and how often it is halved. */
const LOADING_EXPONENTS = [-12, 8]
const LOADING_STEPS = 40

/** Vectors such that the mean of |F|² over the sphere is Σ |vᴴw|², by a product rule about the array's longest axis. */
function sphereResponses(
  array: ElementArray,
  conditions: Conditions,
  space: ChannelSpace,
  onProgress?: Progress,
): ComplexVector[] {
  const [a, b, c] = spreadOf(array.position).axes
  const sizes = [a, b, c].map((axis) => Math.PI / lobeWidth(array, conditions, axis))
  const rows = Math.ceil(Math.hypot(...sizes)) + SPARE_NODES
  const columns = 2 * Math.ceil(Math.hypot(sizes[1], sizes[2]) + SPARE_NODES)
  if (rows * columns * array.count > MOST_TERMS) {
    throw new InputError('The array is too large to solve for maximum directivity. Uniform weights come close to it.')
  }
  const { nodes, weights } = gaussLegendre(rows, 0, Math.PI)
  return [...nodes].flatMap((polar, row) => {
    onProgress?.(row / rows)
    const share = Math.sqrt((weights[row] * Math.sin(polar)) / (2 * columns))
    return Array.from({ length: columns }, (_, column) => {
      const turn = (TWO_PI * (column + 0.5)) / columns
      const round = add(scale(b, Math.cos(turn)), scale(c, Math.sin(turn)))
      const direction = directionOf(add(scale(a, Math.cos(polar)), scale(round, Math.sin(polar))))
      return responses(array, conditions, direction).map((vector) => scaled(freePart(space.reduce(vector)), share))
    }).flat()
  })
}

/** y in (T + ε)y = e₁, for the tridiagonal T with `diagonal` and `beside` it. */
function solveLoaded(diagonal: number[], beside: number[], loading: number): number[] {
  const ratios: number[] = []
  for (let i = diagonal.length - 1; i > 0; i--) {
    ratios[i] = -beside[i - 1] / (diagonal[i] + loading + (beside[i] ?? 0) * (ratios[i + 1] ?? 0))
  }
  let value = 1
  return diagonal.map((_, i) => (value *= ratios[i] ?? 1))
}

/**
 * The weights with the most directivity towards the beam, in the polarisation that the array has there, within a
 * bound on sensitivity: w = (B + ε)⁻¹a, where a is the response, wᴴBw is the mean power, and ε is the least loading
 * that keeps the bound (Gilbert and Morgan). One Lanczos reduction of B serves every ε.
 */
export function maximiseDirectivity(array: ElementArray, conditions: Conditions, options: DirectivityOptions): Weights {
  const { beam, sensitivity, onProgress } = options
  const space = channelSpace(array, options.channels)
  let next = freePart(space.reduce(matchedResponse(array, conditions, beam)))
  if (!(squaredNorm(next) > 0))
    throw new InputError(`No element that can be set radiates towards ${describeDirection(beam)}.`)
  const sphere = sphereResponses(array, conditions, space, (share) => onProgress?.(share / 2))

  const basis: ComplexVector[] = []
  const diagonal: number[] = []
  const beside: number[] = []
  while (basis.length < Math.min(space.free, MOST_STEPS)) {
    const size = Math.sqrt(squaredNorm(next))
    if (basis.length > 0) {
      if (size < EXHAUSTED * diagonal[0]) break
      beside.push(size)
    }
    const unit = scaled(next, 1 / size)
    next = new Float64Array(unit.length)
    for (const vector of sphere) addScaled(next, vector, ...inner(vector, unit))
    diagonal.push(inner(unit, next)[0])
    basis.push(unit)
    orthogonalise(next, basis)
    onProgress?.((1 + basis.length / MOST_STEPS) / 2)
  }

  const solution = (exponent: number): number[] => solveLoaded(diagonal, beside, diagonal[0] * 10 ** exponent)
  let [low, high] = LOADING_EXPONENTS
  for (let step = 0; step < LOADING_STEPS; step++) {
    if (Math.hypot(...solution((low + high) / 2)) ** 2 <= sensitivity) high = (low + high) / 2
    else low = (low + high) / 2
  }
  const parts = solution(high)
  const size = Math.sqrt(squaredNorm(freePart(space.present))) / Math.hypot(...parts)
  const values = space.present.slice().fill(0, 0, -2)
  basis.forEach((unit, i) => addScaled(values, unit, size * parts[i], 0))
  return space.expand(values)
}
