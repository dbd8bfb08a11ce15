import { z } from 'zod'
import { BAYLISS_RANGE_DB } from '../../engine/weights/bayliss'
import { MAX_SIDELOBE_DB } from '../../engine/weights/window'

export const MAX_NULLS = 64
export const MAX_OTHER_BEAMS = 31
export const MAX_POINTS = 400
export const MAX_GROUPS = 4096
export const MAX_FOCUS_M = 1e15

/** The range of each number, for the schema and the inputs alike. */
export const LIMITS = {
  angleDeg: { min: -360, max: 360 },
  sectorDeg: { min: 1, max: 180 },
  sidelobeDb: { min: 1, max: MAX_SIDELOBE_DB },
  nbar: { min: 2, max: 50 },
  beta: { min: 0, max: 40 },
  beamLevelDb: { min: -60, max: 20 },
  baylissDb: BAYLISS_RANGE_DB,
  baylissNbar: { min: 4, max: 50 },
  pointAngleDeg: { min: -180, max: 180 },
  pointLevelDb: { min: -100, max: 0 },
  ceilingDb: { min: 3, max: 70 },
  mainLobeDeg: { min: 0.01, max: 180 },
  sensitivityDb: { min: 0, max: 60 },
  nullWidthDeg: { min: 0, max: 120 },
  strengthDb: { min: -20, max: 100 },
  bits: { min: 1, max: 16 },
  attenuatorStepDb: { min: 0.01, max: 10 },
  tile: { min: 1, max: 1024 },
  failedPercent: { min: 0, max: 100 },
  seed: { min: 0, max: 2 ** 31 - 1 },
  inputPowerW: { min: 1e-15, max: 1e12 },
  efficiencyPercent: { min: 0.01, max: 100 },
}

const within = (name: keyof typeof LIMITS): z.ZodNumber => z.number().min(LIMITS[name].min).max(LIMITS[name].max)

const column = z
  .custom<Float64Array>((value) => value instanceof Float64Array, 'Expected a column of numbers')
  .refine((values) => values.every(Number.isFinite), 'Every entry must be a finite number')
const NONE = new Float64Array(0)

/** A value for each of some elements, by id. */
const byElement = z
  .object({ ids: column.default(NONE), values: column.default(NONE) })
  .refine(({ ids, values }) => ids.length === values.length, 'Each id needs one value')

const direction = { thetaDeg: within('angleDeg').default(0), phiDeg: within('angleDeg').default(0) }

const points = z.array(z.object({ angleDeg: within('pointAngleDeg'), levelDb: within('pointLevelDb') })).max(MAX_POINTS)

