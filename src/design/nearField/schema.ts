import { z } from 'zod'

export const nearFieldSchema = z.object({})

export type NearField = z.infer<typeof nearFieldSchema>

/** Multiplies every length in a draft by `factor`. */
export function scaleNearField(_nearField: NearField, _factor: number): void {}
