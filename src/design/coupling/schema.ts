import { z } from 'zod'
import { patternTableSchema } from '../elements/schema'
import { designWavelength, type Settings } from '../settings'

export const MAX_OHMS = 1e9
export const MAX_PORTS = 4096
/** The reference for reflection where the source has no resistance of its own. */
export const USUAL_OHMS = 50
const USUAL_RADIUS_WAVELENGTHS = 1e-3

const resistance = z.number().min(0).max(MAX_OHMS)
const reactance = z.number().min(-MAX_OHMS).max(MAX_OHMS).default(0)
const point = z.tuple([z.number(), z.number(), z.number()])

/** A wire with no source. Its ohms count only when it is `loaded`. */
const parasiteSchema = z.object({
  /** The element's id. */
  id: z.number(),
  termination: z.enum(['shorted', 'open', 'loaded']).default('shorted'),
  resistanceOhms: resistance.default(USUAL_OHMS),
  reactanceOhms: reactance,
})

const networkSchema = z
  .object({
    fileName: z.string(),
    frequenciesHz: z.array(z.number().min(0)).min(1),
    referenceOhms: z.array(z.number().positive()).min(1).max(MAX_PORTS),
    portNames: z.array(z.string()).optional(),
    /** One matrix a frequency, row by row, Re and Im in turn. */
    s: z.array(z.custom<Float64Array>((value) => value instanceof Float64Array && value.every(Number.isFinite))),
  })
  .refine(
    ({ frequenciesHz, referenceOhms, s }) =>
      s.length === frequenciesHz.length && s.every(({ length }) => length === 2 * referenceOhms.length ** 2),
    'The S-parameters do not match their ports and frequencies',
  )

const embeddedSchema = z.object({
  fileName: z.string(),
  portName: z.string().optional(),
  /** The point to which the file's phases are referred. */
  referenceM: point,
  /** From there to the pattern's own phase centre, to which `table` has been moved. */
  centreM: point,
  table: patternTableSchema.refine(
    ({ content, frequenciesHz }) => content === 'field' && frequenciesHz.length > 0,
    'It needs phases and a frequency',
  ),
})

export const couplingSchema = z.object({
  method: z.enum(['off', 'wires', 'imported']).default('off'),
  /** Null is a thousandth of the design wavelength. */
  radiusM: z.number().positive().nullable().default(null),
  sourceOhms: resistance.default(USUAL_OHMS),
  sourceReactanceOhms: reactance,
  parasites: z.array(parasiteSchema).max(MAX_PORTS).default([]),
  network: networkSchema.nullable().default(null),
  /** One embedded pattern a port, in the network's order. */
  patterns: z.array(embeddedSchema).max(MAX_PORTS).default([]),
  /** Whether each pattern's phases are referred to the point that its file gives, or to its own element. */
  phaseReference: z.enum(['file', 'element']).default('file'),
  /** The power sent to a port while its pattern was taken. */
  incidentWatts: z.number().positive().default(1),
  /** The id of each port's element. When empty, port n is element n. */
  portElements: z.array(z.number()).max(MAX_PORTS).default([]),
})

export type Coupling = z.infer<typeof couplingSchema>
export type Parasite = z.infer<typeof parasiteSchema>
export type StoredNetwork = z.infer<typeof networkSchema>
export type EmbeddedPattern = z.infer<typeof embeddedSchema>

export const wireRadius = ({ radiusM }: Coupling, settings: Settings): number =>
  radiusM ?? USUAL_RADIUS_WAVELENGTHS * designWavelength(settings)

export const portCount = ({ network, patterns }: Coupling): number => network?.referenceOhms.length ?? patterns.length

/** Multiplies every length in a draft by `factor`. Imported data keeps its own frequencies, and so its own size. */
export function scaleCoupling(coupling: Coupling, factor: number): void {
  if (coupling.radiusM !== null) coupling.radiusM *= factor
}
