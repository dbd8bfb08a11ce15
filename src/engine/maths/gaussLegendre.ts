/** ∫f ≈ Σ weights[i] f(nodes[i]). The nodes ascend. */
export interface QuadratureRule {
  nodes: Float64Array
  weights: Float64Array
}

const NEWTON_TOLERANCE = 1e-15
const NEWTON_STEPS = 20
const rules = new Map<number, QuadratureRule>()

/** The roots of Pₙ by Newton's method, with weights 2/((1 − x²) Pₙ′²). It costs n² steps. */
function standardRule(count: number): QuadratureRule {
  const nodes = new Float64Array(count)
  const weights = new Float64Array(count)
  for (let i = 0; i < count / 2; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5))
    let slope = 1
    for (let step = 0; step < NEWTON_STEPS; step++) {
      let value = x
      let previous = 1
      for (let n = 2; n <= count; n++) {
        const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n
        previous = value
        value = next
      }
      slope = (count * (x * value - previous)) / (x * x - 1)
      x -= value / slope
      if (Math.abs(value / slope) < NEWTON_TOLERANCE) break
    }
    nodes[i] = -x
    nodes[count - 1 - i] = x
    weights[i] = weights[count - 1 - i] = 2 / ((1 - x * x) * slope * slope)
  }
  return { nodes, weights }
}

/** The `count`-point rule on [from, to], exact for polynomials of degree below 2·count. */
export function gaussLegendre(count: number, from = -1, to = 1): QuadratureRule {
  const rule = rules.get(count) ?? standardRule(count)
  rules.set(count, rule)
  const half = (to - from) / 2
  return { nodes: rule.nodes.map((x) => from + half * (x + 1)), weights: rule.weights.map((weight) => half * weight) }
}

/** A `count`-point rule between each pair of neighbouring `edges`. */
export function compositeRule(count: number, edges: number[]): QuadratureRule {
  const nodes = new Float64Array(count * (edges.length - 1))
  const weights = new Float64Array(nodes.length)
  for (let panel = 0; panel + 1 < edges.length; panel++) {
    const rule = gaussLegendre(count, edges[panel], edges[panel + 1])
    nodes.set(rule.nodes, count * panel)
    weights.set(rule.weights, count * panel)
  }
  return { nodes, weights }
}
