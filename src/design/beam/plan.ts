import type { ElementArray } from '../../engine/array'
import { wavenumber } from '../../engine/conditions'
import { InputError } from '../../engine/errors'
import { advanced, multiplied, type Weights } from '../../engine/weights/complexWeights'
import { describeDirection } from '../../engine/weights/nullRegion'
import type { Focus } from '../../engine/weights/steering'
import { atMembers } from '../../engine/weights/subarrays'
import type { Design } from '../document'
import { idLookup, indicesOfIds } from '../geometry/ids'
import type { ResolvedGeometry } from '../geometry/resolve'
import { lastResult } from '../memo'
import { designConditions } from '../settings'
import { differenceWeights, profileWeights, taperWeights } from './aperture'
import { attempt, type Attempt } from './attempt'
import { failedIndices, switchedOff } from './failures'
import { feedOf, type Feed } from './feed'
import { withOtherBeams, type OtherBeam } from './otherBeams'
import { joined } from './overrides'
import type { Beam } from './schema'
import { facingBeam, focusOf, steeringPhases, type Steering } from './steering'

/** The weights as far as they follow from formulas: what a solver starts from. */
export interface Plan {
  array: ElementArray
  ids: Float64Array
  feed: Feed
  focus: Focus | null
  steering: Steering | null
  otherBeams: OtherBeam[]
  /** The indices of the elements whose amplitude or phase is set by hand. */
  overridden: Uint32Array
  failed: Uint32Array
  problems: string[]
}

function overridden(
  column: Float64Array,
  { ids: set, values }: Beam['overrides']['phase'],
  ids: Float64Array,
): Float64Array {
  if (set.length === 0) return column
  const indexOf = idLookup(ids)
  const result = column.slice()
  set.forEach((id, at) => {
    if (indexOf(id) >= 0) result[indexOf(id)] = values[at]
  })
  return result
}

function apertureWeights({ beam, settings }: Design, { sites, grouping, weightAt }: Feed): Attempt<Weights> {
  const taper = (): Weights => taperWeights(sites, beam.taper)
  const { value, problem } = attempt(() => {
    if (beam.shape === 'profile') return profileWeights(sites, beam, designConditions(settings))
    return beam.shape === 'monopulse' && beam.monopulse.channel === 'difference'
      ? differenceWeights(sites, beam)
      : taper()
  }, taper)
  if (!grouping || weightAt !== 'subarray') return { value, problem }
  return {
    value: atMembers(value, grouping),
    problem,
  }
}

function withinSector(array: ElementArray, focus: Focus, sectorDeg: number): ElementArray {
  const facing = facingBeam(array, focus, sectorDeg)
  if (facing.includes(1)) return { ...array, amplitude: array.amplitude.map((value, n) => value * facing[n]) }
  throw new InputError(
    `No element faces within ${sectorDeg}° of the beam at ${describeDirection(focus)}. Widen the active sector.`,
  )
}

/** Each planner remembers its last steps, so that a drag or a slider redoes only what it changes. */
export function createPlanner(): (design: Design, geometry: ResolvedGeometry) => Plan {
  const [lastPlan, lastFeed] = [lastResult<Plan>(), lastResult<Feed>()]
  const [lastFailed, lastByHand] = [lastResult<Uint32Array>(), lastResult<Uint32Array>()]
  const [lastAmplitude, lastPhase] = [lastResult<Float64Array>(), lastResult<Float64Array>()]
  const lastTapered = lastResult<Attempt<Weights>>()

  return (design, geometry) => {
    const { beam, hardware, settings } = design
    const { array: base, ids, nominalPosition } = geometry
    const { subarrays, failures } = hardware
    const wave = [settings.designFrequencyHz, settings.velocity, settings.rangeM, settings.fieldModel]
    const shaping = [beam.taper, beam.shape, beam.monopulse, beam.profile, ...wave]
    const keys = [geometry, subarrays, failures, beam.steering, beam.otherBeams, beam.overrides, ...shaping]

    return lastPlan(keys, () => {
      const feed = lastFeed([subarrays, nominalPosition, base.rotation, ids], () =>
        feedOf(subarrays, { position: nominalPosition, rotation: base.rotation }, ids),
      )
      const tapered = lastTapered([feed, base.amplitude, base.phase, ...shaping], () => {
        const { value, problem } = apertureWeights(design, feed)
        return { value: multiplied(base, value), problem }
      })
      const problems = tapered.problem ? [tapered.problem] : []
      const ifPossible = <Value>(compute: () => Value): Value | null => {
        const { value, problem } = attempt<Value | null>(compute, () => null)
        if (problem) problems.push(problem)
        return value
      }
      let array = { ...base, ...tapered.value }
      let otherBeams: OtherBeam[] = []

      const focus = focusOf(beam)
      const steering = focus && steeringPhases(base.position, feed, wavenumber(designConditions(settings)), focus)
      if (focus && steering) {
        const { sectorDeg } = beam.steering
        array = { ...array, ...advanced(array, steering.total) }
        if (sectorDeg !== null) array = ifPossible(() => withinSector(array, focus, sectorDeg)) ?? array
        if (beam.shape === 'several' && beam.otherBeams.length > 0) {
          const formed = ifPossible(() => withOtherBeams(design, array, feed, focus))
          if (formed) ({ array, otherBeams } = formed)
        }
      }

      const { amplitude: setAmplitudes, phase: setPhases } = beam.overrides
      const failed = lastFailed([failures, ids], () => failedIndices(failures, ids))
      const amplitude = lastAmplitude([array.amplitude, setAmplitudes, failed], () => {
        const set = overridden(array.amplitude, setAmplitudes, ids)
        return failures.known ? switchedOff(set, failed) : set
      })
      const phase = lastPhase([array.phase, setPhases, ids], () => overridden(array.phase, setPhases, ids))
      return {
        array: { ...array, amplitude, phase },
        overridden: lastByHand([beam.overrides, ids], () =>
          indicesOfIds(ids, joined(setAmplitudes.ids, setPhases.ids)),
        ),
        ids,
        feed,
        focus,
        steering,
        otherBeams,
        failed,
        problems,
      }
    })
  }
}
