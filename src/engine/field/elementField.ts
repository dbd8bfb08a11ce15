import type { ElementArray } from '../array'
import { type Conditions, wavenumber } from '../conditions'
import { elementPattern } from '../elements/pattern'
import type { ElementPattern } from '../elements/types'
import type { Direction } from '../vector'
import { writeAxes } from './directions'
import { radiate } from './radiate'
import type { FieldSamples } from './types'

/**
 * Writes the term of element `n` at unit weight, as Re and Im on θ̂, φ̂ and r̂, for an observer with the `axes` r̂, θ̂, φ̂
 * at `range`. Its size at a finite range is multiplied by `scale`, which is the range itself in a pattern.
 */
type Term = (n: number, axes: Float64Array, range: number, scale: number, out: Float64Array) => void

/**
 * g(r̂) exp(+jk r̂·p) at infinite range. At range R it is g(t̂) (R/r) exp(−jk(r − R)), where r = |R r̂ − p| is at
 * least λ/4π and t̂ points from the element to the observer.
 */
export function elementTerm(array: ElementArray, conditions: Conditions): Term {
  const { position, rotation, designIndex, designs } = array
  const k = wavenumber(conditions)
  const nearest = 1 / (2 * k)
  const patterns: (ElementPattern | undefined)[] = designs.map(() => undefined)
  const sight = new Float64Array(3)
  return (n, axes, range, scale, out) => {
    const x = position[3 * n]
    const y = position[3 * n + 1]
    const z = position[3 * n + 2]
    let lead = axes[0] * x + axes[1] * y + axes[2] * z
    let size = 1
    for (let i = 0; i < 3; i++) sight[i] = axes[i]
    if (range < Infinity) {
      const dx = range * axes[0] - x
      const dy = range * axes[1] - y
      const dz = range * axes[2] - z
      const r = Math.sqrt(dx * dx + dy * dy + dz * dz)
      if (r > 0) {
        sight[0] = dx / r
        sight[1] = dy / r
        sight[2] = dz / r
      }
      // R − r as (R² − r²)/(R + r), which keeps its digits at a long range.
      lead = r < nearest ? range - nearest : (2 * range * lead - (x * x + y * y + z * z)) / (range + r)
      size = scale / Math.max(r, nearest)
    }
    const pattern = (patterns[designIndex[n]] ??= elementPattern(designs[designIndex[n]], conditions))
    radiate(pattern, rotation, 9 * n, sight, axes, out)
    const cos = size * Math.cos(k * lead)
    const sin = size * Math.sin(k * lead)
    for (let i = 0; i < 6; i += 2) {
      const re = out[i]
      out[i] = re * cos - out[i + 1] * sin
      out[i + 1] = re * sin + out[i + 1] * cos
    }
  }
}

/** Each element's field at unit weight towards one direction, one sample an element, so that F = Σ wₙ · sampleₙ. */
export function elementFields(array: ElementArray, conditions: Conditions, { theta, phi }: Direction): FieldSamples {
  const axes = new Float64Array(9)
  writeAxes(theta, phi, axes)
  const term = elementTerm(array, conditions)
  const one = new Float64Array(6)
  const result = new Float64Array(4 * array.count)
  for (let n = 0; n < array.count; n++) {
    term(n, axes, conditions.range, conditions.range, one)
    for (let i = 0; i < 4; i++) result[4 * n + i] = one[i]
  }
  return result
}
