/** The zeros of the Chebyshev polynomial of degree `count`, in (−1, 1): the best places to interpolate. */
export function chebyshevNodes(count: number): number[] {
  return Array.from({ length: count }, (_, i) => Math.sin((Math.PI * (2 * i + 1 - count)) / (2 * count)))
}

/** The polynomial that is 1 at node `index` and 0 at the others. */
export function lagrangeBasis(nodes: number[], index: number, x: number): number {
  let value = 1
  for (let i = 0; i < nodes.length; i++) if (i !== index) value *= (x - nodes[i]) / (nodes[index] - nodes[i])
  return value
}

/** The coefficients, from the constant up, of the polynomial through `values` at `nodes`, by Newton's differences. */
export function polynomialThrough(nodes: number[], values: number[]): number[] {
  const terms = [...values]
  const last = nodes.length - 1
  for (let order = 1; order <= last; order++) {
    for (let i = last; i >= order; i--) terms[i] = (terms[i] - terms[i - 1]) / (nodes[i] - nodes[i - order])
  }
  for (let node = last - 1; node >= 0; node--) {
    for (let i = node; i < last; i++) terms[i] -= nodes[node] * terms[i + 1]
  }
  return terms
}

export function polynomialAt(coefficients: number[], x: number): number {
  let sum = 0
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * x + coefficients[i]
  return sum
}
