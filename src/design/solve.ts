import { sum } from 'd3-array'
import { createField } from '../engine/field/field'
import { analyse } from '../engine/metrics/analyse'
import type { Analysis } from '../engine/metrics/types'
import { physicsOf, type Design } from './document'
import { lastResult } from './memo'
import { resolve, type Resolved } from './resolve'
import type { ResolveOptions, Solved } from './stages'

const lastSolved = lastResult<Omit<Solved, 'design'>>()

/** With coupling, what is summed is not the elements, so the taper efficiency is taken from what drives them. */
export function withDrivenTaper(analysis: Analysis, { array, radiators }: Resolved): Analysis {
  if (radiators === array) return analysis
  const taperEfficiency = sum(array.amplitude) ** 2 / (array.count * sum(array.amplitude, (value) => value ** 2))
  return { ...analysis, figures: { ...analysis.figures, taperEfficiency } }
}

/** The field and the figures of a design, on this thread. */
export function solve(design: Design, options: ResolveOptions = {}): Solved {
  const { quality = 'final', report } = options
  const solved = lastSolved([...physicsOf(design), quality], () => {
    const resolved = resolve(design, options)
    const { radiators, conditions, towards } = resolved
    const onProgress = report && ((share: number) => report('Finding the directivity', share))
    const analysis = withDrivenTaper(analyse(radiators, conditions, { towards, quality, onProgress }), resolved)
    return { resolved, field: createField(radiators, conditions), analysis, quality }
  })
  return { design, ...solved }
}
