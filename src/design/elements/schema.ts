import { z } from 'zod'
import { checkDesign, parameterValues } from '../../engine/elements/design'
import { ELEMENT_TYPE_NAMES, ELEMENT_TYPES } from '../../engine/elements/registry'
import { faultOf } from '../geometry/fault'

export const MAX_DESIGN_NAME_LENGTH = 200

const ascending = (values: ArrayLike<number>): boolean =>
  Array.from(values).every((v, n) => n === 0 || v > values[n - 1])

const anglesUpTo = (limitDeg: number): z.ZodType<Float64Array, Float64Array> =>
  z
    .custom<Float64Array>((value) => value instanceof Float64Array, 'Expected a column of angles')
    .refine(
      (angles) => ascending(angles) && angles[0] >= 0 && angles[angles.length - 1] <= limitDeg,
      `The angles must rise from 0° or more to ${limitDeg}° or less`,
    )

export const patternTableSchema = z
  .object({
    thetaDeg: anglesUpTo(180),
    phiDeg: anglesUpTo(360),
    frequenciesHz: z.array(z.number().positive()).refine(ascending, 'The frequencies must rise'),
    content: z.enum(['field', 'magnitude']),
    blocks: z.array(
      z
        .custom<Float32Array>((value) => value instanceof Float32Array, 'Expected a block of samples')
        .refine((block) => block.every(Number.isFinite), 'Every sample must be a finite number'),
    ),
  })
  .refine(({ thetaDeg, phiDeg, frequenciesHz, content, blocks }) => {
    const size = thetaDeg.length * phiDeg.length * (content === 'field' ? 4 : 1)
    return blocks.length === Math.max(1, frequenciesHz.length) && blocks.every(({ length }) => length === size)
  }, "The pattern's samples do not match its angles and frequencies")

const namedDesignSchema = z
  .object({
    id: z.string().min(1),
    name: z.string().default('Element'),
    type: z.enum(ELEMENT_TYPE_NAMES),
    parameters: z.record(z.string(), z.number()).default({}),
    formula: z.string().optional(),
    table: patternTableSchema.optional(),
    /** Where an imported pattern came from, and what reading it assumed. */
    source: z
      .object({
        fileName: z.string(),
        /** The file's own figure, which is below our directivity by its losses. */
        peakGainDbi: z.number().optional(),
        assumptions: z.array(z.string()).default([]),
      })
      .optional(),
  })
  .superRefine((design, context) => {
    const fault = context.issues.length === 0 && faultOf(() => checkDesign(design))
    if (fault) context.addIssue(fault)
  })

export const elementDesignsSchema = z
  .array(namedDesignSchema)
  .min(1, 'There must be at least one element design')
  .refine((designs) => new Set(designs.map(({ id }) => id)).size === designs.length, 'Two designs have the same id')

export type NamedElementDesign = z.output<typeof namedDesignSchema>

/** Multiplies every length, as when the design frequency changes. An imported pattern keeps its own frequencies. */
export function scaleElementDesigns(designs: NamedElementDesign[], factor: number): void {
  for (const design of designs) {
    const values = parameterValues(design)
    for (const { name, unit, max } of ELEMENT_TYPES[design.type].parameters) {
      if (unit === 'm') design.parameters[name] = Math.min(max, values[name] * factor)
    }
  }
}
