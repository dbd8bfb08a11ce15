// The sum is linear in the weights. With each element's term tₙ towards each direction in a table, a run is
// F = F₀ + Σ tₙ (exp(εₙ) − 1): no sine, no element model, and four runs at a time in SIMD. F₀ is summed in double
// precision and only the disturbance in single, so the error is about 1e-7 of the disturbance.
import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { elementFields } from '../field/elementField'
import { componentAt, type Polarisation, powerAt } from '../field/polarisation'
import type { Directions, FieldSamples } from '../field/types'
import { compileKernel } from '../wasm'
import base64 from './assembly/product.ts?wasm'
import type { WeightErrors } from './weightErrors'

/** Rows in a tile, and runs in a batch. */
export const LANES = 4
const PAGE_BYTES = 65_536
/** A second polarisation with less than this share of the first one's power is rounding. */
const NEGLIGIBLE_POWER = 1e-20

interface Kernel {
  memory: WebAssembly.Memory
  multiply(terms: number, tiles: number, errors: number, count: number, out: number): void
}

let compiled: WebAssembly.Module | undefined

function createKernel(floats: number): Kernel {
  compiled ??= compileKernel(base64)
  const kernel = new WebAssembly.Instance(compiled).exports as unknown as Kernel
  kernel.memory.grow(Math.ceil((Float32Array.BYTES_PER_ELEMENT * floats) / PAGE_BYTES))
  return kernel
}

/** A component as the complex factors of Fθ and Fφ: Re and Im of the first, then of the second. */
type Projection = [number, number, number, number]

const UNIT_FIELDS = Float64Array.of(1, 0, 0, 0, 0, 0, 1, 0)

/**
 * The components whose powers add up to the wanted one. The total needs two, but they are chosen along and across
 * the strongest element's polarisation, so the second vanishes wherever all elements are polarised alike.
 */
function projectionsOf(fields: FieldSamples, polarisation: Polarisation, phi: number): Projection[] {
  if (polarisation !== 'total') {
    return [[...componentAt(UNIT_FIELDS, 0, polarisation, phi), ...componentAt(UNIT_FIELDS, 1, polarisation, phi)]]
  }
  let [strongest, most] = [0, 0]
  for (let n = 0; 4 * n < fields.length; n++) {
    const power = powerAt(fields, n)
    if (power <= most) continue
    strongest = n
    most = power
  }
  if (most === 0) return []
  const [a, b, c, d] = fields.slice(4 * strongest, 4 * strongest + 4).map((part) => part / Math.sqrt(most))
  return [
    [a, -b, c, -d],
    [-c, -d, a, b],
  ]
}

/** Gives |F| towards each direction for up to `LANES` runs. */
export type BatchSum = (batch: WeightErrors[]) => Float64Array[]

export function tabulateTerms(
  array: ElementArray,
  conditions: Conditions,
  directions: Directions,
  polarisation: Polarisation,
  ludwigAngle: number,
): BatchSum {
  const { count } = array
  const tileFloats = 2 * LANES * count
  const mostTiles = Math.ceil((2 * directions.theta.length) / LANES)
  const errorsAt = mostTiles * tileFloats
  const outAt = errorsAt + tileFloats
  const kernel = createKernel(outAt + mostTiles * 2 * LANES * LANES)
  const memory = new Float32Array(kernel.memory.buffer)
  const weightRe = array.amplitude.map((amplitude, n) => amplitude * Math.cos(array.phase[n]))
  const weightIm = array.amplitude.map((amplitude, n) => amplitude * Math.sin(array.phase[n]))
  const rows: { direction: number; re: number; im: number }[] = []

  /** Fills the next row, and returns the sum of its terms and of their powers. */
  function writeRow(fields: FieldSamples, [a, b, c, d]: Projection): { re: number; im: number; power: number } {
    const sum = { re: 0, im: 0, power: 0 }
    let at = Math.floor(rows.length / LANES) * tileFloats + (rows.length % LANES)
    for (let n = 0; n < count; n++, at += 2 * LANES) {
      const partRe = a * fields[4 * n] - b * fields[4 * n + 1] + c * fields[4 * n + 2] - d * fields[4 * n + 3]
      const partIm = a * fields[4 * n + 1] + b * fields[4 * n] + c * fields[4 * n + 3] + d * fields[4 * n + 2]
      const re = partRe * weightRe[n] - partIm * weightIm[n]
      const im = partRe * weightIm[n] + partIm * weightRe[n]
      memory[at] = re
      memory[at + LANES] = im
      sum.re += re
      sum.im += im
      sum.power += re * re + im * im
    }
    return sum
  }

  directions.theta.forEach((theta, direction) => {
    const phi = directions.phi[direction]
    const fields = elementFields(array, conditions, { theta, phi })
    let floor = 0
    for (const projection of projectionsOf(fields, polarisation, phi - ludwigAngle)) {
      const { re, im, power } = writeRow(fields, projection)
      if (power > floor) rows.push({ direction, re, im })
      floor = NEGLIGIBLE_POWER * power
    }
  })

  return (batch) => {
    batch.forEach(({ nepers, radians }, run) => {
      for (let n = 0, at = errorsAt + 2 * run; n < count; n++, at += 2 * LANES) {
        const gain = Math.exp(nepers[n])
        memory[at] = gain * Math.cos(radians[n]) - 1
        memory[at + 1] = gain * Math.sin(radians[n])
      }
    })
    const bytes = Float32Array.BYTES_PER_ELEMENT
    kernel.multiply(0, Math.ceil(rows.length / LANES), bytes * errorsAt, count, bytes * outAt)
    const { length } = directions.theta
    const results = new Float64Array(batch.length * length)
    return batch.map((_, run) => {
      const magnitudes = results.subarray(run * length, (run + 1) * length)
      for (let row = 0; row < rows.length; row++) {
        const { direction, re, im } = rows[row]
        const at = outAt + 2 * LANES * (row - (row % LANES) + run) + (row % LANES)
        magnitudes[direction] += (re + memory[at]) ** 2 + (im + memory[at + LANES]) ** 2
      }
      for (let i = 0; i < magnitudes.length; i++) magnitudes[i] = Math.sqrt(magnitudes[i])
      return magnitudes
    })
  }
}
