// Lengths here are in radians: metres times k.
import { dot, type Vec3 } from '../vector'
import { ETA_OVER_4PI } from './medium'
import type { Stretch, WireModes } from './modes'

export interface PlacedWire {
  centre: Vec3
  /** The unit vector along which current counts as positive. */
  axis: Vec3
  modes: WireModes
  /** For an image in a perfect ground, where every current and charge has the opposite sign. */
  reversed?: boolean
}

/** Where a block of the matrix goes: a row for each mode of the first wire, and the second wire's first column. */
export interface Block {
  rows: Float64Array[]
  column: number
}

/** Stretches are halved until their middles are this many times the sum of their lengths apart. */
const SEPARATION = 0.75
/** Wires that all but touch are not followed closer than this many halvings. */
const DEEPEST = 24

let sums = new Float64Array(0)

/** Z += (η/4π) Σ (t̂·t̂′ f f′ − ḟ ḟ′) · j e^{−jR}/R over the points of two stretches, or its real part alone. */
function addStretches(a: PlacedWire, sa: Stretch, b: PlacedWire, sb: Stretch, block: Block, realOnly: boolean): void {
  const [na, nb] = [sa.points.length, sb.points.length]
  const modesB = b.modes.count
  if (sums.length < 4 * modesB) sums = new Float64Array(4 * modesB)
  const ohms = b.reversed ? -ETA_OVER_4PI : ETA_OVER_4PI
  const alignment = dot(a.axis, b.axis)
  for (let p = 0; p < na; p++) {
    const x = a.centre[0] + sa.points[p] * a.axis[0] - b.centre[0]
    const y = a.centre[1] + sa.points[p] * a.axis[1] - b.centre[1]
    const z = a.centre[2] + sa.points[p] * a.axis[2] - b.centre[2]
    const along = x * b.axis[0] + y * b.axis[1] + z * b.axis[2]
    const asideSquared = Math.max(0, x * x + y * y + z * z - along * along)
    for (let i = 0; i < 4 * modesB; i++) sums[i] = 0
    for (let q = 0; q < nb; q++) {
      const distance = Math.sqrt(asideSquared + (along - sb.points[q]) ** 2)
      const re = distance === 0 ? 1 : Math.sin(distance) / distance
      const im = realOnly ? 0 : Math.cos(distance) / distance
      for (let n = 0; n < modesB; n++) {
        const current = sb.current[n * nb + q]
        const charge = sb.charge[n * nb + q]
        sums[4 * n] += current * re
        sums[4 * n + 1] += current * im
        sums[4 * n + 2] += charge * re
        sums[4 * n + 3] += charge * im
      }
    }
    for (let m = 0; m < a.modes.count; m++) {
      const row = block.rows[m]
      const current = ohms * alignment * sa.current[m * na + p]
      const charge = ohms * sa.charge[m * na + p]
      for (let n = 0; n < modesB; n++) {
        row[2 * (block.column + n)] += current * sums[4 * n] - charge * sums[4 * n + 2]
        row[2 * (block.column + n) + 1] += current * sums[4 * n + 1] - charge * sums[4 * n + 3]
      }
    }
  }
}

function addHalving(a: PlacedWire, sa: Stretch, b: PlacedWire, sb: Stretch, block: Block, depth: number): void {
  let apartSquared = 0
  for (let i = 0; i < 3; i++) {
    const middles = (a.axis[i] * (sa.from + sa.to) - b.axis[i] * (sb.from + sb.to)) / 2
    apartSquared += (a.centre[i] - b.centre[i] + middles) ** 2
  }
  const [lengthA, lengthB] = [sa.to - sa.from, sb.to - sb.from]
  if (apartSquared >= (SEPARATION * (lengthA + lengthB)) ** 2 || depth === DEEPEST) {
    addStretches(a, sa, b, sb, block, false)
  } else if (lengthA >= lengthB) {
    for (const half of a.modes.halvesOf(sa)) addHalving(a, half, b, sb, block, depth + 1)
  } else {
    for (const half of b.modes.halvesOf(sb)) addHalving(a, sa, b, half, block, depth + 1)
  }
}

/** Adds the impedances between the modes of two different wires, in ohms. */
export function addMutual(a: PlacedWire, b: PlacedWire, block: Block): void {
  addHalving(a, a.modes.whole, b, b.modes.whole, block, 0)
}

/** Adds the impedances between a wire's own modes. The resistance has a smooth kernel, so it needs no fine mesh. */
export function addSelf(wire: PlacedWire, block: Block): void {
  const { count, reactance, whole } = wire.modes
  addStretches(wire, whole, wire, whole, block, true)
  block.rows.forEach((row, m) => {
    for (let n = 0; n < count; n++) row[2 * (block.column + n) + 1] += reactance[m * count + n]
  })
}
