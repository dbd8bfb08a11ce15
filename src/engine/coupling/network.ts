import type { ComplexVector } from '../weights/complexWeights'

/** Files round their frequencies, so one this share outside the range still counts as its end. */
const RANGE_SLACK = 1e-3

export function covers(frequenciesHz: number[], frequencyHz: number): boolean {
  const [lowest, highest] = [frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]]
  return frequencyHz >= lowest * (1 - RANGE_SLACK) && frequencyHz <= highest * (1 + RANGE_SLACK)
}

/** The matrix at a frequency, on the straight line between its neighbours. */
export function scatteringAt(
  { frequenciesHz, s }: { frequenciesHz: number[]; s: ComplexVector[] },
  frequencyHz: number,
): ComplexVector {
  const above = frequenciesHz.findIndex((listed) => listed >= frequencyHz)
  if (above <= 0) return s[above === 0 ? 0 : s.length - 1]
  const share = (frequencyHz - frequenciesHz[above - 1]) / (frequenciesHz[above] - frequenciesHz[above - 1])
  return s[above - 1].map((value, i) => value + share * (s[above][i] - value))
}
