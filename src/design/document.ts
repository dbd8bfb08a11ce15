import { z } from 'zod'
import { beamSchema, hardwareSchema } from './beam/schema'
import { couplingSchema } from './coupling/schema'
import { cutsSchema } from './cuts/schema'
import { elementDesignsSchema } from './elements/schema'
import { geometrySchema } from './geometry/schema'
import { nearFieldSchema } from './nearField/schema'
import { sceneSchema } from './scene/schema'
import { settingsSchema } from './settings'
import { studiesSchema } from './studies/schema'

export const MAX_NAME_LENGTH = 200

/** A design is a recipe, read from top to bottom. It is immutable, and an edit keeps every part that it leaves alone. */
export const designSchema = z.object({
  name: z.string().max(MAX_NAME_LENGTH).default('Untitled array'),
  settings: settingsSchema.prefault({}),
  elements: elementDesignsSchema,
  geometry: geometrySchema,
  beam: beamSchema.prefault({}),
  hardware: hardwareSchema.prefault({}),
  coupling: couplingSchema.prefault({}),
  views: z
    .object({
      scene: sceneSchema.prefault({}),
      cuts: cutsSchema.prefault({}),
      studies: studiesSchema.prefault({}),
      nearField: nearFieldSchema.prefault({}),
    })
    .prefault({}),
})

export type Design = z.output<typeof designSchema>

/** A design in which whatever has a default may be left out. */
export type DesignInput = z.input<typeof designSchema>

export const createDesign = (input: DesignInput): Design => designSchema.parse(input)

/** The parts that decide the field. The name and the views don't. */
export function physicsOf(design: Design): unknown[] {
  return [design.settings, design.elements, design.geometry, design.beam, design.hardware, design.coupling]
}
