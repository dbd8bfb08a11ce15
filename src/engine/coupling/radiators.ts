import { createArray, type ElementArray } from '../array'
import { wavenumber, type Wave } from '../conditions'
import { parameterValues } from '../elements/design'
import { elementPattern } from '../elements/pattern'
import { magnitudeOf } from '../elements/radiators'
import type { ElementDesign } from '../elements/types'
import { mediumOhmsOver4Pi } from './medium'
import type { WireCurrents, WireProblem } from './wireSolver'

/** kL of a dipole so short that it radiates as a point current does, to 1e-7. */
const POINT_LENGTH = 1e-3

/** A point current in free space or at a height over ground, and the weight at which its field is P or 2j sin(khw) P. */
function pointCurrent(height: number | undefined, wave: Wave): { design: ElementDesign; unit: number } {
  const k = wavenumber(wave)
  const length = POINT_LENGTH / k
  if (height === undefined) return { design: { type: 'dipole', parameters: { length } }, unit: Math.sqrt(2 / 3) }
  const design: ElementDesign = { type: 'dipoleg', parameters: { length, height } }
  const pattern = elementPattern(design, { ...wave, model: 'physical' })
  const magnitude = pattern.kind === 'vector' ? magnitudeOf(pattern.field) : pattern.amplitude
  // The physical model scales each design to unit power, which is undone here at the peak of the H-plane.
  const w = Math.min(1, Math.PI / (2 * k * height))
  return { design, unit: (2 * Math.sin(k * height * w)) / magnitude(0, Math.sqrt(1 - w * w), w) }
}

/**
 * The solved currents as an ordinary array of a few point currents a wire, so that they take the field's fast paths.
 * In the physical model its field is rE in volts: −j (η/4π) k ∫ I P e^{jk r̂·r} ds.
 */
export function radiatorsOf({ array, wave }: WireProblem, currents: WireCurrents[]): ElementArray {
  const k = wavenumber(wave)
  const ohms = mediumOhmsOver4Pi(wave)
  const count = currents.reduce((sum, { modes }) => sum + modes.whole.points.length, 0)
  const result = createArray(count, [])
  const byHeight = new Map<number | undefined, { index: number; unit: number }>()
  let at = 0
  currents.forEach(({ modes, amps }, n) => {
    const { height } = parameterValues(array.designs[array.designIndex[n]])
    let kind = byHeight.get(height)
    if (!kind) {
      const { design, unit } = pointCurrent(height, wave)
      kind = { index: result.designs.push(design) - 1, unit }
      byHeight.set(height, kind)
    }
    const { points, current } = modes.whole
    const axes = array.rotation.subarray(9 * n, 9 * n + 9)
    for (let p = 0; p < points.length; p++, at++) {
      let re = 0
      let im = 0
      for (let mode = 0; mode < modes.count; mode++) {
        re += amps[2 * mode] * current[mode * points.length + p]
        im += amps[2 * mode + 1] * current[mode * points.length + p]
      }
      for (let i = 0; i < 3; i++) result.position[3 * at + i] = array.position[3 * n + i] + (points[p] / k) * axes[i]
      result.rotation.set(axes, 9 * at)
      result.amplitude[at] = ohms * kind.unit * Math.sqrt(re * re + im * im)
      result.phase[at] = Math.atan2(-re, im)
      result.designIndex[at] = kind.index
    }
  })
  return result
}
