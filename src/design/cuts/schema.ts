import { z } from 'zod'

export const MAX_CUTS = 64
export const MAX_KEPT_TRACES = 32
export const MAX_CUT_POINTS = 72_001
export const MAX_LABEL_LENGTH = 120
export const MIN_STEP_DEG = 1e-6
export const ANGLE_RANGE_DEG = { min: -360, max: 360 }
export const RANGE_DB = { min: 1, max: 200 }
export const SPHERE_STEPS_DEG = [5, 2, 1, 0.5, 0.25]
export const MIN_UV_SPAN = 1e-5

export const angleSchema = z.number().min(ANGLE_RANGE_DEG.min).max(ANGLE_RANGE_DEG.max)

/** The angle that varies. `across` is the great circle through the beam, at right angles to its θ cut. */
const sweepSchema = z.enum(['theta', 'phi', 'across'])

const cutSchema = z.object({
  /** `other` is the θ cut at right angles to the beam's, or the φ cut through a beam near the horizon. */
  sweep: z.enum([...sweepSchema.options, 'other']),
  /** The angle that is held. Null follows the beam. */
  atDeg: angleSchema.nullable().default(null),
  /** Null suits the array: all that it radiates into, in steps fine enough for its lobes. */
  fromDeg: angleSchema.nullable().default(null),
  toDeg: angleSchema.nullable().default(null),
  stepDeg: z.number().min(MIN_STEP_DEG).max(180).nullable().default(null),
})

const label = z.string().max(MAX_LABEL_LENGTH)

/** A cut as it was when it was pinned. It keeps the complex field, so that it follows the choice of polarisation. */
const pinnedSchema = z
  .object({
    label,
    sweep: sweepSchema,
    anglesDeg: z.instanceof(Float64Array),
    /** The φ of each direction, on which Ludwig's components depend. */
    phiDeg: z.instanceof(Float32Array),
    /** Re Fθ, Im Fθ, Re Fφ, Im Fφ for each angle, scaled so that |F|² is the directivity. */
    field: z.instanceof(Float32Array),
    /** The angle from x of its co-polar axis. */
    coAngleDeg: z.number(),
  })
  .refine(
    ({ anglesDeg, phiDeg, field }) =>
      anglesDeg.length > 0 &&
      phiDeg.length === anglesDeg.length &&
      field.length === 4 * anglesDeg.length &&
      [anglesDeg, phiDeg, field].every((values) => values.every(Number.isFinite)),
    'Its angles and field do not match',
  )

const measuredSchema = z
  .object({
    label,
    /** The angle that varies. */
    plane: z.enum(['theta', 'phi']),
    anglesDeg: z.array(z.number()).min(2).max(MAX_CUT_POINTS),
    levelsDb: z.array(z.number()),
    /** Whether the levels are in dBi. If not, the trace's peak is set level with the first cut's. */
    absolute: z.boolean(),
    /** Added to the angles and to the levels, to line a measurement up with the design. */
    shiftDeg: angleSchema.default(0),
    shiftDb: z.number().min(-RANGE_DB.max).max(RANGE_DB.max).default(0),
  })
  .refine(({ anglesDeg, levelsDb }) => anglesDeg.length === levelsDb.length, 'It needs one level for each angle')

const POLARISATIONS = ['total', 'vertical', 'horizontal', 'lhcp', 'rhcp', 'co', 'cross'] as const

export const cutsSchema = z.object({
  list: z
    .array(cutSchema)
    .max(MAX_CUTS)
    .prefault([{ sweep: 'theta' }, { sweep: 'other' }]),
  quantity: z.enum([...POLARISATIONS, 'axialRatio', 'phase']).default('total'),
  /** Whose phase is shown. `strongest` is whichever of co-polar, LHCP and RHCP is largest at the beam's peak. */
  phaseOf: z.enum(['strongest', 'vertical', 'horizontal', 'lhcp', 'rhcp', 'co', 'cross']).default('strongest'),
  /** Also draws the orthogonal polarisation of each cut. */
  withOrthogonal: z.boolean().default(false),
  /** The angle from x of Ludwig's co-polar axis. Null takes the multiple of 45° nearest the beam's polarisation. */
  coAngleDeg: angleSchema.nullable().default(null),
  normalise: z.enum(['dbi', 'first', 'each']).default('dbi'),
  rangeDb: z.number().min(RANGE_DB.min).max(RANGE_DB.max).default(40),
  pinned: z.array(pinnedSchema).max(MAX_KEPT_TRACES).default([]),
  measured: z.array(measuredSchema).max(MAX_KEPT_TRACES).default([]),
  uv: z
    .object({
      /** The axis that the map looks along. Null takes z, unless the beam points well away from it. */
      facing: z.enum(['+z', '-z', '+x', '-x', '+y', '-y']).nullable().default(null),
      /** Half the map's width. Below 1 it is centred on the beam. */
      span: z.number().min(MIN_UV_SPAN).max(1).default(1),
    })
    .prefault({}),
  /** The step of the exported sphere. */
  sphereStepDeg: z.literal(SPHERE_STEPS_DEG).default(1),
})

export type Cuts = z.output<typeof cutsSchema>
export type Cut = z.output<typeof cutSchema>
export type Sweep = z.output<typeof sweepSchema>
export type Pinned = z.output<typeof pinnedSchema>
export type Measured = z.output<typeof measuredSchema>
export type MeasuredInput = z.input<typeof measuredSchema>
export type Quantity = Cuts['quantity']
export type PolarisationChoice = (typeof POLARISATIONS)[number]

export const createCut = (input: z.input<typeof cutSchema>): Cut => cutSchema.parse(input)
