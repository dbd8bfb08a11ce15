// Changes to a draft of the beam or the hardware that other parts of the interface make.
import { InputError } from '../../engine/errors'
import type { Design } from '../document'
import { idLookup } from '../geometry/ids'
import { joined } from './overrides'
import { beamSchema, MAX_GROUPS, MAX_NULLS, type Beam, type Hardware } from './schema'

const toTenth = (degrees: number): number => Math.round(10 * degrees) / 10 + 0

/** Places a null where the user clicked. θ may be negative, as it is on a cut. */
export function addNull(beam: Beam, thetaDeg: number, phiDeg: number): void {
  if (beam.nulls.length >= MAX_NULLS) throw new InputError(`A design can have ${MAX_NULLS} nulls at most.`)
  beam.nulls.push(
    beamSchema.shape.nulls.unwrap().element.parse({ thetaDeg: toTenth(thetaDeg), phiDeg: toTenth(phiDeg) }),
  )
}

/** The same design with its beam steered elsewhere. It is not a draft, and shares all else with the original. */
export function steeredTo(design: Design, thetaDeg: number, phiDeg: number): Design {
  return { ...design, beam: { ...design.beam, steering: { ...design.beam.steering, enabled: true, thetaDeg, phiDeg } } }
}

function apartFrom(ids: Float64Array, others: Float64Array): Float64Array {
  const placeOf = idLookup(others)
  return ids.filter((id) => placeOf(id) < 0)
}

export function setFailed({ failures }: Hardware, ids: Iterable<number>, failed: boolean): void {
  const chosen = Float64Array.from(ids)
  const rest = apartFrom(failures.ids, chosen)
  failures.ids = failed ? joined(rest, chosen) : rest
}

/** Takes elements out of their subarrays. */
export function ungroup({ subarrays }: Hardware, ids: Iterable<number>): void {
  const chosen = Float64Array.from(ids)
  subarrays.groups = subarrays.groups.map((group) => apartFrom(group, chosen)).filter((group) => group.length > 0)
}

/** Makes elements a subarray of their own. */
export function group(hardware: Hardware, ids: Iterable<number>): void {
  const chosen = Float64Array.from(ids)
  ungroup(hardware, chosen)
  const { groups } = hardware.subarrays
  if (groups.length >= MAX_GROUPS) throw new InputError(`Use tiles for more than ${MAX_GROUPS} subarrays.`)
  groups.push(chosen)
}
