import { z } from 'zod'
import { MAX_ELEMENTS } from '../../engine/array'

// Lengths are metres and end in M, which is how `scaleGeometry` finds them. Angles are right-handed degrees.

export const MAX_COPIES = 4096
export const MAX_SEED = 2 ** 32 - 1
const MAX_STEPS = 10_000
/** Far beyond any array, and far below where a sum of squares would overflow. */
export const LONGEST_M = 1e18
export const LARGEST_ANGLE_DEG = 1e6
export const MAX_PAIR_LEVEL_DB = 100

const count = (fallback: number): z.ZodDefault<z.ZodInt> => z.int().min(1).max(MAX_ELEMENTS).default(fallback)
const size = z.number().positive().max(LONGEST_M)
const spacing = size.default(0.5)
const distance = z.number().min(-LONGEST_M).max(LONGEST_M).default(0)
const angle = z.number().min(-LARGEST_ANGLE_DEG).max(LARGEST_ANGLE_DEG)

const numbers = z
  .custom<Float64Array>((value) => value instanceof Float64Array, 'Expected a column of numbers')
  .refine((column) => column.every(Number.isFinite), 'Every entry must be a finite number')
const indices = z.custom<Uint32Array>((value) => value instanceof Uint32Array, 'Expected a column of indices')

/** The elements that a step acts on, among those made by the steps before it. */
const targetSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('all') }),
  /** By element number, from 1, with both ends included and clipped to the array. */
  z.object({ kind: z.literal('range'), first: count(1), last: count(MAX_ELEMENTS) }),
  z.object({ kind: z.literal('madeBy'), stepId: z.string() }),
  z.object({ kind: z.literal('ids'), ids: numbers }),
])

const step = { id: z.string().min(1), enabled: z.boolean().default(true) }

/** A `designId` that is missing or unknown means the first element design. */
const placing = { ...step, designId: z.string().optional() }
const layout = { ...placing, elementAngleDeg: angle.default(0) }
const lattice = { ...layout, columns: count(4), rows: count(4), spacingXM: spacing, spacingYM: spacing }
const stacked = { ...layout, rings: count(2), spacingM: spacing, ringSpacingM: spacing }

const targeted = { ...step, target: targetSchema.default({ kind: 'all' }) }
const moving = { ...targeted, xM: distance, yM: distance, zM: distance }
const turning = {
  ...targeted,
  axis: z.enum(['x', 'y', 'z']).default('z'),
  angleDeg: angle.default(0),
  /** The axis passes through the origin, through the centre of the target, or through each element. */
  about: z.enum(['origin', 'centre', 'each']).default('origin'),
}
const copies = z.int().min(1).max(MAX_COPIES).default(1)

const layoutSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('line'),
    ...layout,
    count: count(8),
    spacingM: spacing,
    axis: z.enum(['x', 'y', 'z']).default('x'),
  }),
  z.object({ kind: z.literal('grid'), ...lattice }),
  z.object({ kind: z.literal('offsetRows'), ...lattice, offsetXM: distance, offsetYM: distance }),
  z.object({ kind: z.literal('rings'), ...stacked, firstCount: count(6), turnWithRing: z.boolean().default(false) }),
  z.object({
    kind: z.literal('cylinder'),
    ...stacked,
    perRing: count(12),
    arcDeg: z.number().positive().max(360).default(360),
  }),
  z.object({ kind: z.literal('hexagonal'), ...layout, rings: count(2), spacingM: spacing }),
  z.object({
    kind: z.literal('disc'),
    ...layout,
    diameterM: size.default(4),
    spacingM: spacing,
    lattice: z.enum(['square', 'triangular']).default('square'),
  }),
  z.object({ kind: z.literal('spiral'), ...layout, count: count(64), spacingM: spacing }),
  z.object({
    kind: z.literal('dome'),
    ...layout,
    count: count(64),
    radiusM: size.default(2),
    rimAngleDeg: z.number().positive().max(180).default(90),
  }),
  z.object({
    kind: z.literal('thinned'),
    ...lattice,
    fill: z.number().positive().max(1).default(0.5),
    densityTaper: z.number().min(0).max(1).default(0),
    seed: z.int().min(0).max(MAX_SEED).default(1),
  }),
  z.object({
    kind: z.literal('single'),
    ...placing,
    xM: distance,
    yM: distance,
    zM: distance,
    /** T = Rz·Ry·Rx. */
    rxDeg: angle.default(0),
    ryDeg: angle.default(0),
    rzDeg: angle.default(0),
  }),
])

