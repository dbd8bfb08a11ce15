import type { ElementArray } from '../engine/array'
import type { Analysis } from '../engine/metrics/types'
import type { Direction } from '../engine/vector'
import { taperEfficiency } from '../engine/weights/window'
import { resolveBeam, type BeamReport } from './beam/resolve'
import type { CouplingStage } from './coupling/output'
import type { CouplingReport } from './coupling/report'
import { physicsOf, type Design } from './document'
import { rangeNotices } from './farField'
import { resolveGeometry } from './geometry/resolve'
import { lastResult } from './memo'
import type { ResolveOptions, Source, StageOutput } from './stages'

/** A design worked out as far as the engine's record. Plain data. */
export interface Resolved extends Source, StageOutput {
  /** One entry an element, with the weight that drives it. `radiators` is the same record unless coupling is on. */
  array: ElementArray
  /** Each element's stable id. */
  ids: Float64Array
  /** The id of each of `array.designs`. */
  designIds: string[]
  /** Where the beam is steered, if it is. */
  towards?: Direction
  beam: BeamReport
  coupling: CouplingReport
}

const lastResolved = lastResult<Resolved>()

/** `resolve`, for a caller that loads the coupling solvers only when a design uses them. */
export function runStages(
  design: Design,
  couple: CouplingStage,
  { quality = 'final', report = () => {} }: ResolveOptions = {},
): Resolved {
  return lastResolved([...physicsOf(design), quality], () => {
    const geometry = resolveGeometry(design.geometry, design.elements)
    const { ids, designIds } = geometry
    const beam = resolveBeam({ design, array: geometry.array, ids, quality, report }, geometry)
    const coupling = couple({ design, array: beam.array, ids, quality, report })
    const { array, conditions } = coupling
    return {
      array,
      ids,
      designIds,
      radiators: coupling.radiators,
      conditions,
      towards: beam.towards,
      beam: beam.report,
      coupling: coupling.report,
      columns: [...beam.columns, ...coupling.columns],
      notices: [...coupling.notices, ...beam.notices, ...rangeNotices(array, conditions)],
    }
  })
}

/** With coupling, what is summed is not the elements, so the taper efficiency is taken from the driven ones. */
export function withDrivenTaper(analysis: Analysis, { array, radiators, coupling }: Resolved): Analysis {
  if (radiators === array) return analysis
  const driven = coupling.ports?.elements.map((index) => array.amplitude[index]) ?? array.amplitude
  return { ...analysis, figures: { ...analysis.figures, taperEfficiency: taperEfficiency(driven) } }
}
