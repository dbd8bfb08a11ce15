import { createField } from '../engine/field/field'
import { analyse } from '../engine/metrics/analyse'
import { resolveCoupling } from './coupling/resolve'
import { physicsOf, type Design } from './document'
import { lastResult } from './memo'
import { withDrivenTaper } from './pipeline'
import { resolve } from './resolve'
import type { ResolveOptions, Solved } from './stages'

const lastSolved = lastResult<Omit<Solved, 'design'>>()

/** The field and the figures of a design, on this thread. */
export function solve(design: Design, options: ResolveOptions = {}): Solved {
  const { quality = 'final', report } = options
  const solved = lastSolved([...physicsOf(design), quality], () => {
    const resolved = resolve(design, options)
    const { radiators, conditions, towards } = resolved
    const onProgress = report && ((share: number) => report('Finding the directivity', share))
    const analysis = withDrivenTaper(analyse(radiators, conditions, { towards, quality, onProgress }), resolved)
    return { resolved, field: createField(radiators, conditions), analysis, quality, couple: resolveCoupling }
  })
  return { design, ...solved }
}
