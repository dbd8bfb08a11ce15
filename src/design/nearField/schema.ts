import { z } from 'zod'

export const SAMPLES = { min: 11, max: 501 }
export const RANGE_DB = { min: 3, max: 100 }
export const MAX_LENGTH_M = 1e9

const coordinate = z.number().min(-MAX_LENGTH_M).max(MAX_LENGTH_M)
const point = z.tuple([coordinate, coordinate, coordinate])
const side = z.number().positive().max(MAX_LENGTH_M)

const rectangleSchema = z.object({ centreM: point, widthM: side, heightM: side })
const lineSchema = z.object({ fromM: point, toM: point })

export const nearFieldSchema = z.object({
  /** Whether the 3D view draws the plane, in place of the far-field pattern. */
  shown: z.boolean().default(false),
  /** The axes along the plane's width and its height. Null takes the plane that lies nearest the beam. */
  orientation: z.enum(['xz', 'yz', 'xy']).nullable().default(null),
  /** Null follows the array and its beam, and so does a null line. */
  rectangle: rectangleSchema.nullable().default(null),
  line: lineSchema.nullable().default(null),
  quantity: z.enum(['amplitude', 'phase']).default('amplitude'),
  component: z.enum(['total', 'x', 'y', 'z']).default('total'),
  rangeDb: z.number().min(RANGE_DB.min).max(RANGE_DB.max).default(30),
  /** Along each side of the plane. Null suits the wavelength and the number of elements. */
  samples: z.int().min(SAMPLES.min).max(SAMPLES.max).nullable().default(null),
})

export type NearField = z.infer<typeof nearFieldSchema>
export type Orientation = NonNullable<NearField['orientation']>
export type Rectangle = z.infer<typeof rectangleSchema>
export type Line = z.infer<typeof lineSchema>

/** Multiplies every length in a draft by `factor`. */
export function scaleNearField({ rectangle, line }: NearField, factor: number): void {
  for (const place of [rectangle?.centreM, line?.fromM, line?.toM]) {
    if (place) for (let axis = 0; axis < 3; axis++) place[axis] *= factor
  }
  if (!rectangle) return
  rectangle.widthM *= factor
  rectangle.heightM *= factor
}
