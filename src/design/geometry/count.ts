import { checkCount } from '../../engine/array'
import { discCount, hexagonCount, ringCounts, thinnedCount } from '../../engine/geometry/builders'
import { faultOf } from './fault'
import { isLayout, type LayoutStep, type Step, type Target } from './schema'

/** How many elements a layout has, without building it. Far past the limit it may throw instead. */
export function layoutCount(step: LayoutStep): number {
  switch (step.kind) {
    case 'single':
      return 1
    case 'line':
    case 'spiral':
    case 'dome':
      return step.count
    case 'grid':
    case 'offsetRows':
      return step.columns * step.rows
    case 'thinned':
      checkCount(step.columns * step.rows)
      return thinnedCount(step.columns * step.rows, step.fill)
    case 'cylinder':
      return step.perRing * step.rings
    case 'hexagonal':
      return hexagonCount(step.rings)
    case 'disc':
      return discCount({ ...step, diameter: step.diameterM, spacing: step.spacingM })
    case 'rings':
      return ringCounts({ ...step, spacing: step.spacingM, ringSpacing: step.ringSpacingM }).reduce((a, b) => a + b)
  }
}

/** At most this many: a target may name elements that have gone. */
function targetCount(target: Target, total: number, madeBy: Map<string, number>): number {
  if (target.kind === 'all') return total
  if (target.kind === 'range') return Math.max(0, Math.min(total, target.last) - target.first + 1)
  return Math.min(total, target.kind === 'ids' ? target.ids.length : (madeBy.get(target.stepId) ?? 0))
}

function growth(step: Step, total: number, madeBy: Map<string, number>): number {
  if (isLayout(step)) return layoutCount(step)
  if (step.kind === 'table') return step.positionM.length / 3
  if ('copies' in step) return step.copies * targetCount(step.target, total, madeBy)
  if (step.kind === 'circularPairs') return targetCount(step.target, total, madeBy)
  return step.kind === 'remove' ? -targetCount(step.target, total, madeBy) : 0
}

/** How many elements these steps make, without building them. Throws if at any point that is too many. */
export function totalCount(steps: readonly Step[]): number {
  const madeBy = new Map<string, number>()
  let total = 0
  for (const step of steps.filter(({ enabled }) => enabled)) {
    const more = growth(step, total, madeBy)
    madeBy.set(step.id, Math.max(0, more))
    total += more
    checkCount(total)
  }
  return total
}

export const countFault = (steps: readonly Step[]): string | undefined => faultOf(() => totalCount(steps))
