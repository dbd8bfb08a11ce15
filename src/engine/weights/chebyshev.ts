import FFT from 'fft.js'
import { dbToAmplitude } from '../units'
import { checkSidelobeLevel, scaleToPeak } from './window'

/**
 * Dolph-Chebyshev weights, with a maximum of 1: the Fourier coefficients of T_{N−1}(x₀ cos(ψ/2)),
 * where x₀ = cosh(acosh(R)/(N − 1)).
 */
export function chebyshev(count: number, sidelobeDb: number): Float64Array {
  checkSidelobeLevel(sidelobeDb)
  if (count < 3) return new Float64Array(count).fill(1)
  const order = count - 1
  const excess = 2 * Math.sinh(Math.acosh(dbToAmplitude(sidelobeDb)) / (2 * order)) ** 2

  // On a long line x is very near 1 in the main lobe, so work with (x − 1)/2, which keeps its digits.
  const polynomial = (halfPsi: number): number => {
    const half = (excess * Math.cos(halfPsi)) / 2 - Math.sin(halfPsi / 2) ** 2
    return half > 0
      ? Math.cosh(2 * order * Math.asinh(Math.sqrt(half)))
      : Math.cos(2 * order * Math.asin(Math.sqrt(-half)))
  }

  const size = 2 ** Math.ceil(Math.log2(count))
  const pattern = new Float64Array(2 * size)
  for (let m = 0; m < size; m++) {
    const halfPsi = (Math.PI * (m > size / 2 ? m - size : m)) / size
    const value = polynomial(halfPsi)
    pattern[2 * m] = value * Math.cos(order * halfPsi)
    pattern[2 * m + 1] = value * Math.sin(order * halfPsi)
  }
  const coefficients = new Float64Array(2 * size)
  new FFT(size).transform(coefficients, pattern)
  return scaleToPeak(new Float64Array(count).map((_, n) => Math.abs(coefficients[2 * Math.min(n, order - n)])))
}
