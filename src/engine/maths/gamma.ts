/** From here on, five terms of Stirling's series are good to 1e-15. */
const STIRLING_FROM = 15

/** ln Γ(x) for x > 0. */
export function logGamma(x: number): number {
  let product = 1
  let z = x
  for (; z < STIRLING_FROM; z++) product *= z
  const s = 1 / (z * z)
  const series = (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / z
  return (z - 0.5) * Math.log(z) - z + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product)
}
