import { z } from 'zod'

export const cutsSchema = z.object({})
