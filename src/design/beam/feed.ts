import { groupByKey, groupMeans, tiles, type Grouping } from '../../engine/weights/subarrays'
import type { Placement } from '../../engine/weights/taper'
import { idLookup } from '../geometry/ids'
import type { Hardware } from './schema'

type Level = Hardware['subarrays']['steerAt']

/** How the elements are wired to their weights. */
export interface Feed {
  /** Null without subarrays. An element that was left out of them all is a group of one. */
  grouping: Grouping | null
  /** How many of the groups are subarrays. They come first. */
  subarrays: number
  weightAt: Level
  steerAt: Level
  /** Where the weights are set: at the elements, or at the centres of the subarrays. */
  sites: Placement
}

function chosenGroups(groups: Float64Array[], ids: Float64Array): [Grouping, number] {
  const indexOf = idLookup(ids)
  const keys = ids.map((_, n) => groups.length + n)
  groups.forEach((group, key) => {
    for (const id of group) if (indexOf(id) >= 0) keys[indexOf(id)] = key
  })
  return [groupByKey(keys), new Set(keys.filter((key) => key < groups.length)).size]
}

/** `nominal` is the array without hand edits, so that a dragged element keeps its tile and its place in the taper. */
export function feedOf(settings: Hardware['subarrays'], nominal: Placement, ids: Float64Array): Feed {
  const { weightAt, steerAt } = settings
  if (settings.grouping === 'none') {
    return { grouping: null, subarrays: 0, weightAt: 'element', steerAt: 'element', sites: nominal }
  }
  const [grouping, subarrays = grouping.count] =
    settings.grouping === 'tiles'
      ? [tiles(nominal, settings.columns, settings.rows)]
      : chosenGroups(settings.groups, ids)
  const sites =
    weightAt === 'subarray'
      ? { position: groupMeans(nominal.position, grouping), rotation: groupMeans(nominal.rotation, grouping) }
      : nominal
  return { grouping, subarrays, weightAt, steerAt, sites }
}
