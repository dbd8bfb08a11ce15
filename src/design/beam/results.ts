import { powerToDb, toDegrees } from '../../engine/units'
import { directionOfDegrees } from '../../engine/vector'
import { highestPower, powerInNull } from '../../engine/weights/nullRegion'
import type { LineChart } from '../charts'
import { lastResult } from '../memo'
import type { Notice, Solved } from '../stages'
import { fixed } from '../wording'
import { attempt } from './attempt'
import { describeCompliance } from './labels'
import { compliance, maskOf, type Compliance } from './masks'
import { monopulseOf, type Monopulse } from './monopulse'
import { planOf } from './resolve'
import { ceilingChart, maskChart, profileChart } from './shapeCharts'
import { nullsOf } from './synthesis'

/** What is known of the chosen shape. */
interface ShapeResults {
  chart?: LineChart
  /** How far the highest level on a mask's or a profile's cut is below the pattern's peak. */
  offCutDb?: number
  compliance?: Compliance
  /** The width that the ceiling leaves for the main lobe. */
  mainLobeDeg?: number
  monopulse?: Monopulse
  /** The level towards each of the other beams, relative to the steered one. */
  beamLevelsDb?: number[]
}

/** Measured on the final pattern: after the hardware's steps, its failures and coupling, at the analysis frequency. */
export interface BeamResults extends ShapeResults {
  /** The highest level in each null, relative to the peak. Null for one that was left out. */
  nullDepthsDb: (number | null)[]
  gainDbi: number
  /** Null until the input power is given. */
  eirpDbw: number | null
  notices: Notice[]
}

/** More than a linear component of a circularly polarised beam falls short by. */
const NOTABLE_OFF_CUT_DB = 4

/** A ceiling is not read during a drag, so its last chart stays in view. */
let lastCeiling: ShapeResults = {}

function ceilingResults(solved: Solved): ShapeResults {
  if (solved.quality === 'draft') return { ...lastCeiling, compliance: undefined }
  const mask = maskOf(solved.design, planOf(solved.design)).value
  if (!mask?.ceiling || !mask.aim) return (lastCeiling = {})
  return (lastCeiling = {
    chart: ceilingChart(solved, mask.aim, mask.ceiling),
    compliance: compliance(mask, solved.field),
    mainLobeDeg: toDegrees(mask.ceiling.mainLobe),
  })
}

function shapeResults(solved: Solved): ShapeResults {
  const { design, field, quality } = solved
  const { beam } = design
  switch (beam.shape) {
    case 'profile':
      return profileChart(solved)
    case 'mask': {
      const mask = quality === 'final' ? maskOf(design, planOf(design)).value : null
      return { ...maskChart(solved), compliance: mask ? compliance(mask, field) : undefined }
    }
    case 'ceiling':
      return ceilingResults(solved)
    case 'monopulse':
      return monopulseOf(solved) ?? {}
    case 'several': {
      const [first, ...others] = [beam.steering, ...beam.otherBeams].map((one) =>
        powerToDb(highestPower(field, [directionOfDegrees(one)])),
      )
      return { beamLevelsDb: others.map((levelDb) => levelDb - first) }
    }
    default:
      return {}
  }
}

function maskNotices({ design }: Solved, { compliance: result }: ShapeResults): Notice[] {
  if (!result || result.met) return []
  const advice = design.beam.solveFor === 'nothing' ? '' : ' Ease it, or use more elements.'
  return [{ level: 'warning', text: describeCompliance(result) + advice }]
}

function offCutNotices({ offCutDb = 0 }: ShapeResults): Notice[] {
  if (offCutDb < NOTABLE_OFF_CUT_DB) return []
  const text = `The shaped cut is ${fixed(offCutDb, 1)} dB below the beam, which lies elsewhere: check the steering, the cut and the polarisation.`
  return [{ level: 'warning', text }]
}

const lastResults = lastResult<BeamResults>()

export function beamResults(solved: Solved): BeamResults {
  const { design, resolved, field, analysis } = solved
  return lastResults([field, design.name], () => {
    const { inputPowerW, efficiencyPercent } = design.hardware
    const gainDbi = analysis.figures.directivityDbi + powerToDb(efficiencyPercent / 100)
    const nullDepthsDb = nullsOf(design.beam).map((aim, at) => {
      const outcome = resolved.beam.nulls[at]
      if (!outcome || 'problem' in outcome) return null
      const measure = (): number => powerInNull(field, resolved.array, resolved.conditions, aim) / analysis.peakPower
      return attempt<number | null>(
        () => powerToDb(measure()),
        () => null,
      ).value
    })
    const shape = shapeResults(solved)
    const eirpDbw = inputPowerW === null ? null : gainDbi + powerToDb(inputPowerW)
    return {
      ...shape,
      nullDepthsDb,
      gainDbi,
      eirpDbw,
      notices: [...maskNotices(solved, shape), ...offCutNotices(shape)],
    }
  })
}
