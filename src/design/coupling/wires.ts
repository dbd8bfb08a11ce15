import type { ElementArray } from '../../engine/array'
import { eachOf, terminalsOf } from '../../engine/coupling/coupledWires'
import { powerWaves } from '../../engine/coupling/ports'
import { radiatorsOf } from '../../engine/coupling/radiators'
import { WireSolver, type WireProblem } from '../../engine/coupling/wireSolver'
import { checkWireCount } from '../../engine/coupling/wires'
import { toComplex, type ComplexVector } from '../../engine/weights/complexWeights'
import { idLookup } from '../geometry/ids'
import { analysisConditions } from '../settings'
import type { StageInput } from '../stages'
import type { Drive } from './drive'
import { MAX_OHMS, USUAL_OHMS, wireRadius, type Coupling, type Parasite } from './schema'

/** One a thread, so that its factored matrix lasts from edit to edit. */
const solver = new WireSolver()

type Input = Omit<StageInput, 'quality'>

/** The parasites that are in the array, by element index. */
export function parasitesOf({ method, parasites }: Coupling, ids: Float64Array): Map<number, Parasite> {
  if (method !== 'wires' || parasites.length === 0) return new Map()
  const indexOf = idLookup(ids)
  const byIndex = new Map(parasites.map((parasite) => [indexOf(parasite.id), parasite]))
  byIndex.delete(-1)
  return byIndex
}

/** The array with no weight on its parasites. */
export function fedOnly(array: ElementArray, parasites: Map<number, Parasite>): ElementArray {
  if (parasites.size === 0) return array
  const cleared = (column: Float64Array): Float64Array => column.map((value, n) => (parasites.has(n) ? 0 : value))
  return { ...array, amplitude: cleared(array.amplitude), phase: cleared(array.phase) }
}

function loadOhms({ termination, resistanceOhms, reactanceOhms }: Parasite): [number, number] {
  return termination === 'loaded' ? [resistanceOhms, reactanceOhms] : [0, termination === 'open' ? -MAX_OHMS : 0]
}

/** The impedance in series with each wire's feed: its load if it is a parasite, and otherwise the source's. */
export function seriesOhmsOf(
  coupling: Coupling,
  ids: Float64Array,
  sourceOhms: [number, number] = [coupling.sourceOhms, coupling.sourceReactanceOhms],
): ComplexVector {
  const seriesOhms = eachOf(ids.length, sourceOhms)
  for (const [index, parasite] of parasitesOf(coupling, ids)) seriesOhms.set(loadOhms(parasite), 2 * index)
  return seriesOhms
}

/** The resistance against which reflection is measured. */
export const referenceOf = ({ sourceOhms }: Coupling): number => sourceOhms || USUAL_OHMS

/** The solver, made ready for this array with each fed wire behind `sourceOhms`. */
export function solveWires(
  { design, array, ids, report }: Input,
  sourceOhms?: [number, number],
): { solver: WireSolver; problem: WireProblem } {
  checkWireCount(array.count)
  const { coupling, settings } = design
  const seriesOhms = seriesOhmsOf(coupling, ids, sourceOhms)
  const problem = { array, wave: analysisConditions(settings), radius: wireRadius(coupling, settings), seriesOhms }
  return { solver: solver.update(problem, (share) => report('Solving the wires', share)), problem }
}

/** The weights are source volts. */
export function driveWires(input: Input): Drive {
  const { array, design } = input
  const { sourceReactanceOhms } = design.coupling
  const { problem } = solveWires(input)
  const volts = toComplex(array)
  const currents = solver.solve(volts)
  const terminals = terminalsOf(currents, volts, problem.seriesOhms)
  const referenceOhms = eachOf(array.count, [referenceOf(design.coupling), sourceReactanceOhms])
  const { incident } = powerWaves(terminals, referenceOhms)
  return {
    radiators: radiatorsOf(problem, currents),
    feeds: { ...terminals, referenceOhms },
    incidentWatts: incident.reduce((sum, part, i) => (array.amplitude[i >> 1] ? sum + (part * part) / 2 : sum), 0),
    notices: [],
  }
}
