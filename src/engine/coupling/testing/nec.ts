// Arrays of wires as NEC-2 takes them, at one metre a wavelength, for the tests and the benchmark.
import { createArray, type ElementArray } from '../../array'
import { SPEED_OF_LIGHT } from '../../units'
import { cross, normalise, type Vec3 } from '../../vector'
import type { WireProblem } from '../wireSolver'

export interface WireCase {
  radius: number
  sourceOhms: number
  /** A perfect ground at z = 0. */
  ground: boolean
  /** A wire with no volts is shorted, or has `loadOhms` in its middle. */
  wires: { centre: Vec3; axis: Vec3; length: number; volts: number[]; loadOhms?: number[] }[]
}

export const ONE_METRE = { frequencyHz: SPEED_OF_LIGHT, velocity: SPEED_OF_LIGHT }
const SEGMENTS = 21

const isFed = ({ volts }: WireCase['wires'][number]): boolean => volts[0] !== 0 || volts[1] !== 0
const seriesOf = ({ wires, sourceOhms }: WireCase): number[][] =>
  wires.map((wire) => (isFed(wire) ? [sourceOhms, 0] : (wire.loadOhms ?? [0, 0])))

function arrayOf({ wires, ground }: WireCase): ElementArray {
  const array = createArray(wires.length, [])
  wires.forEach(({ centre: [x, y, z], axis, length, volts }, n) => {
    const side = normalise(cross(Math.abs(axis[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], axis))
    array.designs.push({ type: ground ? 'dipoleg' : 'dipole', parameters: { length, height: z } })
    array.designIndex[n] = n
    array.position.set([x, y, ground ? 0 : z], 3 * n)
    array.rotation.set([...axis, ...side, ...cross(axis, side)], 9 * n)
    array.amplitude[n] = Math.hypot(volts[0], volts[1])
    array.phase[n] = Math.atan2(volts[1], volts[0])
  })
  return array
}

export function problemOf(wireCase: WireCase): WireProblem {
  const seriesOhms = Float64Array.from(seriesOf(wireCase).flat())
  return { array: arrayOf(wireCase), wave: ONE_METRE, radius: wireCase.radius, seriesOhms }
}

/** The input for nec2c, ending with the card that runs it. */
export function necDeck(wireCase: WireCase, run = 'XQ'): string {
  const { wires, radius, ground } = wireCase
  const middle = (SEGMENTS + 1) / 2
  const numbers = (values: number[]): string => values.map((value) => value.toFixed(7)).join(' ')
  return [
    'CE',
    ...wires.map(({ centre, axis, length }, n) => {
      const ends = [-0.5, 0.5].flatMap((side) => centre.map((value, i) => value + side * length * axis[i]))
      return `GW ${n + 1} ${SEGMENTS} ${numbers([...ends, radius])}`
    }),
    ...(ground ? ['GE 1', 'GN 1'] : ['GE 0']),
    `FR 0 1 0 0 ${SPEED_OF_LIGHT / 1e6} 0`,
    ...seriesOf(wireCase).map((ohms, n) => `LD 4 ${n + 1} ${middle} ${middle} ${numbers(ohms)}`),
    ...wires.flatMap((wire, n) => (isFed(wire) ? [`EX 0 ${n + 1} ${middle} 0 ${numbers(wire.volts)}`] : [])),
    run,
    'EN\n',
  ].join('\n')
}
