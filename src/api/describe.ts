import { z } from 'zod'
import { createDesign, type Design } from '../design/document'
import type { NamedElementDesign } from '../design/elements/schema'
import { settingsSchema } from '../design/settings'
import { checkCount, MAX_ELEMENTS } from '../engine/array'
import type { Wave } from '../engine/conditions'
import { checkDesign, sizedDesign } from '../engine/elements/design'
import { ELEMENT_TYPE_NAMES, ELEMENT_TYPES } from '../engine/elements/registry'
import { InputError } from '../engine/errors'
import { dbToAmplitude } from '../engine/units'
import { checked } from './checked'

/** Far past any real weight, and still far from overflow. */
const MAX_AMPLITUDE_DB = 1000

const zero = z.number().default(0)

export const frequencySchema = settingsSchema.shape.designFrequencyHz.unwrap()
export const typeSchema = z.enum(ELEMENT_TYPE_NAMES).exclude(['interp'])

const kindSchema = z.preprocess(
  (kind) => (typeof kind === 'string' ? { type: kind } : kind),
  z.strictObject({
    type: typeSchema,
    parameters: z.record(z.string(), z.number()).default({}),
    formula: z.string().optional(),
  }),
)

const optionsSchema = z.strictObject({
  frequencyHz: frequencySchema,
  velocity: settingsSchema.shape.velocity,
  rangeM: z.union([z.literal(Infinity).transform(() => null), settingsSchema.shape.rangeM.unwrap()]).default(null),
  fieldModel: settingsSchema.shape.fieldModel,
  element: kindSchema.prefault('iso'),
  elements: z
    .array(
      z.strictObject({
        x: zero,
        y: zero,
        z: zero,
        rxDeg: zero,
        ryDeg: zero,
        rzDeg: zero,
        amplitudeDb: z.union([z.number().max(MAX_AMPLITUDE_DB), z.literal(-Infinity)]).default(0),
        phaseDeg: zero,
        element: kindSchema.optional(),
      }),
    )
    .max(MAX_ELEMENTS),
})

function namedDesign(
  { type, parameters, formula }: z.output<typeof kindSchema>,
  id: string,
  wave: Wave,
): NamedElementDesign {
  const sized = sizedDesign(type, wave).parameters
  const unknown = Object.keys(parameters).find((name) => !Object.hasOwn(sized, name))
  if (unknown) {
    const known = Object.keys(sized).join(', ') || 'none'
    throw new InputError(`createArray: ${type} has no parameter "${unknown}". It has ${known}.`)
  }
  const design = { id, name: ELEMENT_TYPES[type].label, type, parameters: { ...sized, ...parameters }, formula }
  checkDesign(design)
  return design
}

/** The design that `createArray`'s options describe. */
export function describedDesign(options: { elements?: { length: number } }): Design {
  checkCount(options?.elements?.length ?? 0)
  const { frequencyHz, element, elements, ...settings } = checked('createArray', optionsSchema, options)
  const designs: NamedElementDesign[] = []
  const places = new Map<string, number>()
  function placeOf(kind: typeof element): number {
    const key = JSON.stringify(kind)
    if (!places.has(key)) {
      places.set(key, designs.length)
      designs.push(namedDesign(kind, `element-${designs.length + 1}`, { frequencyHz, velocity: settings.velocity }))
    }
    return places.get(key) ?? 0
  }
  const usual = placeOf(element)
  const designIndex = Uint32Array.from(elements, (each) => (each.element ? placeOf(each.element) : usual))
  const table = {
    kind: 'table' as const,
    id: 'table',
    positionM: Float64Array.from(elements.flatMap((each) => [each.x, each.y, each.z])),
    rotationDeg: Float64Array.from(elements.flatMap((each) => [each.rxDeg, each.ryDeg, each.rzDeg])),
    amplitude: Float64Array.from(elements, (each) => dbToAmplitude(each.amplitudeDb)),
    phaseDeg: Float64Array.from(elements, (each) => each.phaseDeg),
    designIndex,
    designIds: designs.map(({ id }) => id),
  }
  return createDesign({
    settings: { ...settings, designFrequencyHz: frequencyHz },
    elements: designs,
    geometry: { steps: [table] },
  })
}
