import type { ElementArray } from '../../array'
import type { Conditions } from '../../conditions'
import { InputError } from '../../errors'
import { spreadOf } from '../../geometry/principalAxes'
import { dot, unitVector } from '../../vector'
import type { ChannelSpace } from '../channels'
import { responses } from '../response'
import { lobeWidth, type Mask, type MaskSample, type Reading } from './mask'
import type { Constraint } from './maskCost'

/** Bounds the memory of the responses, at 16 bytes each. */
const MOST_TERMS = 1e7
/** Samples to a lobe among those that are added for being outside their bounds. */
const ADDED_DENSITY = 4

/** The few of a mask's samples that a solver works on. */
export interface WorkingSet {
  constraints: Constraint[]
  /** How many products one pass over them takes. */
  terms(): number
  add(samples: MaskSample[]): void
  /** Adds the worst of some readings, leaving out those that are close to a worse one. */
  addWorst(readings: Reading[]): void
}

/** Keeps the worst reading of each cell of the pattern. Directions that the array cannot tell apart share a cell. */
function thinner(array: ElementArray, conditions: Conditions): (readings: Reading[], density: number) => Reading[] {
  const { axes, deviations } = spreadOf(array.position)
  const lobes = axes.map((axis, i) =>
    deviations[i] > 1e-3 * deviations[0] ? lobeWidth(array, conditions, axis) : Infinity,
  )
  const badness = ({ sample, levelDb, excessDb }: Reading): number => Math.max(excessDb, levelDb - sample.upperDb)
  return (readings, density) => {
    const cells = new Map<number, Reading>()
    for (const reading of readings) {
      const vector = unitVector(reading.sample)
      const key = axes.reduce((sum, axis, i) => sum * 2 ** 17 + Math.round((density * dot(vector, axis)) / lobes[i]), 0)
      const held = cells.get(key)
      if (!held || badness(reading) > badness(held)) cells.set(key, reading)
    }
    return [...cells.values()]
  }
}

/** Starts with a coarse cover of the mask, chosen from the `first` readings. */
export function workingSet(
  array: ElementArray,
  conditions: Conditions,
  mask: Mask,
  space: ChannelSpace,
  first: Reading[],
): WorkingSet {
  const thin = thinner(array, conditions)
  const coarse = thin(first, mask.startDensity).map(({ sample }) => sample)
  if (coarse.length * space.free > MOST_TERMS / 2) {
    throw new InputError('The array has too many elements for this mask. Use a taper, subarrays, or a mask on one cut.')
  }
  const constraints: Constraint[] = []
  const taken = new Set<MaskSample>()
  let terms = 0
  const add = (samples: MaskSample[]): void => {
    for (const sample of samples) {
      if (taken.has(sample) || terms > MOST_TERMS) continue
      taken.add(sample)
      const reduced = responses(array, conditions, sample, mask.polarisation).map(space.reduce)
      if (reduced.length > 0) constraints.push({ sample, responses: reduced })
      terms += reduced.length * space.free
    }
  }
  const addWorst = (readings: Reading[]): void => {
    const worstFirst = thin(readings, ADDED_DENSITY).sort((a, b) => b.excessDb - a.excessDb)
    add(worstFirst.slice(0, coarse.length / 2).map(({ sample }) => sample))
  }
  add(mask.aim ? [mask.aim, ...coarse] : coarse)
  if (constraints.length === 0) throw new InputError("No element radiates on the mask's cut in that polarisation.")
  return { constraints, terms: () => terms, add, addWorst }
}
