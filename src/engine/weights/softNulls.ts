import { InputError } from '../errors'
import { solveHermitian } from '../maths/cholesky'
import { freePart } from './channels'
import { addScaled, inner, orthogonalise, scaled, squaredNorm, type ComplexVector } from './complexWeights'

/** Responses that differ by less than this share of the strongest one's power count as the same. */
const RANK_TOLERANCE = 1e-13
const MOST_RANK = 300
/** The range of the penalty μ, as powers of ten, and how often it is halved. */
const PENALTY_EXPONENTS = [-6, 13]
const PENALTY_STEPS = 12

/** A response whose power is to be traded against the change in the weights. */
export interface Interference {
  response: ComplexVector
  strength: number
}

/** An orthonormal basis for what the vectors span, taking the largest remainder first. The vectors are used up. */
function spanOf(vectors: ComplexVector[], apartFrom: ComplexVector[]): ComplexVector[] {
  const least = RANK_TOLERANCE * vectors.reduce((most, vector) => Math.max(most, squaredNorm(vector)), 0)
  for (const vector of vectors) orthogonalise(vector, apartFrom)
  const basis: ComplexVector[] = []
  for (let left = vectors; ;) {
    const sized = left.map((vector) => ({ vector, power: squaredNorm(vector) })).filter(({ power }) => power > least)
    if (sized.length === 0) return basis
    if (basis.length === MOST_RANK) throw new InputError('The nulls are too many beamwidths wide. Make them narrower.')
    const largest = sized.reduce((a, b) => (b.power > a.power ? b : a)).vector
    orthogonalise(largest, [...apartFrom, ...basis])
    const unit = scaled(largest, 1 / Math.sqrt(squaredNorm(largest)))
    basis.push(unit)
    left = sized.map(({ vector }) => vector)
    for (const vector of left) {
      const [re, im] = inner(unit, vector)
      addScaled(vector, unit, -re, -im)
    }
  }
}

/** Changes weights, given a test of whether the highest power left in the regions is low enough for the result. */
export type SoftNulling = (
  weights: ComplexVector,
  isDeep: (power: number, result: ComplexVector) => boolean,
) => ComplexVector

/**
 * Minimises |δ|² + Σ p |vᴴ(w + δ)|² over the interferers + μ Σ |vᴴ(w + δ)|² over the regions, with the least μ that
 * makes the regions deep enough. With interferers alone that is w + δ = R⁻¹w, which is MVDR.
 * δ lies in the span of the responses, so the system is only as large as their rank. It has no part along `exact`.
 */
export function softNulling(
  regions: ComplexVector[],
  interferers: Interference[],
  exact: ComplexVector[],
): SoftNulling {
  const all = [...regions.map((response) => ({ response, strength: 1 })), ...interferers]
  const basis = spanOf(
    all.map(({ response }) => freePart(response)),
    exact,
  )
  const width = 2 * basis.length
  const terms = all.map((term, m) => ({
    ...term,
    group: m < regions.length ? 0 : 1,
    along: Float64Array.from(basis.flatMap((unit) => inner(unit, term.response))),
  }))
  const grams = [0, 1].map(() => new Float64Array(basis.length * width))
  for (const { along, strength, group } of terms) {
    for (let i = 0; i < basis.length; i++) {
      const row = grams[group].subarray(i * width, i * width + 2 * i + 2)
      const [re, im] = [strength * along[2 * i], strength * along[2 * i + 1]]
      for (let j = 0; j < row.length; j += 2) {
        row[j] += re * along[j] + im * along[j + 1]
        row[j + 1] += im * along[j] - re * along[j + 1]
      }
    }
  }

  return (weights, isDeep) => {
    const fields = terms.map(({ response }) => inner(response, weights))
    const pulls = [0, 1].map(() => new Float64Array(width))
    terms.forEach(({ along, strength, group }, m) => {
      addScaled(pulls[group], along, -strength * fields[m][0], -strength * fields[m][1])
    })
    const attempt = (exponent: number): { result: ComplexVector; deep: boolean } => {
      const [matrix, pull] = [grams, pulls].map(([region, fixed]) =>
        region.map((v, i) => 10 ** exponent * v + fixed[i]),
      )
      for (let i = 0; i < basis.length; i++) matrix[i * width + 2 * i] += 1
      const change = solveHermitian(matrix, pull)
      const result = weights.slice()
      basis.forEach((unit, i) => addScaled(result, unit, change[2 * i], change[2 * i + 1]))
      const left = regions.reduce((most, _, m) => {
        const [re, im] = inner(terms[m].along, change)
        return Math.max(most, (fields[m][0] + re) ** 2 + (fields[m][1] + im) ** 2)
      }, 0)
      return { result, deep: isDeep(left, result) }
    }
    let [low, high] = PENALTY_EXPONENTS
    for (let step = 0; step < PENALTY_STEPS && regions.length > 0; step++) {
      if (attempt((low + high) / 2).deep) high = (low + high) / 2
      else low = (low + high) / 2
    }
    return attempt(high).result
  }
}
