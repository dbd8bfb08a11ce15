// The library: `import … from 'beamwright'`. Whatever is exported here must keep working in every later release.
import { z } from 'zod'
import { grid as buildGrid } from '../engine/geometry/builders'
import { centreArray } from '../engine/geometry/transforms'
import { vectorAt } from '../engine/vector'
import { designFromFile } from '../formats/toDesign'
import { checked } from './checked'
import { describedDesign, frequencySchema, typeSchema } from './describe'
import { phasedArray } from './phasedArray'
import type { ArrayOptions, ElementKind, PhasedArray, Placement } from './types'

export { InputError } from '../engine/errors'
export type { Figures } from '../engine/metrics/types'
export type { ArrayOptions, Complex, Direction, ElementKind, PhasedArray, Placement, Sample, Taper } from './types'

/** An array of the elements listed. Bad input throws an `InputError`, here and everywhere. */
export function createArray(options: ArrayOptions): PhasedArray {
  return phasedArray(describedDesign(options), [])
}

const openingSchema = z.strictObject({ frequencyHz: frequencySchema.optional(), element: typeSchema.optional() })

/**
 * The array in a design file, an element table, or a pattern file taken as one element.
 * A table needs `frequencyHz`, and `element` replaces its types. A design is analysed at `frequencyHz`, if given.
 */
export function openArray(
  content: Uint8Array | string,
  options: { frequencyHz?: number; element?: Extract<ElementKind, string> } = {},
): PhasedArray {
  const file = checked('openArray', z.union([z.string(), z.instanceof(Uint8Array)], 'Expected bytes or text'), content)
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file
  const { frequencyHz, element } = checked('openArray', openingSchema, options)
  const { kind, design, assumptions } = designFromFile('Imported array', bytes, { frequencyHz, element })
  if (kind === 'design' && frequencyHz) design.settings.analysisFrequencyHz = frequencyHz
  return phasedArray(design, assumptions)
}

const gridSchema = z.strictObject({
  columns: z.int().positive(),
  rows: z.int().positive().default(1),
  spacingX: z.number().positive(),
  spacingY: z.number().positive().optional(),
})

/** A rectangular lattice in the x-y plane, about the origin, with x running fastest. Spacings are in metres. */
export function grid(options: { columns: number; rows?: number; spacingX: number; spacingY?: number }): Placement[] {
  const { spacingX, spacingY = spacingX, ...counts } = checked('grid', gridSchema, options)
  const { count, position } = centreArray(buildGrid({ type: 'iso', parameters: {} }, { ...counts, spacingX, spacingY }))
  return Array.from({ length: count }, (_, n) => {
    const [x, y] = vectorAt(position, n)
    return { x, y }
  })
}
