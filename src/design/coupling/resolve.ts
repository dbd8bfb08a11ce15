import type { ElementArray } from '../../engine/array'
import type { StageInput, StageOutput } from '../stages'

export type CouplingReport = Record<string, never>

export interface CouplingOutput extends StageOutput {
  radiators: ElementArray
  report: CouplingReport
}

/** What radiates when the elements are driven with these weights. */
export function resolveCoupling({ array }: StageInput): CouplingOutput {
  return { radiators: array, report: {}, columns: [], notices: [] }
}