export const beamSchema = z.object({
  /** While steering is off, the elements keep their base phases. */
  steering: z
    .object({
      enabled: z.boolean().default(false),
      ...direction,
      /** The distance of the focus from the origin. Null is the far field. */
      focusM: z.number().positive().max(MAX_FOCUS_M).nullable().default(null),
      /** Elements that face further than this from the beam are switched off. */
      sectorDeg: within('sectorDeg').nullable().default(null),
    })
    .prefault({}),
  taper: z
    .object({
      type: z
        .enum(['uniform', 'modifiedTaylor', 'taylor', 'chebyshev', 'binomial', 'hann', 'hamming', 'blackman', 'kaiser'])
        .default('uniform'),
      along: z.enum(['x', 'y', 'z', 'xy', 'xz', 'yz', 'radius']).default('xy'),
      sidelobeDb: within('sidelobeDb').default(25),
      nbar: within('nbar').int().default(4),
      beta: within('beta').default(3),
    })
    .prefault({}),
  /** Which of the settings below apply. The others are kept for when they are wanted again. */
  shape: z.enum(['pencil', 'several', 'monopulse', 'profile', 'mask', 'ceiling', 'directivity']).default('pencil'),
  /** Besides the steered one, which their levels are relative to. */
  otherBeams: z
    .array(z.object({ ...direction, levelDb: within('beamLevelDb').default(0) }))
    .max(MAX_OTHER_BEAMS)
    .default([]),
  monopulse: z
    .object({
      /** The channel whose weights the array has. */
      channel: z.enum(['sum', 'difference']).default('difference'),
      axis: z.enum(['x', 'y', 'z']).default('x'),
      sidelobeDb: within('baylissDb').default(25),
      nbar: within('baylissNbar').int().default(5),
    })
    .prefault({}),
  /** For Fourier synthesis, in the plane of z and the axis. */
  profile: z.object({ axis: z.enum(['x', 'y']).default('x'), points: points.default([]) }).prefault({}),
  /** Bounds on one cut, in dB from its peak. */
  mask: z
    .object({
      varies: z.enum(['theta', 'phi']).default('theta'),
      fixedDeg: within('angleDeg').default(0),
      polarisation: z.enum(['total', 'vp', 'hp', 'lhcp', 'rhcp', 'x', 'y']).default('total'),
      upper: points.default([]),
      lower: points.default([]),
    })
    .prefault({}),
  /** A bound over the whole sphere. A null width follows the array's size. */
  ceiling: z
    .object({
      sidelobeDb: within('ceilingDb').default(25),
      mainLobeDeg: within('mainLobeDeg').nullable().default(null),
    })
    .prefault({}),
  /** What a mask or a ceiling may change. With `nothing`, the pattern is only checked against it. */
  solveFor: z.enum(['weights', 'phases', 'nothing']).default('weights'),
  directivity: z.object({ sensitivityDb: within('sensitivityDb').default(3) }).prefault({}),
  nulls: z
    .array(
      z.object({
        ...direction,
        widthDeg: within('nullWidthDeg').default(0),
        /** Over the noise in one isotropic element. Only MVDR uses it. */
        strengthDb: within('strengthDb').default(30),
      }),
    )
    .max(MAX_NULLS)
    .default([]),
  nullMethod: z.enum(['leastChange', 'mvdr']).default('leastChange'),
  /** Weights set by hand, in place of all the above: linear amplitudes, and advances in radians. */
  overrides: z
    .object({
      amplitude: byElement
        .refine(({ values }) => values.every((value) => value >= 0), 'An amplitude is negative')
        .prefault({}),
      phase: byElement.prefault({}),
    })
    .prefault({}),
})

const level = z.enum(['element', 'subarray', 'both'])
const shifter = z.enum(['phase', 'delay']).default('phase')

export const hardwareSchema = z.object({
  /** Null is continuous, here and for the attenuators. */
  phaseBits: within('bits').int().nullable().default(null),
  attenuatorBits: within('bits').int().nullable().default(null),
  attenuatorStepDb: within('attenuatorStepDb').default(0.5),
  /** What steers each element. */
  shifter,
  subarrays: z
    .object({
      grouping: z.enum(['none', 'tiles', 'selection']).default('none'),
      /** The size of a tile, in elements. */
      columns: within('tile').int().default(2),
      rows: within('tile').int().default(2),
      /** The ids in each subarray that was made from a selection. */
      groups: z.array(column).max(MAX_GROUPS).default([]),
      weightAt: level.default('subarray'),
      steerAt: level.default('subarray'),
      shifter,
    })
    .prefault({}),
  failures: z
    .object({
      ids: column.default(NONE),
      randomPercent: within('failedPercent').default(0),
      seed: within('seed').int().default(1),
      /** Whether nulls and masks are solved round the failures. */
      known: z.boolean().default(false),
    })
    .prefault({}),
  inputPowerW: within('inputPowerW').nullable().default(null),
  efficiencyPercent: within('efficiencyPercent').default(100),
})

export type Beam = z.output<typeof beamSchema>
export type Hardware = z.output<typeof hardwareSchema>

/** Multiplies every length in a draft by `factor`. */
export function scaleBeam({ steering }: Beam, factor: number): void {
  if (steering.focusM !== null) steering.focusM *= factor
}
