import { distinctAngles, SAME_ANGLE_DEG } from '../../engine/elements/table/grid'
import { toRadians } from '../../engine/units'
import type { Part } from './raw'

/** In place: Fθ = Fx cos φ + Fy sin φ and Fφ = −Fx sin φ + Fy cos φ, on φ as written. */
export function fromLudwig({ phiDeg, values }: Part): void {
  phiDeg.forEach((phi, sample) => {
    const [cos, sin] = [Math.cos(toRadians(phi)), Math.sin(toRadians(phi))]
    for (let at = 4 * sample; at < 4 * sample + 2; at++) {
      const [x, y] = [values[at], values[at + 2]]
      values[at] = x * cos + y * sin
      values[at + 2] = y * cos - x * sin
    }
  })
}

/** Below this share of the next ring's power, the pole is a null and its phase is noise. */
const NULL_AT_POLE = 0.01

/**
 * Whether (L, R) were formed from Ludwig-3 components. Then R keeps its phase round the pole, where from (Fθ, Fφ) it
 * goes as e^{−jφ}, and L as e^{+jφ}. Beside a null at the pole, every harmonic is one higher or lower.
 */
function isOnLudwigAxes({ thetaDeg, phiDeg, values }: Part): boolean {
  const coherence = (ringDeg: number, ...harmonics: number[]): number => {
    const ring = [...thetaDeg.keys()].filter((at) => Math.abs(Math.abs(thetaDeg[at]) - ringDeg) <= SAME_ANGLE_DEG)
    let total = 0
    for (const m of harmonics) {
      for (const [offset, sense] of [
        [0, -1],
        [2, 1],
      ]) {
        let [re, im] = [0, 0]
        for (const at of ring) {
          const turn = sense * m * toRadians(phiDeg[at])
          const sign = thetaDeg[at] < 0 ? -1 : 1
          const [a, b] = [sign * values[4 * at + offset], sign * values[4 * at + offset + 1]]
          re += a * Math.cos(turn) - b * Math.sin(turn)
          im += a * Math.sin(turn) + b * Math.cos(turn)
        }
        total += (re * re + im * im) / ring.length ** 2
      }
    }
    return total
  }
  const [pole, next = pole] = distinctAngles(thetaDeg.map(Math.abs))
  const [ludwig, spherical] = [coherence(pole, 0), coherence(pole, 1)]
  const [ludwigBeside, sphericalBeside] = [coherence(next, 1, -1), coherence(next, 0, 2)]
  const isNull = ludwig + spherical < NULL_AT_POLE * (ludwigBeside + sphericalBeside)
  return isNull ? ludwigBeside > 2 * sphericalBeside : ludwig > 2 * spherical
}

/** In place, from (L, R): F₁ = (R + L)/√2 and F₂ = −j(R − L)/√2. Returns a sentence on which axes those were on. */
export function fromCircular(part: Part): string {
  const onLudwigAxes = isOnLudwigAxes(part)
  const { values } = part
  for (let at = 0; at < values.length; at += 4) {
    const [leftRe, leftIm, rightRe, rightIm] = values.subarray(at, at + 4)
    values.set(
      [rightRe + leftRe, rightIm + leftIm, rightIm - leftIm, leftRe - rightRe].map((sum) => sum * Math.SQRT1_2),
      at,
    )
  }
  if (onLudwigAxes) fromLudwig(part)
  return `Left and right were taken as formed from ${onLudwigAxes ? 'Ludwig-3' : 'θ and φ'} components, going by their phase round θ = 0.`
}
