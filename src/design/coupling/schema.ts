import { z } from 'zod'

export const couplingSchema = z.object({})

export type Coupling = z.infer<typeof couplingSchema>

/** Multiplies every length in a draft by `factor`. */
export function scaleCoupling(_coupling: Coupling, _factor: number): void {}
