import type { Weights } from '../../engine/weights/complexWeights'
import type { Design } from '../document'
import { resolveGeometry } from '../geometry/resolve'
import { stagesOf } from './beamformer'
import { planOf, resolveBeam } from './resolve'

/** After the steps and before any failure, at the design frequency. A level that has nothing to set is null. */
export interface BeamformerSettings {
  element: Weights | null
  subarray: Weights | null
  /** Each element's place in `subarray`. */
  subarrayOf: Int32Array | null
}

/** What each attenuator and shifter is set to. Phases are advances and not wrapped, so they give delays too. */
export function beamformerSettings(design: Design): BeamformerSettings {
  const geometry = resolveGeometry(design.geometry, design.elements)
  const { array, ids } = geometry
  if (array.count === 0) return { element: array, subarray: null, subarrayOf: null }
  const { ideal } = resolveBeam({ design, array, ids, quality: 'final', report: () => {} }, geometry)
  const plan = planOf(design)
  const { grouping, weightAt, steerAt } = plan.feed
  const { element, subarray } = stagesOf(ideal, array, plan, design.hardware)
  const onlyAt = weightAt === steerAt ? weightAt : null
  return {
    element: onlyAt === 'subarray' ? null : element,
    subarray: onlyAt === 'element' ? null : subarray,
    subarrayOf: grouping?.of ?? null,
  }
}
