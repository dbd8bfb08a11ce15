import type { ElementArray } from '../array'
import { wavelength, wavenumber, type Conditions } from '../conditions'
import { elementPattern } from '../elements/pattern'
import { meanPosition } from '../geometry/transforms'
import type { Progress } from '../metrics/types'
import { TWO_PI, wrapPhase } from '../units'
import { dot, norm, scale, subtract, vectorAt, type Vec3 } from '../vector'
import { compileKernel } from '../wasm'
import kernelBase64 from './assembly/kernel.ts?wasm'
import { CHANNELS, SAMPLE_SIZE } from './localField'
import { patternTable } from './patternTable'

interface Kernel {
  memory: WebAssembly.Memory
  heapBase(): number
  addElements(...pointersAndCounts: number[]): void
}

const PAGE_BYTES = 65_536
const FLOAT_BYTES = 4
const ELEMENT_SIZE = 20
/** Points are taken in batches whose sums stay in the first-level cache. */
const BATCH_POINTS = 256

let compiled: WebAssembly.Module | undefined

/** Each run has its own instance, so that its memory goes when it does. */
function createKernel(): Kernel {
  compiled ??= compileKernel(kernelBase64)
  return new WebAssembly.Instance(compiled).exports as unknown as Kernel
}

function packElements(array: ElementArray, design: number, local: (point: Vec3) => Vec3): Float32Array {
  const indices = [...array.designIndex.keys()].filter(
    (n) => array.designIndex[n] === design && array.amplitude[n] !== 0,
  )
  const packed = new Float32Array(ELEMENT_SIZE * indices.length)
  indices.forEach((n, to) => {
    const p = local(vectorAt(array.position, n))
    packed.set([...p, dot(p, p), array.amplitude[n], wrapPhase(array.phase[n]) / TWO_PI], ELEMENT_SIZE * to)
    for (let axis = 0; axis < 3; axis++)
      packed.set(vectorAt(array.rotation, 3 * n + axis), ELEMENT_SIZE * to + 8 + 4 * axis)
  })
  return packed
}

/** The near field by the SIMD kernel, with tabulated element patterns: within 1 % of the peak, and mostly 0.1 %. */
export function tabulatedNearField(
  array: ElementArray,
  conditions: Conditions,
  points: Float64Array,
  onProgress?: Progress,
): Float64Array {
  const lambda = wavelength(conditions)
  const centre = meanPosition(array)
  const local = (point: Vec3): Vec3 => scale(subtract(point, centre), 1 / lambda)
  const count = points.length / 3
  const padded = BATCH_POINTS * Math.ceil(count / BATCH_POINTS)
  const ranges = new Float64Array(count)
  const packedPoints = new Float32Array(4 * padded)
  for (let n = 0; n < count; n++) {
    const point = local(vectorAt(points, n))
    ranges[n] = norm(point)
    for (const [i, value] of [...point, ranges[n]].entries()) packedPoints[16 * (n >> 2) + 4 * i + (n & 3)] = value
  }

  const kernel = createKernel()
  let free = kernel.heapBase()
  const place = (data: Float32Array): number => {
    const at = free
    free += data.byteLength
    kernel.memory.grow(Math.max(0, Math.ceil((free - kernel.memory.buffer.byteLength) / PAGE_BYTES)))
    new Float32Array(kernel.memory.buffer, at).set(data)
    return at
  }
  const pointsAt = place(packedPoints)
  const sumsAt = place(new Float32Array(SAMPLE_SIZE * padded))
  const scratch = free
  let done = 0
  for (const [index, design] of array.designs.entries()) {
    const pattern = elementPattern(design, conditions)
    const { side, parts } = patternTable(pattern, wavenumber(conditions))
    const elements = packElements(array, index, local)
    const size = elements.length / ELEMENT_SIZE
    free = scratch
    const [elementsAt, ...partsAt] = [elements, ...parts].map(place)
    for (let first = 0; first < count; first += BATCH_POINTS) {
      const [batch, sums] = [pointsAt + FLOAT_BYTES * 4 * first, sumsAt + FLOAT_BYTES * SAMPLE_SIZE * first]
      // The imaginary part is summed like the real one, a quarter turn ahead.
      partsAt.forEach((tableAt, part) => {
        const scalar = Number(pattern.kind === 'circular')
        kernel.addElements(batch, BATCH_POINTS / 4, elementsAt, size, tableAt, side, scalar, part / 4, sums)
      })
      onProgress?.((done + (size * first) / count) / array.count)
    }
    done += size
  }
  return delayed(new Float32Array(kernel.memory.buffer, sumsAt), ranges, lambda)
}

/** Puts back what the kernel leaves out: exp(−jkR), and the 1/λ that turns 1/r into metres. */
function delayed(sums: Float32Array, ranges: Float64Array, lambda: number): Float64Array {
  const samples = new Float64Array(SAMPLE_SIZE * ranges.length)
  ranges.forEach((range, n) => {
    const [cos, sin] = [Math.cos(TWO_PI * range) / lambda, -Math.sin(TWO_PI * range) / lambda]
    for (let re = SAMPLE_SIZE * n, im = re + CHANNELS; im < SAMPLE_SIZE * (n + 1); re++, im++) {
      samples[re] = sums[re] * cos - sums[im] * sin
      samples[im] = sums[re] * sin + sums[im] * cos
    }
  })
  return samples
}
