// A design as a set of ports: its S-matrix, and the pattern of each port alone.
import { scatteringOf } from '../../engine/coupling/coupledWires'
import { scatteringAt } from '../../engine/coupling/network'
import { radiatorsOf } from '../../engine/coupling/radiators'
import { InputError } from '../../engine/errors'
import { createField } from '../../engine/field/field'
import type { Field } from '../../engine/field/types'
import { vectorAt, type Vec3 } from '../../engine/vector'
import type { ComplexVector } from '../../engine/weights/complexWeights'
import type { Design } from '../document'
import { resolve, type Resolved } from '../resolve'
import type { Report } from '../stages'
import { elementsOfPorts } from './portMap'
import { parasitesOf, referenceOf, solveWires } from './wires'

/** The ports are the elements that are not parasites, in the array's order. */
export interface Scattering {
  elements: number[]
  referenceOhms: number[]
  s: ComplexVector
}

export interface PortPattern {
  element: number
  /** The element's position, to which the phases are referred. */
  reference: Vec3
  /** rE in volts for 1 W sent to the port, with the others terminated. */
  field: Field
}

export function atFrequency(design: Design, analysisFrequencyHz: number): Design {
  return { ...design, settings: { ...design.settings, analysisFrequencyHz } }
}

/** The resolved design, or the reason why it has no coupling. */
export function resolveCoupled(design: Design, report: Report): Resolved {
  if (design.coupling.method === 'off') throw new InputError('Coupling is off. Turn it on under Coupling, at the left.')
  const resolved = resolve(design, { report })
  if (resolved.coupling.problem) throw new InputError(resolved.coupling.problem)
  return resolved
}

/** Touchstone has real references only, so the source's reactance is left out. */
function terminated(
  design: Design,
  { array, ids }: Resolved,
  report: Report,
): ReturnType<typeof solveWires> & { elements: number[] } {
  const parasites = parasitesOf(design.coupling, ids)
  const elements = [...ids.keys()].filter((index) => !parasites.has(index))
  return { elements, ...solveWires({ design, array, ids, report }, [referenceOf(design.coupling), 0]) }
}

export function scatteringMatrix(design: Design, report: Report): Scattering {
  const resolved = resolveCoupled(design, report)
  const { method, network } = design.coupling
  if (method === 'wires') {
    const { solver, elements } = terminated(design, resolved, report)
    const ohms = referenceOf(design.coupling)
    return { elements, referenceOhms: elements.map(() => ohms), s: scatteringOf(solver, elements, ohms) }
  }
  if (!network) throw new InputError('Embedded patterns hold no S-parameters: import the Touchstone file too.')
  const elementOf = elementsOfPorts(design.coupling, resolved.ids)
  const ports = [...elementOf.keys()].sort((a, b) => elementOf[a] - elementOf[b])
  const byPort = scatteringAt(network, resolved.conditions.frequencyHz)
  const s = byPort.map((_, i) => {
    const [row, column] = [Math.floor(i / 2 / ports.length), (i >> 1) % ports.length]
    return byPort[2 * (ports[row] * ports.length + ports[column]) + (i % 2)]
  })
  return { elements: [...ports.keys()], referenceOhms: ports.map((port) => network.referenceOhms[port]), s }
}

/** The wire solver's embedded element patterns, in the order of `scatteringMatrix`. */
export function* portPatterns(design: Design, report: Report): Generator<PortPattern> {
  if (design.coupling.method !== 'wires')
    throw new InputError('Embedded patterns come from the wire solver: turn it on under Coupling.')
  const resolved = resolveCoupled(design, report)
  const { solver, problem, elements } = terminated(design, resolved, report)
  for (const element of elements) {
    const volts = new Float64Array(problem.seriesOhms.length)
    // A source of V peak volts behind R has V²/8R watts to give.
    volts[2 * element] = Math.sqrt(8 * referenceOf(design.coupling))
    const radiators = radiatorsOf(problem, solver.solve(volts))
    const reference = vectorAt(resolved.array.position, element)
    const position = radiators.position.map((value, i) => value - reference[i % 3])
    yield {
      element,
      reference,
      field: createField({ ...radiators, position }, { ...resolved.conditions, range: Infinity }),
    }
  }
}
