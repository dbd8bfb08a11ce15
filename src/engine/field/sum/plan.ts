// Chooses the path for each part of an array.
import type { ElementArray } from '../../array'
import type { Conditions } from '../../conditions'
import { familiesOf, groupByRotation } from '../families'
import type { Accuracy } from '../types'
import { planGroup, type Planner } from './group'
import { once, type Part, together, totalNs } from './part'
import { patternTable, USUAL_NODES } from './patternTable'
import { exactTerms, patternNs, seenShare, tabulatedNs, tabulatedTerms, type Terms } from './terms'

/** Fewer elements than this gain nothing by sharing a pattern. */
const LEAST_GROUP = 3

function planTerms(terms: Terms): Planner {
  const exact = exactTerms(terms)
  let tabulated: Part | undefined
  return (_accuracy, _directions, table) => (table ? (tabulated ??= tabulatedTerms(terms, table)) : exact)
}

function planFamily(family: Terms): Planner {
  if (family.design.type === 'iso') return planGroup(family)
  const { array, conditions, members, pattern } = family
  const { groups, loose } =
    conditions.range === Infinity
      ? groupByRotation(array.rotation, members, 0, Math.min(LEAST_GROUP, members.length))
      : { groups: [], loose: members }
  const planners = groups.map((group) => planGroup({ ...family, members: group }))
  if (loose.length > 0) planners.push(planTerms({ ...family, members: loose }))
  const table = once(() => patternTable(pattern))
  // The choice ignores whether an earlier array left a table behind, so that the same array always gives the same bits.
  const tableNs = 2 * USUAL_NODES * seenShare(family) * patternNs(family)
  const savedNs = (groups.length + loose.length) * (seenShare(family) * patternNs(family) - tabulatedNs(family, 0))

  return (accuracy, directions) => {
    const plain = together(planners.map((plan) => plan(accuracy, directions)))
    if (accuracy === 'exact' || directions * savedNs < tableNs) return plain
    const tabulated = together(planners.map((plan) => plan(accuracy, directions, table())))
    return totalNs(tabulated, directions) < totalNs(plain, directions) ? tabulated : plain
  }
}

/** Returns what gives the cheapest way to sum the whole array for so many directions. */
export function planSum(array: ElementArray, conditions: Conditions): (accuracy: Accuracy, directions: number) => Part {
  const planners = familiesOf(array, conditions).map((family) =>
    planFamily({ ...family, array, conditions, factored: false }),
  )
  return (accuracy, directions) => together(planners.map((plan) => plan(accuracy, directions)))
}
