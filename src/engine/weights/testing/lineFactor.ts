/** |Σ wₙ e^{jnψ}| for real weights on an even line. */
export function lineFactor(weights: Float64Array, psi: number): number {
  let [re, im] = [0, 0]
  for (let n = 0; n < weights.length; n++) {
    re += weights[n] * Math.cos(n * psi)
    im += weights[n] * Math.sin(n * psi)
  }
  return Math.hypot(re, im)
}

/** The maxima of the array factor from ψ = 0 outwards, in dB below the first, over `lobes` uniform lobe widths. */
export function lobeLevelsDb(weights: Float64Array, lobes = weights.length / 2): number[] {
  const samplesPerLobe = 200
  const step = (2 * Math.PI) / weights.length / samplesPerLobe
  const levels = Array.from({ length: lobes * samplesPerLobe }, (_, m) => lineFactor(weights, m * step))
  const maxima = levels.filter((level, m) => level > (levels[m - 1] ?? 0) && level >= (levels[m + 1] ?? Infinity))
  return maxima.map((level) => 20 * Math.log10(level / maxima[0]))
}
