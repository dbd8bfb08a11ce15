import type { ElementArray } from '../../engine/array'
import type { Field } from '../../engine/field/types'
import type { Direction } from '../../engine/vector'
import type { Weights } from '../../engine/weights/complexWeights'
import type { Design } from '../document'
import { resolveGeometry, type ResolvedGeometry } from '../geometry/resolve'
import { lastResult } from '../memo'
import type { ElementColumn, StageInput, StageOutput } from '../stages'
import { realise } from './beamformer'
import { deferredSolver } from './deferred'
import type { Feed } from './feed'
import { compliance, maskOf, type Compliance } from './masks'
import { beamNotices } from './notices'
import { createPlanner, type Plan } from './plan'
import { hasMask, solveNulls, solveShape, type Nulled, type NullOutcome, type Shaped } from './synthesis'

export interface BeamReport {
  /** Why the beam's shape, or its active sector, could not be had. */
  problems: string[]
  /** One for each null, or none while they wait for a drag to end. */
  nulls: NullOutcome[]
  nullLossDb: number
  subarrays: number
  /** How many weights there are to set. */
  channels: number
  overridden: number
  failed: number
}

export interface BeamOutput extends StageOutput {
  array: ElementArray
  /** The weights before the hardware has its say. */
  ideal: Weights
  towards?: Direction
  report: BeamReport
}

type BeamStage = (input: StageInput, geometry: ResolvedGeometry) => BeamOutput

function subarrayColumns({ grouping, subarrays }: Feed): ElementColumn[] {
  if (!grouping) return []
  const values = Float64Array.from(grouping.of, (group) => (group < subarrays ? group + 1 : NaN))
  return [{ id: 'subarray', label: 'Subarray', values, scale: 'categories' }]
}

/** A stage with memories of its own: the plan, then a solved shape, then nulls, then the hardware. */
export function createBeamStage(planner = createPlanner()): BeamStage {
  const [shapeSolver, nullSolver] = [deferredSolver<Shaped>(), deferredSolver<Nulled>()]
  const [lastColumns, lastWeights] = [lastResult<ElementColumn[]>(), lastResult<Weights>()]

  return ({ design, ids, quality, report: onProgress }, geometry) => {
    const { beam, hardware, settings } = design
    const plan = planner(design, geometry)
    const { feed, focus } = plan

    const nullKeys = [beam.nulls, beam.nullMethod, beam.solveFor]
    const shapeKeys = hasMask(beam) ? [beam.mask, beam.ceiling, ...nullKeys] : [beam.directivity]
    const shaped: Shaped =
      beam.shape === 'directivity' || (hasMask(beam) && beam.solveFor !== 'nothing')
        ? shapeSolver({ array: plan.array, ids, keys: shapeKeys, quality }, () => solveShape(design, plan, onProgress))
        : plan
    const nulled: Partial<Nulled> & Shaped =
      beam.nulls.length > 0
        ? nullSolver({ array: shaped.array, ids, keys: nullKeys, quality }, () =>
            solveNulls(design, plan, shaped.array),
          )
        : shaped
    const ideal = nulled.array
    const realKeys = [ideal.amplitude, ideal.phase, feed, hardware, settings]
    const array = { ...ideal, ...lastWeights(realKeys, () => realise(design, plan, geometry.array, ideal)) }

    const maskProblem = quality === 'final' ? maskOf(design, plan).problem : undefined
    const report: BeamReport = {
      problems: [...plan.problems, maskProblem ?? [], shaped.problem ?? []].flat(),
      nulls: nulled.outcomes?.length === beam.nulls.length ? nulled.outcomes : [],
      nullLossDb: nulled.lossDb ?? 0,
      subarrays: feed.subarrays,
      channels: feed.sites.position.length / 3,
      overridden: plan.overridden.length,
      failed: plan.failed.length,
    }
    return {
      array,
      ideal,
      towards: focus ? { theta: focus.theta, phi: focus.phi } : undefined,
      report,
      columns: lastColumns([feed], () => subarrayColumns(feed)),
      notices: beamNotices(design, plan, ideal, report),
    }
  }
}

const NO_REPORT: BeamReport = {
  problems: [],
  nulls: [],
  nullLossDb: 0,
  subarrays: 0,
  channels: 0,
  overridden: 0,
  failed: 0,
}

const planner = createPlanner()
const stage = createBeamStage(planner)

/** The base weights, turned into the weights that drive the elements. */
export const resolveBeam: BeamStage = (input, geometry) =>
  input.array.count > 0
    ? stage(input, geometry)
    : { array: input.array, ideal: input.array, report: NO_REPORT, columns: [], notices: [] }

export const planOf = (design: Design): Plan => planner(design, resolveGeometry(design.geometry, design.elements))

/** A test of any field against the design's mask or ceiling, or null if it has neither. */
export function maskTest(design: Design): ((field: Field) => Compliance) | null {
  const mask = hasMask(design.beam) ? maskOf(design, planOf(design)).value : null
  return mask && ((field) => compliance(mask, field))
}
