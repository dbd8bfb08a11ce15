import type { ElementArray } from '../../engine/array'
import { analysisConditions } from '../settings'
import type { Source, StageInput, StageOutput } from '../stages'
import type { CouplingReport } from './report'

export interface CouplingOutput extends Source, StageOutput {
  /** The elements with the weights that drive them, which are zero for parasites. Its own pattern is the ideal one. */
  array: ElementArray
  report: CouplingReport
}

const NO_COUPLING: CouplingReport = { pattern: 'ideal' }

/** The coupling stage of a design that has it switched off. */
export function withoutCoupling({ design, array }: StageInput): CouplingOutput {
  const conditions = analysisConditions(design.settings)
  return { array, radiators: array, conditions, report: NO_COUPLING, columns: [], notices: [] }
}

export type CouplingStage = (input: StageInput) => CouplingOutput
