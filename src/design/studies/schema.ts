import { z } from 'zod'

export const studiesSchema = z.object({})
