// Chooses the path for each part of an array.
import type { ElementArray } from '../../array'
import { type Conditions, wavelength } from '../../conditions'
import { familiesOf, groupByRotation } from '../families'
import type { Accuracy } from '../types'
import { planGroup, type Planner } from './group'
import { once, type Part, together, totalNs } from './part'
import { patternTable, USUAL_NODES } from './patternTable'
import { LEAST_SHEET, planSheet } from './sheet'
import { exactTerms, patternNs, seenShare, tabulatedNs, tabulatedTerms, type Terms } from './terms'

/** Fewer elements than this gain nothing by sharing a pattern. */
const LEAST_GROUP = 3
/** A table outlives an edit, so a large array counts on using it so many times. A small one must be instant at once. */
const EDITS_A_TABLE = 6
const LARGE_FAMILY = 1000
/** A range of more wavelengths than this is the far field to rounding, and would overflow f32. */
const FAR_FIELD = 1e24

function planTerms(terms: Terms): Planner {
  const exact = exactTerms(terms)
  let tabulated: Part | undefined
  return (_accuracy, _directions, table) => (table ? (tabulated ??= tabulatedTerms(terms, table)) : exact)
}

function planFamily(family: Terms): Planner {
  const { array, conditions, members, pattern } = family
  const isFar = conditions.range === Infinity
  const isIsotropic = family.design.type === 'iso'
  if (isFar && isIsotropic) return planGroup(family)
  const { groups, loose } = isIsotropic
    ? { groups: [members], loose: new Uint32Array(0) }
    : groupByRotation(array.rotation, members, 0, Math.min(isFar ? LEAST_GROUP : LEAST_SHEET, members.length))
  const planners = groups.map((own) => {
    const group = { ...family, members: own }
    return isFar ? planGroup(group) : planSheet(group, isIsotropic ? planGroup(group) : planTerms(group))
  })
  if (loose.length > 0) planners.push(planTerms({ ...family, members: loose }))
  const table = once(() => patternTable(pattern))
  // The choice ignores whether an earlier array left a table behind, so that the same array always gives the same bits.
  const uses = members.length < LARGE_FAMILY || family.design.custom ? 1 : EDITS_A_TABLE
  const tableNs = (2 * USUAL_NODES * seenShare(family) * patternNs(family)) / uses
  const lookUps = isFar ? groups.length + loose.length : members.length
  const savedNs = lookUps * (seenShare(family) * patternNs(family) - tabulatedNs(family, 0))

  return (accuracy, directions) => {
    const plain = together(planners.map((plan) => plan(accuracy, directions)))
    if (accuracy === 'exact' || directions * savedNs < tableNs) return plain
    const tabulated = together(planners.map((plan) => plan(accuracy, directions, table())))
    return totalNs(tabulated, directions) < totalNs(plain, directions) ? tabulated : plain
  }
}

/** Returns what gives the cheapest way to sum the whole array for so many directions. */
export function planSum(array: ElementArray, conditions: Conditions): (accuracy: Accuracy, directions: number) => Part {
  if (conditions.range > FAR_FIELD * wavelength(conditions)) conditions = { ...conditions, range: Infinity }
  const planners = familiesOf(array, conditions).map((family) =>
    planFamily({ ...family, array, conditions, factored: false }),
  )
  return (accuracy, directions) => together(planners.map((plan) => plan(accuracy, directions)))
}
