// Runs batches of directions through whichever paths the cost model finds cheapest.
import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { BLOCK } from './sum/assembly/layout'
import { clearColumns, FIELD_AT, setDirection, setSight, STRIDE } from './sum/block'
import { claimKernel, heap, kernel } from './sum/kernel'
import { once, type Part, type Priced, together } from './sum/part'
import { planSum } from './sum/plan'
import type { Accuracy, Directions, FieldSamples } from './types'

/** Directions as angles, or as x, y, z of unit vectors. */
export type Batch = Directions | Float64Array

export interface Sampler {
  /** Says that so many directions are coming, so that setting up can be weighed against them, and gives their price. */
  prepare(accuracy: Accuracy, directions: number): Priced
  /** Writes to `field` if it is given. */
  sample(batch: Batch, accuracy: Accuracy, field?: FieldSamples): FieldSamples
  /** This field plus that of `extra`. What has been set up is shared. */
  plus(extra: ElementArray): { sum: Sampler; extra: Sampler }
}

export const sizeOf = (batch: Batch): number => ('theta' in batch ? batch.theta.length : batch.length / 3)

export function sliceBatch(batch: Batch, from: number, to: number): Batch {
  if ('theta' in batch) return { theta: batch.theta.slice(from, to), phi: batch.phi.slice(from, to) }
  return batch.slice(3 * from, 3 * to)
}

/** Grids come back to the same angles again and again, so each one's sine and cosine are remembered beside it. */
const SLOTS = 4096
const SLOTS_A_RADIAN = 651
const remembered = new Float64Array(3 * SLOTS).fill(NaN)

function slotOf(angle: number): number {
  const slot = 3 * ((angle * SLOTS_A_RADIAN) & (SLOTS - 1))
  if (remembered[slot] !== angle) {
    remembered[slot] = angle
    remembered[slot + 1] = Math.sin(angle)
    remembered[slot + 2] = Math.cos(angle)
  }
  return slot
}

function loadAngles({ theta, phi }: Directions, first: number, count: number): void {
  const memory = heap()
  for (let m = 0; m < count; m++) {
    const row = slotOf(theta[first + m])
    const sinTheta = remembered[row + 1]
    const cosTheta = remembered[row + 2]
    const column = slotOf(phi[first + m])
    setDirection(memory, m, sinTheta, cosTheta, remembered[column + 1], remembered[column + 2])
  }
}

function loadSights(sights: Float64Array, first: number, count: number): void {
  const memory = heap()
  for (let m = 0, at = 3 * first; m < count; m++, at += 3)
    setSight(memory, m, sights[at], sights[at + 1], sights[at + 2])
}

function unload(field: FieldSamples, first: number, count: number): void {
  const memory = heap()
  for (let from = FIELD_AT, to = 4 * first; from < FIELD_AT + count; from++, to += 4) {
    field[to] = memory[from]
    field[to + 1] = memory[from + STRIDE]
    field[to + 2] = memory[from + 2 * STRIDE]
    field[to + 3] = memory[from + 3 * STRIDE]
  }
}

type Plan = (accuracy: Accuracy, directions: number) => Part

/** Keeps a plan until it has been asked for twice as much, so that many small calls end up on the path for one big one. */
function keptPlan(array: ElementArray, conditions: Conditions): Plan {
  const plan = once(() => planSum(array, conditions))
  const kept: Partial<Record<Accuracy, { part: Part; directions: number }>> = {}
  return (accuracy, directions) => {
    const last = kept[accuracy]
    if (last && directions <= 2 * last.directions) return last.part
    return (kept[accuracy] = { part: plan()(accuracy, directions), directions }).part
  }
}

function samplerOf(plan: Plan, conditions: Conditions, owner: object): Sampler {
  const done = { exact: 0, surface: 0 }
  return {
    prepare: plan,
    sample(batch, accuracy, field = new Float64Array(4 * sizeOf(batch))) {
      const size = sizeOf(batch)
      const part = plan(accuracy, (done[accuracy] += size))
      claimKernel(owner)
      for (let first = 0; first < size; first += BLOCK) {
        const count = Math.min(BLOCK, size - first)
        if ('theta' in batch) loadAngles(batch, first, count)
        else loadSights(batch, first, count)
        if (accuracy === 'surface') kernel().narrowAxes(count)
        clearColumns(FIELD_AT, 4, count)
        part.add(count)
        unload(field, first, count)
      }
      return field
    },
    plus(extra) {
      const extraPlan = keptPlan(extra, conditions)
      const both: Plan = (accuracy, directions) =>
        together([plan(accuracy, directions), extraPlan(accuracy, directions)])
      return { sum: samplerOf(both, conditions, owner), extra: samplerOf(extraPlan, conditions, owner) }
    },
  }
}

export function createSampler(array: ElementArray, conditions: Conditions): Sampler {
  return samplerOf(keptPlan(array, conditions), conditions, {})
}
