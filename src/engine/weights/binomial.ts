/** Binomial coefficients over the largest. They are built from the centre outwards, so nothing overflows. */
export function binomial(count: number): Float64Array {
  const weights = new Float64Array(count)
  for (let n = Math.floor(count / 2), value = 1; n < count; n++) {
    weights[n] = weights[count - 1 - n] = value
    value *= (count - 1 - n) / (n + 1)
  }
  return weights
}
