import type { ElementArray } from '../engine/array'
import { wavelength, type Conditions } from '../engine/conditions'
import { elementPattern } from '../engine/elements/pattern'
import { vectorAt, type Vec3 } from '../engine/vector'
import type { Notice } from './stages'
import { formatLength } from './wording'

function farthestFrom({ count, position }: ElementArray, [x, y, z]: Vec3): { point: Vec3; distance: number } {
  let [farthest, largest] = [0, 0]
  for (let n = 0; n < count; n++) {
    const squared = (position[3 * n] - x) ** 2 + (position[3 * n + 1] - y) ** 2 + (position[3 * n + 2] - z) ** 2
    if (squared > largest) [farthest, largest] = [n, squared]
  }
  return { point: vectorAt(position, farthest), distance: Math.sqrt(largest) }
}

/** The aperture's largest dimension D: two sweeps find its farthest pair, and the elements add their own size. */
function apertureSize(array: ElementArray, conditions: Conditions): number {
  const span = farthestFrom(array, farthestFrom(array, vectorAt(array.position, 0)).point).distance
  const used = [...new Set(array.designIndex)].map((index) => array.designs[index])
  const radius = used.reduce((largest, design) => Math.max(largest, elementPattern(design, conditions).radius), 0)
  return span + 2 * radius
}

/** Warns of a test range inside the far-field distance 2D²/λ. */
export function rangeNotices(array: ElementArray, conditions: Conditions): Notice[] {
  if (conditions.range === Infinity || array.count === 0) return []
  const distance = (2 * apertureSize(array, conditions) ** 2) / wavelength(conditions)
  if (conditions.range >= distance) return []
  const text = `The test range is inside 2D²/λ: use more than ${formatLength(distance)} for the far-field pattern.`
  return [{ level: 'warning', text }]
}
