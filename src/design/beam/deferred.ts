import type { ElementArray } from '../../engine/array'
import { divided, multiplied } from '../../engine/weights/complexWeights'
import { sameItems } from '../memo'
import type { Quality } from '../stages'

/** A solve that took no longer than this is done afresh at each step of a drag. */
const QUICK_MS = 30

interface Request {
  /** With the weights to start from. */
  array: ElementArray
  ids: Float64Array
  /** All else that the result depends on. */
  keys: unknown[]
  quality: Quality
}

/**
 * Keeps a solver's last result. A draft of a slow solve borrows the factor by which that changed each weight, so a drag
 * stays fluid. A final result is always solved from the start, so it depends on the design alone.
 */
export function deferredSolver<Result extends { array: ElementArray }>(): (
  request: Request,
  solve: () => Result,
) => Result | { array: ElementArray } {
  let last: (Request & { result: Result; elapsedMs: number }) | undefined
  return (request, solve) => {
    const { array, ids, keys, quality } = request
    if (last?.array === array && sameItems(last.keys, keys)) return last.result
    if (quality === 'draft' && last?.ids !== ids) return { array }
    if (quality === 'draft' && last && last.elapsedMs > QUICK_MS) {
      const factor = divided(last.result.array, last.array)
      return { ...last.result, array: { ...array, ...multiplied(array, factor) } }
    }
    const started = performance.now()
    const result = solve()
    last = { ...request, result, elapsedMs: performance.now() - started }
    return result
  }
}
