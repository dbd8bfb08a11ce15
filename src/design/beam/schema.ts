import { z } from 'zod'

export const beamSchema = z.object({
  /** While steering is off, the elements keep their base phases. */
  steering: z
    .object({ enabled: z.boolean().default(false), thetaDeg: z.number().default(0), phiDeg: z.number().default(0) })
    .prefault({}),
})

export const hardwareSchema = z.object({})

export type Beam = z.infer<typeof beamSchema>

/** Multiplies every length in a draft by `factor`. */
export function scaleBeam(_beam: Beam, _factor: number): void {}
