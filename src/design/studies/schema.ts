import { z } from 'zod'
import { MAX_AMPLITUDE_ERROR_DB, MAX_RUNS } from '../../engine/studies/limits'
import { angleSchema, MAX_CUTS } from '../cuts/schema'

export const MAX_SQUINTS = 24
export const SWEEP_POINTS = { min: 2, max: 361 }
export const BAND_PERCENT = { min: -99, max: 1000 }
export const COUPLING_SCAN_DEG = { min: 1, max: 90 }
export const COUPLING_BAND_PERCENT = { min: 0.01, max: 90 }
export const MAX_PHASE_ERROR_DEG = 540
export const MAX_SEED = 2 ** 31 - 1
export const SIDELOBE_LIMIT_DB = { min: -200, max: 0 }

const points = z.int().min(SWEEP_POINTS.min).max(SWEEP_POINTS.max)
const percent = z.number().min(BAND_PERCENT.min).max(BAND_PERCENT.max)
const runs = z.int().min(1).max(MAX_RUNS)

/** Which steering angle a study varies, and the value of the other. Null takes that from the design's beam. */
const steeringSweep = { sweep: z.enum(['theta', 'phi']).default('theta'), atDeg: angleSchema.nullable().default(null) }

export const studiesSchema = z.object({
  squint: z
    .object({
      ...steeringSweep,
      anglesDeg: z.array(angleSchema).min(1).max(MAX_SQUINTS).default([0, 15, 30, 45]),
      /** The angle held in the cut. Null cuts through the beams. */
      cutAtDeg: angleSchema.nullable().default(null),
    })
    .prefault({}),
  tolerance: z
    .object({
      /** Which of the design's cuts the envelope is drawn on, from 0. */
      cut: z.int().min(0).max(MAX_CUTS).default(0),
      /** Three standard deviations. */
      phaseDeg: z.number().min(0).max(MAX_PHASE_ERROR_DEG).default(10),
      amplitudeDb: z.number().min(0).max(MAX_AMPLITUDE_ERROR_DB).default(1),
      runs: runs.default(100),
      seed: z.int().min(0).max(MAX_SEED).default(1),
      /** Figures need the whole sphere of each run, so only this many runs are analysed for them. */
      analysedRuns: runs.default(200),
      sidelobeLimitDb: z.number().min(SIDELOBE_LIMIT_DB.min).max(SIDELOBE_LIMIT_DB.max).nullable().default(null),
    })
    .prefault({}),
  /** The band is relative to the design frequency, so that it follows it. */
  bandwidth: z
    .object({ fromPercent: percent.default(-10), toPercent: percent.default(10), points: points.default(21) })
    .prefault({}),
  scanning: z
    .object({
      ...steeringSweep,
      fromDeg: angleSchema.default(0),
      toDeg: angleSchema.default(60),
      points: points.default(13),
    })
    .prefault({}),
  coupling: z
    .object({
      /** The plane of the scan and of the compared patterns. Null follows the beam. */
      phiDeg: angleSchema.nullable().default(null),
      /** The scan and the band run this far to each side. */
      limitDeg: z.number().min(COUPLING_SCAN_DEG.min).max(COUPLING_SCAN_DEG.max).default(60),
      spanPercent: z.number().min(COUPLING_BAND_PERCENT.min).max(COUPLING_BAND_PERCENT.max).default(10),
    })
    .prefault({}),
})

export type Studies = z.output<typeof studiesSchema>
export type SteeringSweep = Pick<Studies['squint'], 'sweep' | 'atDeg'>
