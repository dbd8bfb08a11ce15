import { logGamma } from './gamma'

const NEGLIGIBLE = 1e-17
const HANKEL_FROM = 25
const RESCALE_ABOVE = 1e200

/** Λ holds no frequency above 1, so 13 Chebyshev terms on a piece 2 wide are good to 1e-13 of its size there. */
const TERMS = 13
const PIECE_WIDTH = 2
/** Beyond this, values are computed afresh rather than kept. */
const TABLE_END = 1e5
const KEPT_ORDERS = 16

/** Hankel's expansion: Jₙ(z) = √(2/πz) (P cos χ − Q sin χ), χ = z − (n/2 + ¼)π. */
function lambdaFar(order: number, z: number): number {
  let p = 1
  let q = 0
  for (let m = 1, term = 1; Math.abs(term) > NEGLIGIBLE && m < 2 * z; m++) {
    term *= (4 * order * order - (2 * m - 1) ** 2) / (8 * m * z)
    const signed = m % 4 < 2 ? term : -term
    if (m % 2) q += signed
    else p += signed
  }
  const chi = z - (order / 2 + 0.25) * Math.PI
  const factor = Math.exp(logGamma(order + 1) + order * Math.log(2 / z))
  return factor * Math.sqrt(2 / (Math.PI * z)) * (p * Math.cos(chi) - q * Math.sin(chi))
}

/** Miller's downward recurrence, scaled by (z/2)ⁿ = Σ (n + 2m) Γ(n + m)/m! · Jₙ₊₂ₘ(z). */
function lambdaNear(order: number, z: number): number {
  let above = 0
  let value = 1
  let sum = 0
  for (let m = Math.ceil(z / 2 + 6 * Math.cbrt(z) + 12); m > 0; m--) {
    sum = (order + 2 * m) * value + (sum * (order + m)) / (m + 1)
    above = ((2 * (order + 2 * m)) / z) * value - above
    value = ((2 * (order + 2 * m - 1)) / z) * above - value
    if (Math.abs(value) > RESCALE_ABOVE) {
      above /= RESCALE_ABOVE
      value /= RESCALE_ABOVE
      sum /= RESCALE_ABOVE
    }
  }
  return value / (value + sum)
}

function lambda(order: number, z: number): number {
  return z > HANKEL_FROM + (order * order) / 2 ? lambdaFar(order, z) : lambdaNear(order, z)
}

function chebyshevPiece(order: number, piece: number): Float64Array {
  const coefficients = new Float64Array(TERMS)
  for (let node = 0; node < TERMS; node++) {
    const angle = (Math.PI * (node + 0.5)) / TERMS
    const value = lambda(order, PIECE_WIDTH * (piece + (1 + Math.cos(angle)) / 2))
    for (let m = 0; m < TERMS; m++) coefficients[m] += ((m ? 2 : 1) * value * Math.cos(m * angle)) / TERMS
  }
  return coefficients
}

function tabulated(order: number): (z: number) => number {
  const pieces: Float64Array[] = []
  return (argument) => {
    const z = Math.abs(argument)
    if (z === 0) return 1
    if (!(z < TABLE_END)) return lambdaFar(order, z)
    const piece = Math.floor(z / PIECE_WIDTH)
    while (pieces.length <= piece) pieces.push(chebyshevPiece(order, pieces.length))
    const coefficients = pieces[piece]
    const x = 2 * (z / PIECE_WIDTH - piece) - 1
    let b1 = 0
    let b2 = 0
    for (let m = TERMS - 1; m > 0; m--) {
      const b0 = coefficients[m] + 2 * x * b1 - b2
      b2 = b1
      b1 = b0
    }
    return coefficients[0] + x * b1 - b2
  }
}

const tables = new Map<number, (z: number) => number>()

/** Λₙ(z) = Γ(n+1) (2/z)ⁿ Jₙ(z) for a real order from 0 to 100, as a function that tabulates itself as it is used. */
export function besselLambda(order: number): (z: number) => number {
  const table = tables.get(order) ?? tabulated(order)
  if (tables.size >= KEPT_ORDERS) tables.clear()
  tables.set(order, table)
  return table
}

export const besselJ0 = besselLambda(0)

/** Λ₁(z) = 2J₁(z)/z, the pattern of a uniform disc. */
export const jinc = besselLambda(1)
