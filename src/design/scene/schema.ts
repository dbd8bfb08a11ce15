import { z } from 'zod'

export const RANGE_DB = { min: 5, max: 80 }
export const SIZE_RATIO = { min: 0.2, max: 6 }

/** How the 3D view draws the design. The camera and the tools are not part of it. */
export const sceneSchema = z.object({
  pattern: z.enum(['surface', 'mesh', 'hidden']).default('surface'),
  polarisation: z.enum(['total', 'vp', 'hp', 'lhcp', 'rhcp', 'x', 'y']).default('total'),
  patternColour: z.enum(['level', 'axialRatio']).default('level'),
  /** In dB below the polarisation's own maximum, rather than in dBi. */
  normalised: z.boolean().default(false),
  rangeDb: z.number().min(RANGE_DB.min).max(RANGE_DB.max).default(40),
  /** The pattern's radius over the array's. */
  sizeRatio: z.number().min(SIZE_RATIO.min).max(SIZE_RATIO.max).default(1.5),
  cuts: z.boolean().default(true),
  /** The planes that the cuts run in, drawn faintly with them. */
  cutPlanes: z.boolean().default(false),
  elements: z.boolean().default(true),
  /** `amplitude`, `phase`, or the id of a column of results. */
  elementColour: z.string().max(100).default('amplitude'),
  labels: z
    .object({
      number: z.boolean().default(false),
      amplitude: z.boolean().default(false),
      phase: z.boolean().default(false),
    })
    .prefault({}),
  localAxes: z.boolean().default(false),
  grid: z.boolean().default(true),
})

export type SceneOptions = z.infer<typeof sceneSchema>
