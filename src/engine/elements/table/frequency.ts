import type { PatternTable } from '../types'
import { placeOf, widthOf, type Grid } from './grid'

/**
 * The table at one frequency: linear between the two nearest, and the nearest one outside their range.
 * A feed's delay turns the whole field from one frequency to the next, and a plain average would then shrink it.
 * So the common turn α = arg Σ a* b is interpolated on its own: F = ((1 − t) a + t b e^{−jα}) e^{jtα}.
 */
export function gridAt(table: PatternTable, frequencyHz: number): Grid {
  const { thetaDeg, phiDeg, frequenciesHz, blocks, content } = table
  const grid = { thetaDeg, phiDeg, width: widthOf(content) }
  const below = placeOf(frequenciesHz, frequencyHz)
  const t = (frequencyHz - frequenciesHz[below]) / (frequenciesHz[below + 1] - frequenciesHz[below])
  if (!(t > 0)) return { ...grid, values: blocks[below] }
  const [a, b] = [blocks[below], blocks[below + 1]]
  if (content === 'magnitude') return { ...grid, values: a.map((value, at) => (1 - t) * value + t * b[at]) }

  let [re, im] = [0, 0]
  for (let at = 0; at < a.length; at += 2) {
    re += a[at] * b[at] + a[at + 1] * b[at + 1]
    im += a[at] * b[at + 1] - a[at + 1] * b[at]
  }
  const turn = Math.atan2(im, re)
  const [aRe, aIm] = [(1 - t) * Math.cos(t * turn), (1 - t) * Math.sin(t * turn)]
  const [bRe, bIm] = [t * Math.cos((t - 1) * turn), t * Math.sin((t - 1) * turn)]
  const values = new Float32Array(a.length)
  for (let at = 0; at < a.length; at += 2) {
    values[at] = a[at] * aRe - a[at + 1] * aIm + b[at] * bRe - b[at + 1] * bIm
    values[at + 1] = a[at] * aIm + a[at + 1] * aRe + b[at] * bIm + b[at + 1] * bRe
  }
  return { ...grid, values }
}

/** Files round their frequencies; NEC-2 prints five digits. */
const SAME_FREQUENCY = 1e-4

/** The table's frequency that stands in for one outside its range; undefined inside it, or if it names none. */
export function standInFrequency(
  { frequenciesHz }: Pick<PatternTable, 'frequenciesHz'>,
  frequencyHz: number,
): number | undefined {
  const [lowest, highest] = [frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]]
  if (frequencyHz < lowest * (1 - SAME_FREQUENCY)) return lowest
  return frequencyHz > highest * (1 + SAME_FREQUENCY) ? highest : undefined
}
