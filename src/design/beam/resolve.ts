import type { ElementArray } from '../../engine/array'
import type { Direction } from '../../engine/vector'
import type { ResolvedGeometry } from '../geometry/resolve'
import type { StageInput, StageOutput } from '../stages'

export type BeamReport = Record<string, never>

export interface BeamOutput extends StageOutput {
  array: ElementArray
  towards?: Direction
  report: BeamReport
}

/** The base weights, turned into the weights that drive the elements. */
export function resolveBeam({ array }: StageInput, _geometry: ResolvedGeometry): BeamOutput {
  return { array, report: {}, columns: [], notices: [] }
}