/** Elements listed one by one. A column that is left out has its default: unrotated, 0 dB, 0°, the first design. */
const tableSchema = z
  .object({
    kind: z.literal('table'),
    ...step,
    /** Where the rows came from, such as a file name. */
    source: z.string().optional(),
    positionM: numbers,
    /** Three angles a row, about x, y and z, with T = Rz·Ry·Rx. */
    rotationDeg: numbers.optional(),
    /** Linear. */
    amplitude: numbers
      .refine((column) => column.every((value) => value >= 0), 'No amplitude may be negative')
      .optional(),
    /** An advance. */
    phaseDeg: numbers.optional(),
    /** Which of `designIds` each row is. */
    designIndex: indices.optional(),
    designIds: z.array(z.string()).default([]),
  })
  .refine(({ positionM, rotationDeg, amplitude, phaseDeg, designIndex }) => {
    const rows = positionM.length / 3
    const singles = [amplitude, phaseDeg, designIndex].every((column) => !column || column.length === rows)
    return Number.isInteger(rows) && singles && (!rotationDeg || rotationDeg.length === 3 * rows)
  }, "The table's columns differ in length")
  .refine(
    ({ designIndex, designIds }) => designIndex?.every((index) => index < Math.max(1, designIds.length)) ?? true,
    'The table names an element design that it does not list',
  )

/** Changes to single elements, a row each. They are relative, so they follow a change to an earlier step. */
const handEditsSchema = z
  .object({
    kind: z.literal('handEdits'),
    ...step,
    ids: numbers,
    /** x, y, z on the global axes. */
    offsetM: numbers,
    /** Angles about the element's own x, y and z: T′ = T·Rz·Ry·Rx. */
    turnDeg: numbers,
    /** 0 leaves the element's design alone; n gives it `designIds[n − 1]`. */
    designNumber: indices,
    designIds: z.array(z.string()).default([]),
  })
  .refine(
    ({ ids: { length }, offsetM, turnDeg, designNumber }) =>
      offsetM.length === 3 * length && turnDeg.length === 3 * length && designNumber.length === length,
    "The hand edits' columns differ in length",
  )
  .refine(
    ({ designNumber, designIds }) => designNumber.every((number) => number <= designIds.length),
    'The hand edits name an element design that they do not list',
  )

const operationSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('move'), ...moving }),
  z.object({ kind: z.literal('moveCopy'), ...moving, copies }),
  z.object({ kind: z.literal('rotate'), ...turning }),
  z.object({ kind: z.literal('rotateCopy'), ...turning, copies }),
  z.object({ kind: z.literal('centre'), ...step }),
  /** The defaults are right-handed. `phaseDeg` is an advance. */
  z.object({
    kind: z.literal('circularPairs'),
    ...targeted,
    angleDeg: angle.default(90),
    phaseDeg: angle.default(-90),
    levelDb: z.number().min(-MAX_PAIR_LEVEL_DB).max(MAX_PAIR_LEVEL_DB).default(0),
  }),
  z.object({ kind: z.literal('remove'), ...targeted }),
])

export const stepSchema = z.discriminatedUnion('kind', [layoutSchema, operationSchema, tableSchema, handEditsSchema])

export const geometrySchema = z.object({
  steps: z
    .array(stepSchema)
    .max(MAX_STEPS)
    .refine((steps) => new Set(steps.map(({ id }) => id)).size === steps.length, 'Two steps have the same id')
    .default([]),
})

export type Geometry = z.output<typeof geometrySchema>
export type Step = z.output<typeof stepSchema>
type StepKind = Step['kind']
export type StepOf<Kind extends StepKind> = Extract<Step, { kind: Kind }>
export type LayoutStep = z.output<typeof layoutSchema>
export type OperationStep = z.output<typeof operationSchema>
export type Target = z.output<typeof targetSchema>

export const LAYOUT_KINDS = layoutSchema.options.map((option) => option.shape.kind.value)
export const OPERATION_KINDS = operationSchema.options.map((option) => option.shape.kind.value)

export const isLayout = (candidate: Step): candidate is LayoutStep =>
  LAYOUT_KINDS.some((kind) => kind === candidate.kind)

export const STEP_LABELS: Record<StepKind, string> = {
  line: 'Line',
  grid: 'Grid',
  offsetRows: 'Offset rows',
  rings: 'Rings',
  cylinder: 'Cylinder',
  hexagonal: 'Hexagonal',
  disc: 'Circular-cropped',
  spiral: 'Spiral',
  dome: 'Dome',
  thinned: 'Thinned grid',
  single: 'Single element',
  table: 'Table',
  move: 'Move',
  moveCopy: 'Copy and move',
  rotate: 'Rotate',
  rotateCopy: 'Copy and rotate',
  centre: 'Centre',
  circularPairs: 'Circular-polarisation pairs',
  remove: 'Remove elements',
  handEdits: 'Hand edits',
}
