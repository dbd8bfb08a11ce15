import { describe, expect, test } from 'vitest'
import { plainSum } from '../field/plainSum'
import { powerAt } from '../field/polarisation'
import { analyse } from '../metrics/analyse'
import { powerToDb, toRadians } from '../units'
import { toComplex } from '../weights/complexWeights'
import { coupleWires, scatteringOf, terminalsOf } from './coupledWires'
import nec from './fixtures/nec.json'
import { WireModes } from './modes'
import { driveNetwork, powerWaves, quotients } from './ports'
import { radiatorsOf } from './radiators'
import { addMutual } from './reaction'
import { ONE_METRE, problemOf } from './testing/nec'
import { WireSolver } from './wireSolver'

const FREE_SPACE_OHMS = 376.7303
const conditions = { ...ONE_METRE, range: Infinity, model: 'physical' }
const named = (name) => nec.cases.find((wireCase) => wireCase.name === name)

function run(problem, solver = new WireSolver()) {
  const volts = toComplex(problem.array)
  const currents = solver.update(problem).solve(volts)
  return { terminals: terminalsOf(currents, volts, problem.seriesOhms), radiators: radiatorsOf(problem, currents) }
}

function expectClose(actual, expected, share) {
  const size = Math.max(...expected.map(Math.abs))
  expect(Math.max(...actual.map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(share * size)
}

describe.each(nec.cases)('$name', (wireCase) => {
  const problem = problemOf(wireCase)
  const { terminals, radiators } = run(problem)
  const { meanPower } = analyse(radiators, conditions)

  test('has NEC-2’s active impedances', () => {
    const ohms = quotients(terminals.volts, terminals.amps)
    const fed = wireCase.wires.map((_, n) => n).filter((n) => problem.array.amplitude[n] > 0)
    wireCase.activeOhms.forEach(([r, x], i) => {
      const allowed = Math.min(15, 1 + 0.025 * Math.hypot(r, x))
      expect(Math.hypot(ohms[2 * fed[i]] - r, ohms[2 * fed[i] + 1] - x)).toBeLessThan(allowed)
    })
  })

  test('has NEC-2’s pattern', () => {
    const theta = Float64Array.from(wireCase.thetaDeg, toRadians)
    const field = plainSum(radiators, conditions, { theta, phi: new Float64Array(theta.length) })
    const peak = Math.max(...wireCase.directivityDbi)
    wireCase.directivityDbi.forEach((dbi, i) => {
      if (dbi > peak - 10) expect(Math.abs(powerToDb(powerAt(field, i) / meanPower) - dbi)).toBeLessThan(0.25)
    })
  })

  test('radiates the power that it is fed', () => {
    const radiated = (4 * Math.PI * meanPower) / (2 * FREE_SPACE_OHMS)
    const fed = terminals.volts.reduce((sum, part, i) => sum + part * terminals.amps[i], 0) / 2
    expect(radiated / fed).toBeCloseTo(1, 2)
  })
})

test('the impedances between two skew wires are the same from either side', () => {
  const a = { centre: [0, 0, 0], axis: [1, 0, 0], modes: new WireModes(3, 0.01, 4) }
  const b = { centre: [0.4, 0.3, 0.1], axis: [0.6, 0.8, 0], modes: new WireModes(4, 0.01, 4) }
  const [forward, back] = [
    [a, b],
    [b, a],
  ].map(([first, second]) => {
    const rows = Array.from({ length: 4 }, () => new Float64Array(8))
    addMutual(first, second, { rows, column: 0 })
    return rows
  })
  const transposed = back.flatMap((_, m) => back.flatMap((row) => [row[2 * m], row[2 * m + 1]]))
  expectClose(
    forward.flatMap((row) => [...row]),
    transposed,
    1e-4,
  )
})

test('moving a wire refills that wire alone, and gives what a fresh solve does', () => {
  const wireCase = structuredClone(named('4x4 over ground, scanned to 40'))
  const solver = new WireSolver().update(problemOf(wireCase))
  for (const moved of [5, 5, 0, 15, 5]) {
    wireCase.wires[moved].centre[1] += 0.06
    wireCase.wires[moved].length -= 0.01
    const { amps } = run(problemOf(wireCase), solver).terminals
    expect(solver.wiresFilled).toBe(1)
    expectClose(amps, run(problemOf(wireCase)).terminals.amps, 1e-5)
  }
  wireCase.wires.splice(3, 1)
  wireCase.wires[0].volts = [0, 2]
  expectClose(run(problemOf(wireCase), solver).terminals.amps, run(problemOf(wireCase)).terminals.amps, 1e-5)
  expect(solver.wiresFilled).toBe(0)
})

test('a ground acts as a second, reversed set of wires', () => {
  const grounded = named('low over ground at two heights')
  const images = grounded.wires.map(({ centre: [x, y, z], volts, ...wire }) => ({
    ...wire,
    centre: [x, y, -z],
    volts: volts.map((part) => -part),
  }))
  const { amps } = run(problemOf({ ...grounded, ground: false, wires: [...grounded.wires, ...images] })).terminals
  expectClose(run(problemOf(grounded)).terminals.amps, amps.subarray(0, 6), 1e-5)
})

test('a large array, with fewer modes a wire, acts as its far-apart parts do', () => {
  const part = named('line of 8, scanned to 45')
  const copies = Array.from({ length: 17 }, (_, copy) =>
    part.wires.map((wire) => ({ ...wire, centre: [wire.centre[0], 300 * copy, 0] })),
  )
  const { volts, amps } = run(problemOf({ ...part, wires: copies.flat() })).terminals
  expectClose([...quotients(volts, amps).subarray(0, 16)], part.activeOhms.flat(), 0.01)
})

test('the S-matrix gives the same terminals as the solver', () => {
  const problem = problemOf(named('ring of tilted wires'))
  const solver = new WireSolver()
  const { terminals } = run(problem, solver)
  const s = scatteringOf(solver, [0, 1, 2, 3, 4, 5], 50)
  const { volts, amps } = driveNetwork(s, Array(6).fill(50), powerWaves(terminals, problem.seriesOhms).incident)
  expectClose(volts, terminals.volts, 1e-10)
  expectClose(amps, terminals.amps, 1e-10)
})

test('a conjugate source is matched, and a dielectric of index 2 halves the impedance', () => {
  const { array } = problemOf(named('one half-wave dipole'))
  const settings = { radius: 1e-3, sourceOhms: [0, 0] }
  const [r, x] = coupleWires(array, conditions, settings).activeOhms
  const matched = run({ array, wave: ONE_METRE, radius: 1e-3, seriesOhms: Float64Array.of(r, -x) })
  expect(Math.hypot(...powerWaves(matched.terminals, Float64Array.of(r, -x)).reflected)).toBeLessThan(1e-12)
  const slow = { ...conditions, frequencyHz: conditions.frequencyHz / 2, velocity: conditions.velocity / 2 }
  expectClose(coupleWires(array, slow, settings).activeOhms, [r / 2, x / 2], 1e-10)
})

test('a short dipole has the resistance 20π²(L/λ)²', () => {
  const wires = [{ centre: [0, 0, 0], axis: [1, 0, 0], length: 0.002, volts: [1, 0] }]
  const { array } = problemOf({ radius: 0, sourceOhms: 0, ground: false, wires })
  const [resistance] = coupleWires(array, conditions, { radius: 2e-9, sourceOhms: [0, 0] }).activeOhms
  expect(resistance / (20 * (Math.PI * 0.002) ** 2)).toBeCloseTo(1, 1)
})
