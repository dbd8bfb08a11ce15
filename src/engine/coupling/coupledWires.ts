import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { InputError } from '../errors'
import { toComplex, type ComplexVector } from '../weights/complexWeights'
import { quotients, type Terminals } from './ports'
import { radiatorsOf } from './radiators'
import { WireSolver, type WireCurrents, type WireProblem } from './wireSolver'

export interface CoupledWires {
  /** What radiates, in place of the array, and the conditions to sum it under. Its field is rE in volts. */
  radiators: ElementArray
  conditions: Conditions
  feedAmps: ComplexVector
  /** Without the source's own impedance. */
  activeOhms: ComplexVector
}

/** What is left at each feed of its source's volts: V = Vₛ − ZₛI. */
export function terminalsOf(
  currents: WireCurrents[],
  sourceVolts: ComplexVector,
  seriesOhms: ComplexVector,
): Terminals {
  const volts = new Float64Array(sourceVolts.length)
  const amps = new Float64Array(sourceVolts.length)
  for (let i = 0; i < volts.length; i += 2) {
    const re = (amps[i] = currents[i / 2].amps[0])
    const im = (amps[i + 1] = currents[i / 2].amps[1])
    volts[i] = sourceVolts[i] - seriesOhms[i] * re + seriesOhms[i + 1] * im
    volts[i + 1] = sourceVolts[i + 1] - seriesOhms[i] * im - seriesOhms[i + 1] * re
  }
  return { volts, amps }
}

/** The same complex impedance for each of `count` elements. */
export function eachOf(count: number, ohms: [number, number]): ComplexVector {
  return new Float64Array(2 * count).map((_, i) => ohms[i % 2])
}

/** S = 1 − 2R·Y between these elements, whose series resistance in the solver must be R. */
export function scatteringOf(solver: WireSolver, elements: number[], resistance: number): ComplexVector {
  const s = solver.admittances(elements).map((siemens) => -2 * resistance * siemens)
  for (let port = 0; port < elements.length; port++) s[2 * port * (elements.length + 1)] += 1
  return s
}

/**
 * Drives an array of dipoles with its weights as volts, behind `sourceOhms`: one resistance and reactance for all, or a pair each.
 * Pass the same solver each time to reuse its factored matrix.
 */
export function coupleWires(
  array: ElementArray,
  conditions: Conditions,
  { radius, sourceOhms }: { radius: number; sourceOhms: [number, number] | ComplexVector },
  solver = new WireSolver(),
): CoupledWires {
  const seriesOhms = Array.isArray(sourceOhms) ? eachOf(array.count, sourceOhms) : sourceOhms
  if (seriesOhms.length !== 2 * array.count) {
    throw new InputError(`There are ${seriesOhms.length / 2} source impedances for ${array.count} elements.`)
  }
  if (!seriesOhms.every((ohms, i) => Number.isFinite(ohms) && (i % 2 === 1 || ohms >= 0))) {
    throw new InputError('The source impedance must be a finite number of ohms, with a resistance of 0 or more.')
  }
  const problem: WireProblem = { array, wave: conditions, radius, seriesOhms }
  const sourceVolts = toComplex(array)
  const currents = solver.update(problem).solve(sourceVolts)
  const { volts, amps } = terminalsOf(currents, sourceVolts, seriesOhms)
  return {
    radiators: radiatorsOf(problem, currents),
    conditions: { ...conditions, model: 'physical' },
    feedAmps: amps,
    // With no volts behind it, an element's terminals see minus its source's impedance, even if no current flows.
    activeOhms: quotients(volts, amps).map((ohms, i) => (array.amplitude[i >> 1] === 0 ? 0 - seriesOhms[i] : ohms)),
  }
}
