import type { Field } from '../../engine/field/types'
import { toRadians } from '../../engine/units'
import type { Direction } from '../../engine/vector'
import { cutMask } from '../../engine/weights/mask/cutMask'
import { MET_WITHIN_DB, readMask, worstOf, type Mask } from '../../engine/weights/mask/mask'
import { sphereMask } from '../../engine/weights/mask/sphereMask'
import { peakDirection } from '../../engine/weights/nulls'
import type { Design } from '../document'
import { lastResult } from '../memo'
import { designConditions } from '../settings'
import { attempt, type Attempt } from './attempt'
import type { Plan } from './plan'

/** Where the beam is steered, or else where it happens to point. */
export function beamDirection({ settings }: Design, { focus, array }: Plan): Direction {
  return focus ?? peakDirection(array, designConditions(settings))
}

const lastMask = lastResult<Attempt<Mask | null>>()

/** The design's mask or ceiling, or null if it has none or an impossible one. */
export function maskOf(design: Design, plan: Plan): Attempt<Mask | null> {
  const { shape, mask, ceiling } = design.beam
  const conditions = designConditions(design.settings)
  const build = (): Mask | null => {
    if (shape === 'mask') return cutMask(plan.array, conditions, mask)
    if (shape !== 'ceiling') return null
    const width = ceiling.mainLobeDeg === null ? undefined : toRadians(ceiling.mainLobeDeg)
    return sphereMask(plan.array, conditions, {
      beam: beamDirection(design, plan),
      sidelobeDb: ceiling.sidelobeDb,
      width,
    })
  }
  return lastMask([plan, mask, ceiling], () => attempt(build, () => null))
}

export interface Compliance {
  met: boolean
  /** How far the pattern is outside the mask at its worst. Negative is the margin inside. */
  excessDb: number
  at: Direction
  side: 'above' | 'below'
}

export function compliance(mask: Mask, field: Field): Compliance {
  const { sample, levelDb, excessDb } = worstOf(readMask(mask, field))
  const side = sample.lowerDb - levelDb >= excessDb - MET_WITHIN_DB ? 'below' : 'above'
  return { met: excessDb <= MET_WITHIN_DB, excessDb, at: { theta: sample.theta, phi: sample.phi }, side }
}
