import type { ElementArray } from '../../engine/array'
import { nameElements } from '../../engine/coupling/naming'
import { powerWaves, quotients, vswr } from '../../engine/coupling/ports'
import { amplitudeToDb, clamp } from '../../engine/units'
import { norm, vectorAt } from '../../engine/vector'
import { squaredNorm, type ComplexVector } from '../../engine/weights/complexWeights'
import type { ElementColumn, Notice } from '../stages'
import type { Drive } from './drive'
import { aboutMean } from './portMap'
import type { PortReport } from './report'
import { MAX_OHMS } from './schema'

/** A weight this far below the largest is no drive at all, and has no reflection worth the name. */
const UNDRIVEN = 1e-9

type Feeds = NonNullable<Drive['feeds']>

export const magnitudeAt = (vector: ComplexVector, index: number): number =>
  Math.hypot(vector[2 * index], vector[2 * index + 1])

/** How well each driven element is matched. Undefined when none is driven. */
export function portReport(
  array: ElementArray,
  feeds: Feeds,
  isPort: (index: number) => boolean,
): PortReport | undefined {
  const floor = UNDRIVEN * Math.max(...array.amplitude)
  const ports = [...array.amplitude.keys()].filter(isPort)
  const elements = ports.filter((index) => array.amplitude[index] > floor)
  if (elements.length === 0) return undefined
  const pick = (vector: ComplexVector, indices = elements): ComplexVector =>
    Float64Array.from(indices.flatMap((index) => [vector[2 * index], vector[2 * index + 1]]))
  const { incident, reflected } = powerWaves(feeds, feeds.referenceOhms)
  const reflection = pick(quotients(reflected, incident))
  const sizes = elements.map((_, port) => magnitudeAt(reflection, port))
  const offsets = aboutMean(elements.map((index) => vectorAt(array.position, index))).map(norm)
  return {
    elements,
    // A port that takes no current is an open circuit.
    ohms: pick(quotients(feeds.volts, feeds.amps)).map((ohms, i) =>
      Number.isNaN(ohms) ? (i % 2 ? 0 : MAX_OHMS) : clamp(ohms, -MAX_OHMS, MAX_OHMS),
    ),
    reflection,
    vswr: sizes.map(vswr),
    worst: sizes.indexOf(Math.max(...sizes)),
    central: offsets.indexOf(Math.min(...offsets)),
    referenceOhms: feeds.referenceOhms[2 * elements[0]],
    accepted: (squaredNorm(pick(incident, ports)) - squaredNorm(pick(reflected, ports))) / squaredNorm(pick(incident)),
  }
}

export function matchColumns({ elements, ohms, reflection, vswr: ratios }: PortReport, count: number): ElementColumn[] {
  const column = (
    id: string,
    label: string,
    unit: string | undefined,
    valueOf: (port: number) => number,
  ): ElementColumn => {
    const values = new Float64Array(count).fill(NaN)
    elements.forEach((element, port) => (values[element] = valueOf(port)))
    return { id, label, unit, values, scale: 'sequential' }
  }
  return [
    column('activeResistance', 'Active R', 'Ω', (port) => ohms[2 * port]),
    column('activeReactance', 'Active X', 'Ω', (port) => ohms[2 * port + 1]),
    column('activeReflection', 'Active |Γ|', 'dB', (port) => amplitudeToDb(magnitudeAt(reflection, port))),
    column('activeVswr', 'Active VSWR', undefined, (port) => ratios[port]),
  ]
}

export function matchNotices({ elements, reflection }: PortReport): Notice[] {
  const absorbing = elements.filter((_, port) => magnitudeAt(reflection, port) > 1)
  if (absorbing.length === 0) return []
  const text = `More power comes back to ${nameElements(absorbing)} than is sent (|Γ| > 1): ease the taper or the scan, or widen the spacing.`
  return [{ level: 'warning', text }]
}
