import type { ElementArray } from '../array'
import { strength } from '../field/faintness'
import { type Family, groupByRotation } from '../field/families'
import { dot, type Vec3, vectorAt } from '../vector'

/** Where some half-space elements stop radiating: they are seen only where r̂·normal ≥ offset. */
export interface Horizon {
  normal: Vec3
  offset: number
}

export interface Horizons {
  /** Those of a good share of the array, the greatest first. The rest are too slight to upset an integral. */
  main: Horizon[]
  /** Whether nothing radiates beyond all the main horizons. */
  complete: boolean
  /** Whether some horizon crosses the field of other elements, which leaves steps in the pattern. */
  ragged: boolean
}

/** A pattern ends in a step if it keeps this share of its power at its horizon. */
const LEAST_STEP = 1e-4
const MAIN_SHARE = 0.12
/** A horizon of fewer than this share of the elements is not looked at. */
const LEAST_MEMBERS = 1 / 64
/** At a finite range, elements at different heights have their own horizons, unless they are within this many radians. */
const SAME_OFFSET = 1e-3

function weightOf({ amplitude }: ElementArray, members: Uint32Array): number {
  let sum = 0
  for (let i = 0; i < members.length; i++) sum += Math.abs(amplitude[members[i]])
  return sum
}

export function horizonsOf(array: ElementArray, families: Family[], range: number): Horizons {
  const live = families.reduce((sum, { members }) => sum + members.length, 0)
  const total = families.reduce((sum, { members }) => sum + weightOf(array, members), 0)
  const oneSided = families.filter(({ pattern }) => pattern.halfSpace)
  const members = new Uint32Array(oneSided.reduce((sum, family) => sum + family.members.length, 0))
  let filled = 0
  for (const family of oneSided) {
    members.set(family.members, filled)
    filled += family.members.length
  }

  const groups = groupByRotation(array.rotation, members, 6, LEAST_MEMBERS * live)
    .groups.map((group) => ({ group, weight: weightOf(array, group) }))
    .filter(({ weight }) => weight >= MAIN_SHARE * total)
    .sort((a, b) => b.weight - a.weight)
  let isTerraced = false
  const main = groups.map(({ group }) => {
    const normal = vectorAt(array.rotation, 3 * group[0] + 2)
    if (range === Infinity) return { normal, offset: 0 }
    const offsets = Float64Array.from(group, (n) => dot(normal, vectorAt(array.position, n)) / range)
    const offset = offsets.reduce((least, each) => Math.min(least, each))
    isTerraced ||= offsets.some((each) => each > offset + SAME_OFFSET)
    return { normal, offset }
  })
  const complete = groups.reduce((sum, { group }) => sum + group.length, 0) === live
  const hasStep = ({ pattern }: Family): boolean => strength(pattern, Math.PI / 2) > LEAST_STEP * strength(pattern)
  const hasOneHorizon = complete && main.length === 1 && !isTerraced
  return { main, complete, ragged: !hasOneHorizon && oneSided.some(hasStep) }
}
